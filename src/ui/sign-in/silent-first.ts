import { SignInNeeded, type TokenRequest } from "../../graph/sign-in";
import { checkAccount } from "./account";
import type { TokenSource } from "./attempts";
import { explain, explainSilent } from "./failures";

/** The part of MSAL's result that is the same in the browser and in Node. */
interface Result {
  accessToken: string;
  account: { username: string } | null;
}

type Acquire = (request: TokenRequest) => Promise<Result>;

/** Troubles the user only if that may help and the request allows it. */
export function silentFirst(silently: Acquire, withUser: Acquire): TokenSource {
  return async (request) => {
    const accept = ({ accessToken, account }: Result): string => {
      checkAccount(account?.username ?? "", request.loginHint);
      return accessToken;
    };
    try {
      return accept(await silently(request));
    } catch (error) {
      const failure = explainSilent(error);
      if (!(request.interactive && failure instanceof SignInNeeded)) throw failure;
    }
    try {
      return accept(await withUser(request));
    } catch (error) {
      throw explain(error);
    }
  };
}
