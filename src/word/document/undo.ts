// Word's API can neither group edits nor undo them on every platform, so each call leaves its own way back.
import { flatToDocx } from "../../core/docx/flat";
import { toBase64 } from "../../core/files/base64";
import type { Memory } from "../../core/letters/memory";
import { wordHas } from "./capabilities";
import type { Echoes } from "./echoes";
import { loadMemory } from "./memory";
import type { Scene } from "./scene";

export interface Undo {
  /** Whether the user has since changed text that would go. */
  losesText(): Promise<boolean>;
  run(): Promise<void>;
}

/** Before a change to the whole document. Call `undo` once the change is synchronised. */
export interface Snapshot {
  /** The body's text just before the change. */
  text(): string;
  /** @param textAfter the body's text as the call left it */
  undo(textAfter: string): Undo;
}

/** @param withLayout whether headers, footers and margins are about to change too */
export function queueSnapshot({ context, echoes, memory }: Scene, withLayout: boolean): Snapshot {
  const flat = context.document.body.getOoxml();
  const content = context.document.body.getRange("Content").load("text");
  const remembered = memory.read();
  return {
    text: () => content.text,
    undo: (textAfter) => ({
      losesText: () =>
        Word.run(async (later) => (await later.sync(later.document.body.load("text"))).text !== textAfter),
      run: () => restore(flat.value, remembered, withLayout, echoes),
    }),
  };
}

function restore(flat: string, remembered: Memory, withLayout: boolean, echoes: Echoes): Promise<void> {
  return Word.run(async (context) => {
    const { document } = context;
    (await context.sync(loadMemory(context))).write(remembered);
    if (withLayout && wordHas("replaceDocument")) {
      // A file without headers would leave the letterhead's standing.
      const section = document.sections.getFirst();
      for (const type of ["Primary", "FirstPage"] as const) {
        section.getHeader(type).clear();
        section.getFooter(type).clear();
      }
      document.insertFileFromBase64(toBase64(flatToDocx(flat)), "Replace");
    } else document.body.insertOoxml(flat, "Replace");
    await echoes.sync(context, document.body.paragraphs);
  });
}

/**
 * Takes out what was inserted, and puts the call back. Text elsewhere stays as it is by then.
 * @param inserted has its text loaded
 * @param replaced what stood there, and `asParagraph` whether that was a paragraph of its own
 */
export function insertionUndo(
  { echoes, memory }: Scene,
  inserted: Word.Range,
  replaced: { text: string; asParagraph: boolean },
): Undo {
  const remembered = memory.read();
  const original = inserted.text;
  return {
    losesText: () =>
      Word.run(inserted, async (context) => (await context.sync(inserted.load("text"))).text !== original),
    run: () =>
      Word.run(inserted, async (context) => {
        (await context.sync(loadMemory(context))).write(remembered);
        if (!replaced.asParagraph) return context.sync(void inserted.insertText(replaced.text, "Replace"));
        const next = inserted.getRange("After").paragraphs.getFirst();
        inserted.delete();
        if (replaced.text === "") return context.sync();
        return echoes.sync(
          context,
          next.insertParagraph(replaced.text, "Before").getRange("Whole").paragraphs,
        );
      }),
  };
}
