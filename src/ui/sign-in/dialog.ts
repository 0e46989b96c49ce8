// The pane's side of the sign-in dialog, for an Office without nested app authentication.
import { UserError } from "../../core/problems";
import { SignInNeeded } from "../../graph/sign-in";
import { checkAccount, isAccount } from "./account";
import { scopeKey, type TokenSource } from "./attempts";
import {
  dialogReply,
  REQUEST_PREFIX,
  signInPage,
  type DialogReply,
  type DialogRequest,
  type Grant,
} from "./dialog-messages";
import { failureFor } from "./failures";
import type { Registration } from "./registration";

// In percent of the screen.
const SIZE = { width: 35, height: 65 };
// A token must outlast the request that it is fetched for.
const MARGIN_MILLISECONDS = 60_000;

const ALREADY_OPEN = 12007;
/** Office's dialog errors, as the codes that MSAL has for the same cause. */
const DIALOG_ERRORS: Record<number, string> = {
  12002: "network_error",
  12006: "user_cancelled",
  12009: "user_cancelled",
  12011: "popup_window_error",
};

/** The dialog shares no storage with the pane, so each new token needs the user. */
export function dialogTokens(registration: Registration): TokenSource {
  const grants = new Map<string, Grant>();
  return async (request) => {
    const { scopes, loginHint } = request;
    const key = scopeKey(scopes);
    if (request.refresh) grants.delete(key);
    const held = grants.get(key);
    if (held && serves(held, loginHint)) return held.accessToken;
    if (!request.interactive) throw new SignInNeeded();
    const grant = readGrant(await showDialog({ ...registration, scopes, loginHint }));
    checkAccount(grant.username, loginHint);
    grants.set(key, grant);
    setTimeout(() => grants.get(key) === grant && grants.delete(key), grant.expiresAt - Date.now());
    return grant.accessToken;
  };
}

function serves({ username, expiresAt }: Grant, loginHint: string | undefined): boolean {
  return isAccount(username, loginHint) && Date.now() < expiresAt - MARGIN_MILLISECONDS;
}

function showDialog(request: DialogRequest): Promise<string> {
  // Browsers do not send the fragment, so the web server never learns who signs in.
  const url = signInPage() + REQUEST_PREFIX + encodeURIComponent(JSON.stringify(request));
  return new Promise((resolve, reject) => {
    Office.context.ui.displayDialogAsync(url, SIZE, ({ status, value: dialog, error }) => {
      if (status !== Office.AsyncResultStatus.Succeeded) return reject(dialogFailure(error.code));
      dialog.addEventHandler(Office.EventType.DialogEventReceived, (event) => {
        if (!("error" in event)) return;
        reject(dialogFailure(event.error));
        // A dialog whose page failed to load stays open, and would block the next one.
        if (DIALOG_ERRORS[event.error] !== "user_cancelled") dialog.close();
      });
      dialog.addEventHandler(Office.EventType.DialogMessageReceived, (event) => {
        // An Office without DialogOrigin 1.1 names no origin, but delivers only from our own.
        if (!("message" in event) || (event.origin ?? location.origin) !== location.origin) return;
        resolve(event.message);
        dialog.close();
      });
    });
  });
}

function dialogFailure(code: number): Error {
  if (code === ALREADY_OPEN)
    return new UserError("Bitte schließen Sie zuerst das andere Fenster von Kanzleistern.");
  return failureFor([DIALOG_ERRORS[code] ?? `Office ${code}`]);
}

function readGrant(message: string): Grant {
  const reply = parseReply(message);
  if ("failure" in reply) throw failureFor(reply.failure);
  return reply;
}

function parseReply(message: string): DialogReply {
  try {
    return dialogReply.parse(JSON.parse(message));
  } catch {
    // The parser's own message could quote the token.
    return { failure: ["unreadable_reply"] };
  }
}
