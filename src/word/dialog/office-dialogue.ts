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

function show(content: DialogContent): Promise<string | undefined> {
  // Browsers do not send the fragment to the server, so no names leave the machine.
  const url = new URL(`dialog.html#${encodeURIComponent(JSON.stringify(content))}`, location.href);
  return new Promise((resolve, reject) => {
    Office.context.ui.displayDialogAsync(url.href, SIZE, ({ status, value: dialog, error }) => {
      if (status !== Office.AsyncResultStatus.Succeeded) return reject(new Error(error.message));
      dialog.addEventHandler(Office.EventType.DialogEventReceived, () => resolve(undefined));
      dialog.addEventHandler(Office.EventType.DialogMessageReceived, (event) => {
        dialog.close();
        resolve("message" in event ? (JSON.parse(event.message) as DialogReply).value : undefined);
      });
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
