import type { SignIn } from "../../graph/sign-in";
import { sharingAttempts, type TokenSource } from "./attempts";
import { explain } from "./failures";

/** Connects on the first request. All tokens live in the source's memory, so signing out just drops it. */
export function lazySignIn(connect: () => Promise<TokenSource>): SignIn {
  let source: Promise<TokenSource> | undefined;

  function failed(error: unknown): never {
    // The next request tries again, for the network may be back.
    source = undefined;
    throw explain(error);
  }

  return {
    token: async (request) => (await (source ??= connect().then(sharingAttempts, failed)))(request),
    signOut() {
      source = undefined;
      return Promise.resolve();
    },
  };
}
