import { UserError } from "../../core/problems";
import type { Config } from "../../graph/config";

/** The firm's app registration, in MSAL's terms. */
export interface Registration {
  clientId: string;
  authority: string;
}

export function registrationOf({ clientId, loginUrl, tenant }: Config): Registration {
  if (!clientId) throw new UserError("Für die Anmeldung fehlt in der Konfiguration „clientId“.");
  return { clientId, authority: `${loginUrl.replace(/\/$/, "")}/${tenant}` };
}
