// What the pane and the sign-in page tell each other.
import * as z from "zod/mini";

export const dialogRequest = z.object({
  clientId: z.string(),
  authority: z.string(),
  scopes: z.array(z.string()),
  loginHint: z.optional(z.string()),
});
export type DialogRequest = z.infer<typeof dialogRequest>;

const grant = z.object({
  accessToken: z.string(),
  username: z.string(),
  /** In milliseconds since 1970. */
  expiresAt: z.number(),
});
export type Grant = z.infer<typeof grant>;

export const dialogReply = z.union([grant, z.object({ failure: z.array(z.string()) })]);
export type DialogReply = z.infer<typeof dialogReply>;

/** Precedes the request in the fragment, where Microsoft's response arrives too. */
export const REQUEST_PREFIX = "#request=";

/** Also the redirect URI, which Microsoft compares letter by letter. */
export const signInPage = (): string => new URL("sign-in.html", location.href).href;
