// MSAL's errors are told apart by their codes, so that this file does not load MSAL.
import { UserError } from "../../core/problems";
import { SignInNeeded } from "../../graph/sign-in";

const OFFLINE = [
  "no_network_connectivity",
  "network_error",
  "get_request_failed",
  "post_request_failed",
  "endpoints_resolution_error",
  "ChunkLoadError",
];
const NEEDS_USER = ["InteractionRequiredAuthError", "no_account_error", "no_account_found"];
// MSAL spells it both ways.
const CANCELLED = ["user_cancelled", "user_canceled", "cancel", "authorization_declined", "AADSTS65004"];
const EXPIRED = ["device_code_expired", "expired_token"];
const NO_CONSENT = ["consent_required", "AADSTS65001", "AADSTS90094"];

const CONSENT_MISSING =
  "Für diesen Zugriff auf Microsoft 365 fehlt die Zustimmung. " +
  "Bitte stimmen Sie bei der Anmeldung zu, oder bitten Sie Ihre Administration darum.";

const REFUSALS: [codes: string[], message: string][] = [
  [NO_CONSENT, CONSENT_MISSING],
  [
    ["popup_window_error", "empty_window_error"],
    "Das Anmeldefenster wurde blockiert. Bitte erlauben Sie Pop-ups und versuchen Sie es erneut.",
  ],
  [
    ["AADSTS700016", "AADSTS90002"],
    "Microsoft kennt die App-Registrierung nicht. Bitte prüfen Sie „clientId“ und „tenant“ in der Konfiguration.",
  ],
  [["AADSTS50011"], "In der App-Registrierung fehlt der Umleitungs-URI dieses Add-ins."],
  [["AADSTS7000215", "AADSTS7000222"], "Der geheime Clientschlüssel ist falsch oder abgelaufen."],
  [["AADSTS7000218"], "Die App-Registrierung muss öffentliche Clientflows zulassen."],
  [["AADSTS53003"], "Eine Richtlinie Ihrer Kanzlei für bedingten Zugriff verbietet diese Anmeldung."],
];

/** What identifies an error, the most telling first. Free text is left out, so these are safe to show. */
export function failureCodes(error: unknown): string[] {
  const { errorCode, subError, name, message } = Object(error) as Record<string, unknown>;
  return [/AADSTS\d+/.exec(String(message))?.[0], errorCode, subError, name].filter(
    (code): code is string => typeof code === "string" && code !== "",
  );
}

/** A `TypeError` means offline, as it does for `fetch`. */
export function failureFor(codes: string[]): Error {
  const isAmong = (known: string[]): boolean => codes.some((code) => known.includes(code));
  if (isAmong(OFFLINE)) return new TypeError("Die Anmeldung bei Microsoft 365 ist nicht erreichbar.");
  if (isAmong(CANCELLED)) return new SignInNeeded("Die Anmeldung wurde abgebrochen.");
  if (isAmong(EXPIRED)) return new SignInNeeded("Der Code ist abgelaufen. Bitte melden Sie sich erneut an.");
  const refusal = REFUSALS.find(([known]) => isAmong(known));
  if (refusal) return new UserError(refusal[1]);
  if (isAmong(NEEDS_USER)) return new SignInNeeded();
  return new UserError(
    `Die Anmeldung bei Microsoft 365 ist fehlgeschlagen (${codes[0] ?? "ohne Angabe"}). ` +
      "Bitte versuchen Sie es erneut, oder nennen Sie diesen Code Ihrer Administration.",
  );
}

export function explain(error: unknown): Error {
  return error instanceof UserError ? error : failureFor(failureCodes(error));
}

/** Gives `SignInNeeded` wherever asking the user may help, which includes a missing consent. */
export function explainSilent(error: unknown): Error {
  const codes = failureCodes(error);
  if (codes.some((code) => NO_CONSENT.includes(code))) return new SignInNeeded(CONSENT_MISSING);
  return codes.some((code) => NEEDS_USER.includes(code)) ? new SignInNeeded() : explain(error);
}
