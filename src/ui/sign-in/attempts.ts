import type { TokenRequest } from "../../graph/sign-in";

export type TokenSource = (request: TokenRequest) => Promise<string>;

export const scopeKey = (scopes: string[]): string => [...scopes].sort().join(" ");

const attemptKey = ({ scopes, loginHint, interactive, refresh = false }: TokenRequest): string =>
  JSON.stringify([scopeKey(scopes), loginHint, interactive, refresh]);

/** Concurrent requests share one attempt, and the user sees one sign-in at a time. */
export function sharingAttempts(source: TokenSource): TokenSource {
  const running = new Map<string, Promise<string>>();
  let lastWithUser: Promise<unknown> = Promise.resolve();

  function start(request: TokenRequest): Promise<string> {
    const key = attemptKey(request);
    const turn = request.interactive ? lastWithUser : Promise.resolve();
    const attempt = turn.then(() => source(request)).finally(() => running.delete(key));
    if (request.interactive) lastWithUser = attempt.catch(() => undefined);
    running.set(key, attempt);
    return attempt;
  }

  // The background may wait for a sign-in that the user is busy with, but she never settles for its silent try.
  return (request) =>
    running.get(attemptKey({ ...request, interactive: true })) ??
    running.get(attemptKey(request)) ??
    start(request);
}
