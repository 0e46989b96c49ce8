import { deleteStretch, unwrapControls } from "./delete";
import { apply, type Draft } from "./draft";
import { endOf, paragraphAt } from "./paragraphs";
import { spanOf, type Span, type Story, type Stretch } from "./spans";

const BREAKS = {
  "\n": "splitParagraph",
  "\v": "insertHardBreak",
  "\t": "insertTab",
  "\f": "insertPageBreak",
} as const;
const BREAK = /[\n\v\t\f]/g;

/** Logs that `edit` replaced the stretch, so that other spans follow, and gives what took its place. */
export function logged(draft: Draft, { story, start, end }: Stretch, edit: () => void): Span {
  const before = endOf(draft.pkg, story);
  edit();
  const length = Math.max(0, end - start + endOf(draft.pkg, story) - before);
  draft.log.push({ story, start, end, length });
  return spanOf(draft, story, start, start + length);
}

/** The new text takes the format of the first character it replaces, else of the one before it. */
export function replaceText(draft: Draft, stretch: Stretch, text: string): Span {
  const { story, end } = stretch;
  const start = Math.min(stretch.start, endOf(draft.pkg, story));
  const plain = text.replace(/\r\n?/g, "\n");
  const { length } = plain;
  logged(draft, stretch, () => {
    unwrapControls(draft, stretch);
    // A space holds the place and the format of each break until the old text is gone.
    insertRun(draft, stretch, plain.replace(BREAK, " "));
    if (stretch.start < end) deleteStretch(draft, { story, start: start + length, end: end + length });
    for (const { index, 0: character } of plain.matchAll(BREAK))
      turnIntoBreak(draft, story, start + index, BREAKS[character as keyof typeof BREAKS]);
  });
  return spanOf(draft, story, start, start + length);
}

function insertRun(draft: Draft, { story, start, end }: Stretch, text: string): void {
  if (text === "") return;
  const paragraph = paragraphAt(draft.pkg, story, start);
  const offset = Math.min(start, paragraph.end) - paragraph.start;
  const bias = start < end ? "right" : "left";
  apply(draft, story, { op: "insertText", paragraphId: paragraph.id, offset, text, bias });
}

function turnIntoBreak(
  draft: Draft,
  story: Story,
  at: number,
  op: (typeof BREAKS)[keyof typeof BREAKS],
): void {
  const { id: paragraphId, start } = paragraphAt(draft.pkg, story, at);
  apply(draft, story, { op, paragraphId, offset: at - start + 1 });
  apply(draft, story, { op: "deleteText", paragraphId, start: at - start, end: at - start + 1 });
}
