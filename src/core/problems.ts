/** Bad input. The message is a German sentence for the user that names the cause. */
export class UserError extends Error {
  override readonly name = "UserError";

  /** @param suggestions what the user may have meant */
  constructor(
    message: string,
    readonly suggestions: Suggestion[] = [],
  ) {
    super(message);
  }
}

/** A star call that the user can run as it stands. */
export interface Suggestion {
  call: string;
  label: string;
}

/** Something that the user should look at, though the work was done. */
export interface Warning {
  /** Stable and meant for programs, such as `unknown-placeholder`. Later releases may add codes. */
  code: string;
  /** A German sentence. */
  message: string;
  /** Where in the document, in German: "Kopfzeile 1, Absatz 2". */
  place?: string;
}

export function describeWarning({ place, message }: Warning): string {
  return place ? `${place}: ${message}` : message;
}

/** Runs `work` and puts `subject` before the message of a user error, so that it names the file. */
export function naming<T>(subject: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof UserError) throw new UserError(`${subject}: ${error.message}`, error.suggestions);
    throw error;
  }
}
