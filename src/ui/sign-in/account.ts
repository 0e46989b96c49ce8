import { SignInNeeded } from "../../graph/sign-in";

export function isAccount(username: string, loginHint: string | undefined): boolean {
  return !loginHint || username.toLowerCase() === loginHint.toLowerCase();
}

/** A login hint is only a hint: someone with two accounts can get a token for the other one. */
export function checkAccount(username: string, loginHint: string | undefined): void {
  if (!isAccount(username, loginHint))
    throw new SignInNeeded(
      `Sie sind als ${username} angemeldet, die Daten auf diesem Gerät gehören aber zu ${loginHint}. ` +
        "Bitte melden Sie sich mit diesem Konto an.",
    );
}
