import type { AuthenticationResult, DeviceCodeRequest, PublicClientApplication } from "@azure/msal-node";
import { UserError } from "../core/problems";
import type { Config } from "../graph/config";
import { SignInNeeded, type SignIn, type TokenRequest } from "../graph/sign-in";
import { isAccount } from "../ui/sign-in/account";
import type { TokenSource } from "../ui/sign-in/attempts";
import { explain, failureCodes, failureFor } from "../ui/sign-in/failures";
import { lazySignIn } from "../ui/sign-in/lazy-sign-in";
import { registrationOf } from "../ui/sign-in/registration";
import { silentFirst } from "../ui/sign-in/silent-first";

// These stand for whichever tenant the user is in, and an application has no user.
const TENANT_ALIASES = ["organizations", "common", "consumers"];

/** Secrets come from the environment, because arguments show up in the list of processes. */
export function nodeSignIn(config: Config, env: NodeJS.ProcessEnv = process.env): SignIn {
  const { KANZLEISTERN_TOKEN: token, KANZLEISTERN_CLIENT_SECRET: secret } = env;
  if (token) return { token: () => Promise.resolve(token), signOut: () => Promise.resolve() };
  return lazySignIn(() => (secret ? applicationTokens(config, secret) : userTokens(config)));
}

async function applicationTokens(config: Config, clientSecret: string): Promise<TokenSource> {
  const auth = { ...registrationOf(config), clientSecret };
  if (TENANT_ALIASES.includes(config.tenant.toLowerCase()))
    throw new UserError(
      "Für KANZLEISTERN_CLIENT_SECRET muss „tenant“ in der Konfiguration die ID oder Domäne Ihres Mandanten sein.",
    );
  const { ConfidentialClientApplication } = await import("@azure/msal-node");
  const client = new ConfidentialClientApplication({ auth });
  // An application cannot choose: it gets all that an administrator has granted.
  const scopes = [new URL("/.default", config.graphUrl).href];
  return async ({ refresh }) => {
    try {
      return present(await client.acquireTokenByClientCredential({ scopes, skipCache: refresh })).accessToken;
    } catch (error) {
      throw explain(error);
    }
  };
}

async function userTokens(config: Config): Promise<TokenSource> {
  const auth = registrationOf(config);
  const { PublicClientApplication } = await import("@azure/msal-node");
  const client = new PublicClientApplication({ auth });
  return silentFirst(
    (request) => silently(client, request),
    ({ scopes }) =>
      client.acquireTokenByDeviceCode({ scopes, deviceCodeCallback }).then(present, pollingFailed),
  );
}

async function silently(
  client: PublicClientApplication,
  { scopes, loginHint, refresh }: TokenRequest,
): Promise<AuthenticationResult> {
  const account = (await client.getAllAccounts()).find(({ username }) => isAccount(username, loginHint));
  if (!account) throw new SignInNeeded();
  return client.acquireTokenSilent({ account, scopes, forceRefresh: refresh });
}

const deviceCodeCallback: DeviceCodeRequest["deviceCodeCallback"] = ({ verificationUri, userCode }) => {
  // MSAL calls this even when Microsoft has refused to issue a code.
  if (!userCode)
    throw new UserError(
      "Microsoft gibt keinen Anmeldecode aus. Bitte prüfen Sie „clientId“ und „tenant“ in der Konfiguration, " +
        "und ob die App-Registrierung öffentliche Clientflows zulässt.",
    );
  console.error(`Zum Anmelden öffnen Sie ${verificationUri} und geben Sie den Code ${userCode} ein.`);
};

/** While polling, MSAL reports each refusal as a failed request, with the real code as the message. */
function pollingFailed(error: unknown): never {
  if (!failureCodes(error).includes("post_request_failed")) throw error;
  const { errorMessage } = error as { errorMessage: string };
  // Microsoft gives this code to a public client that the registration does not allow.
  throw failureFor([errorMessage === "invalid_client" ? "AADSTS7000218" : errorMessage]);
}

function present(result: AuthenticationResult | null): AuthenticationResult {
  if (!result?.accessToken) throw failureFor(["empty_response"]);
  return result;
}
