import { connection } from "./connection";

export interface AsyncResult<T> {
  status: "succeeded" | "failed";
  value?: T;
  error?: Office.Error;
  asyncContext: unknown;
}

export type Callback<T> = (result: AsyncResult<T>) => void;

/** The last arguments of a method of the Common API: options, a callback, or both. */
export type Tail<O, T> = [options?: O | Callback<T>, callback?: Callback<T>];

export function failure(code: number, message: string): Error {
  return Object.assign(new Error(message), { code });
}

/** Runs `work` later, and reports to the callback. The Common API never throws. */
export function answer<O extends object, T>(
  tail: Tail<O, T>,
  work: (options: Partial<O>) => T | Promise<T>,
): void {
  const [first, second] = tail;
  const [options = {}, callback] = typeof first === "function" ? [undefined, first] : [first, second];
  const { asyncContext } = options as Office.AsyncContextOptions as { asyncContext: unknown };
  const done = new Promise((resolve) => setTimeout(resolve))
    .then(() => work(options))
    .then(
      (value) => callback?.({ status: "succeeded", value, asyncContext }),
      ({ code, name, message }: Office.Error) =>
        callback?.({ status: "failed", error: { code, name, message }, asyncContext }),
    );
  void connection?.busyWith(done);
}
