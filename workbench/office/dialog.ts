import { answer, failure, type Tail } from "./async-result";
import { host } from "./connection";

type Handler = Parameters<Office.Dialog["addEventHandler"]>[1];

interface Dialog extends Pick<Office.Dialog, "close"> {
  addEventHandler(type: string, handler: Handler): void;
}

export const EventType = {
  DialogMessageReceived: "dialogMessageReceived",
  DialogEventReceived: "dialogEventReceived",
};

const FOREIGN_DOMAIN = 12004;
const NOT_HTTPS = 12005;
const CLOSED_BY_USER = 12006;
const ALREADY_OPEN = 12007;
const DEFAULT_PERCENT = 80;

export function displayDialogAsync(url: string, ...tail: Tail<Office.DialogOptions, Dialog>): void {
  answer(tail, ({ width = DEFAULT_PERCENT, height = DEFAULT_PERCENT }): Dialog => {
    const { origin } = location;
    if (!URL.canParse(url)) throw failure(NOT_HTTPS, "A dialog needs a full URL.");
    if (new URL(url).origin !== origin)
      throw failure(FOREIGN_DOMAIN, "The URL is not in the add-in's domain.");
    const handlers = new Map<string, Handler>();
    const close = host().openDialog({
      url,
      width,
      height,
      onMessage: (message) => handlers.get(EventType.DialogMessageReceived)?.({ message, origin }),
      onClosedByUser: () => handlers.get(EventType.DialogEventReceived)?.({ error: CLOSED_BY_USER }),
    });
    if (!close) throw failure(ALREADY_OPEN, "A dialog is already open.");
    return { close, addEventHandler: (type, handler) => void handlers.set(type, handler) };
  });
}
