import { host } from "../connection";
import type { ClientRequestContext } from "../request-context";

type Handler = (event: Word.ParagraphAddedEventArgs) => unknown;

export interface ParagraphAddedEvent {
  add(handler: Handler): { context: ClientRequestContext; remove(): void };
}

/** Adding and removing a handler are commands like any other: they wait for the next sync. */
export function paragraphAddedEvent(context: ClientRequestContext): ParagraphAddedEvent {
  return {
    add(handler) {
      let unsubscribe: (() => void) | undefined;
      context.enqueue(() => {
        unsubscribe = host().onParagraphsAdded(({ source, uniqueLocalIds }) => {
          const event: Word.ParagraphAddedEventArgs = {
            type: "ParagraphAdded",
            source,
            uniqueLocalIds: [...uniqueLocalIds],
          };
          void host().busyWith(Promise.resolve(event).then(handler));
        });
      });
      return { context, remove: () => context.enqueue(() => unsubscribe?.()) };
    },
  };
}
