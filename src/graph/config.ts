import * as z from "zod/mini";
import { UserError } from "../core/problems";

const url = z.url({ protocol: /^https?$/ });

/** A firm's deployment: `config.json` beside the panes, or the file that `--config` names. It holds no secret. */
const configSchema = z.object({
  /** The app registration. Without one, a pane works on its own device only. */
  clientId: z.optional(z.string()),
  /** The tenant's id or domain. */
  tenant: z._default(z.string(), "organizations"),
  /** The SharePoint site's address. Without one, the first-run assistant asks. */
  site: z.optional(url),
  /** These two differ in national clouds and in the workbench. */
  graphUrl: z._default(url, "https://graph.microsoft.com"),
  loginUrl: z._default(url, "https://login.microsoftonline.com"),
  /** Each write costs 2 of the 1,250 resource units a minute that a small tenant has for the whole app. */
  writesPerMinute: z._default(z.int().check(z.positive()), 400),
});
export type Config = z.infer<typeof configSchema>;

export function readConfig(json: string): Config {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    throw new UserError("Die Konfiguration ist kein gültiges JSON.");
  }
  const { data, error } = configSchema.safeParse(value);
  if (!data) throw new UserError(`In der Konfiguration ist „${error?.issues[0]?.path.join(".")}“ ungültig.`);
  const { protocol, hostname } = new URL(data.graphUrl);
  if (protocol !== "https:" && !["127.0.0.1", "localhost"].includes(hostname))
    throw new UserError("In der Konfiguration muss „graphUrl“ mit https:// beginnen.");
  return data;
}
