// sign-in.html. It loads twice in Office's dialog: to leave for Microsoft, and to return with the response.
import { createStandardPublicClientApplication, type IPublicClientApplication } from "@azure/msal-browser";
import {
  dialogRequest,
  REQUEST_PREFIX,
  signInPage,
  type DialogReply,
  type DialogRequest,
} from "./dialog-messages";
import { failureCodes } from "./failures";

// Holds the request while the dialog is at Microsoft.
const PENDING = "kanzleistern.sign-in";

async function signIn(): Promise<DialogReply | undefined> {
  const leaving = location.hash.startsWith(REQUEST_PREFIX);
  if (leaving)
    sessionStorage.setItem(PENDING, decodeURIComponent(location.hash.slice(REQUEST_PREFIX.length)));
  const request = dialogRequest.parse(JSON.parse(sessionStorage.getItem(PENDING) ?? "null"));
  const { clientId, authority } = request;
  const client = await createStandardPublicClientApplication({
    auth: { clientId, authority, redirectUri: signInPage() },
  });
  if (!leaving) return receive(client);
  await leave(client, request);
  return undefined;
}

async function leave(client: IPublicClientApplication, { scopes, loginHint }: DialogRequest): Promise<void> {
  // Clears what an abandoned attempt left behind, which MSAL would take for one in progress.
  await client.handleRedirectPromise({ navigateToLoginRequestUrl: false });
  await client.acquireTokenRedirect({
    scopes,
    loginHint,
    // Otherwise Microsoft's cookie would sign the last user in again after she has signed out.
    prompt: loginHint ? undefined : "select_account",
    storeInCache: { accessToken: false, idToken: false, refreshToken: false },
  });
}

async function receive(client: IPublicClientApplication): Promise<DialogReply> {
  try {
    const result = await client.handleRedirectPromise({ navigateToLoginRequestUrl: false });
    if (!result) return { failure: ["empty_response"] };
    const { accessToken, account, expiresOn } = result;
    return { accessToken, username: account.username, expiresAt: expiresOn?.getTime() ?? 0 };
  } finally {
    sessionStorage.removeItem(PENDING);
    await client.clearCache();
  }
}

void Office.onReady(async () => {
  document.body.style.margin = "1em";
  document.body.textContent = "Anmeldung bei Microsoft 365 …";
  const reply = await signIn().catch((error: unknown) => ({ failure: failureCodes(error) }));
  if (reply) Office.context.ui.messageParent(JSON.stringify(reply), { targetOrigin: location.origin });
});
