import type { Config } from "../../graph/config";
import type { SignIn } from "../../graph/sign-in";
import type { TokenSource } from "./attempts";
import { dialogTokens } from "./dialog";
import { lazySignIn } from "./lazy-sign-in";
import { registrationOf } from "./registration";

/** Signs in through Office where it can, and through a dialog elsewhere. */
export function officeSignIn(config: Config): SignIn {
  return lazySignIn(() => connect(config));
}

async function connect(config: Config): Promise<TokenSource> {
  const registration = registrationOf(config);
  if (!Office.context.requirements.isSetSupported("NestedAppAuth", "1.1")) return dialogTokens(registration);
  // MSAL is too heavy for the panes' first bundle.
  const { nestedTokens } = await import(/* webpackChunkName: "nested-sign-in" */ "./nested");
  return (await nestedTokens(registration)) ?? dialogTokens(registration);
}
