// Without a shared runtime a ribbon command runs in a hidden page, and can reach the user only through a dialog.
import type { Question } from "../../core/calls/questions";
import type { Dialogue, Notice } from "../../ui/dialogue";

export type DialogContent = { question: Question } | { notice: Omit<Notice, "onSuggestion"> };

export interface DialogReply {
  /** An answer, or the suggested call that the user chose. */
  value?: string;
}

// In percent of the screen.
const SIZE = { width: 30, height: 50 };

const ALREADY_OPEN = 12007;
const RETRY = { times: 30, afterMs: 100 };

/** Closing a dialog takes a while, and Office neither says when it has gone nor opens the next before. */
async function open(url: string, retries = RETRY.times): Promise<Office.Dialog> {
  const { status, value, error } = await new Promise<Office.AsyncResult<Office.Dialog>>((resolve) =>
    Office.context.ui.displayDialogAsync(url, SIZE, resolve),
  );
  if (status === Office.AsyncResultStatus.Succeeded) return value;
  if (error.code !== ALREADY_OPEN || retries === 0) throw new Error(error.message);
  await new Promise((resolve) => setTimeout(resolve, RETRY.afterMs));
  return open(url, retries - 1);
}

async function show(content: DialogContent): Promise<string | undefined> {
  // Browsers do not send the fragment to the server, so no names leave the machine.
  const url = new URL(`dialog.html#${encodeURIComponent(JSON.stringify(content))}`, location.href);
  const dialog = await open(url.href);
  return new Promise((resolve) => {
    dialog.addEventHandler(Office.EventType.DialogEventReceived, () => resolve(undefined));
    dialog.addEventHandler(Office.EventType.DialogMessageReceived, (event) => {
      dialog.close();
      resolve("message" in event ? (JSON.parse(event.message) as DialogReply).value : undefined);
    });
  });
}

export const officeDialogue: Dialogue = {
  ask: (question) => show({ question }),
  async tell(notice) {
    // The document shows a success by itself.
    const chosen = notice.intent === "success" ? undefined : await show({ notice });
    if (chosen) await notice.onSuggestion?.(chosen);
  },
};
