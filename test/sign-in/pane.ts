// The smallest pane that signs in. The tests call it through `window.pane`.
import { UserError } from "../../src/core/problems";
import { readConfig } from "../../src/graph/config";
import { SignInNeeded, type TokenRequest } from "../../src/graph/sign-in";
import { officeSignIn } from "../../src/ui/sign-in/office-sign-in";

const signIn = officeSignIn(readConfig('{ "clientId": "test-client", "tenant": "stern.example" }'));

/** Errors lose their class on the way out of the browser. */
function describe(error: Error): string {
  const kind = [SignInNeeded, UserError, TypeError].find((kind) => error instanceof kind);
  return `${kind?.name}: ${error.message}`;
}

const token = (request: TokenRequest) => signIn.token(request).catch(describe);

Object.assign(window, { pane: { token, signOut: () => signIn.signOut() } });
void Office.onReady();
