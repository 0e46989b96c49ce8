// Nested app authentication: Office fetches the token for the account that it is signed in with.
import {
  createNestablePublicClientApplication,
  PublicClientApplication,
  type AuthenticationResult,
  type IPublicClientApplication,
} from "@azure/msal-browser";
import type { TokenRequest } from "../../graph/sign-in";
import type { TokenSource } from "./attempts";
import type { Registration } from "./registration";
import { silentFirst } from "./silent-first";

/** Undefined if Office reports the requirement set but offers no bridge. */
export async function nestedTokens(registration: Registration): Promise<TokenSource | undefined> {
  const client = await nestedClient(registration);
  if (!client) return undefined;
  // MSAL passes the request's authority on to Office, but not the configured one.
  const { authority } = registration;
  return silentFirst(
    (request) => silently(client, authority, request),
    ({ scopes, loginHint }) => client.acquireTokenPopup({ scopes, authority, loginHint }),
  );
}

/** Without a bridge MSAL silently makes an ordinary client, and does not call our factory. */
async function nestedClient(auth: Registration): Promise<IPublicClientApplication | undefined> {
  let nested: IPublicClientApplication | undefined;
  await createNestablePublicClientApplication(
    // A nested client cannot clear its cache. In memory, the cache goes with the client.
    { auth, cache: { cacheLocation: "memoryStorage" } },
    undefined,
    (configuration, controller) => (nested = new PublicClientApplication(configuration, controller)),
  );
  return nested;
}

async function silently(
  client: IPublicClientApplication,
  authority: string,
  { scopes, loginHint, refresh }: TokenRequest,
): Promise<AuthenticationResult> {
  // `ssoSilent` has no way to bypass the cache.
  if (refresh || !isWordOnTheWeb())
    return client.acquireTokenSilent({ scopes, authority, forceRefresh: refresh });
  return client.ssoSilent({ scopes, authority, loginHint: (await officeLoginHint()) ?? loginHint });
}

function isWordOnTheWeb(): boolean {
  const { host, platform } = Office.context;
  return host === Office.HostType.Word && platform === Office.PlatformType.OfficeOnline;
}

async function officeLoginHint(): Promise<string | undefined> {
  try {
    return (await Office.auth.getAuthContext()).loginHint || undefined;
  } catch {
    // The sign-in can still succeed without it.
    return undefined;
  }
}
