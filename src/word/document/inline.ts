import { toBase64 } from "../../core/files/base64";
import { LITERAL_TAG, MAX_TITLE_LENGTH, plainText, STOP_TAG, type Inline } from "../../core/text/inline";

const POINTS_PER_MM = 72 / 25.4;

/** To Word, `\n` ends the paragraph and `\v` only the line. */
const wordText = (inline: Inline): string => plainText([inline]).replace(/\r\n?|\n/g, "\v");

/**
 * Queues the replacement of `place` by `content`, and gives the new range.
 * @param fences false inside a content control that may hold only text
 */
export function writeInline(place: Word.Range, content: Inline[], fences = true): Word.Range {
  const [first = "", ...rest] = content;
  // A picture takes the place of a character, since nothing can be inserted after an empty range for certain.
  const textOf = (inline: Inline): string =>
    typeof inline === "object" && "picture" in inline ? " " : wordText(inline);
  const ranges = [place.insertText(textOf(first), "Replace")];
  for (const inline of rest) ranges.push(ranges.at(-1)!.insertText(textOf(inline), "After"));
  const whole = ranges[0]!.expandTo(ranges.at(-1)!);

  // Only now, so that no later text lands inside a control.
  content.forEach((inline, index) => {
    if (typeof inline === "string") return;
    const range = ranges[index]!;
    if ("picture" in inline) {
      const picture = range.insertInlinePictureFromBase64(toBase64(inline.picture.png), "Replace");
      picture.width = inline.picture.widthMm * POINTS_PER_MM;
      picture.height = inline.picture.heightMm * POINTS_PER_MM;
    } else if (fences) fence(range.insertContentControl(), inline);
  });
  return whole;
}

function fence(control: Word.ContentControl, inline: { stop: string } | { literal: string }): void {
  control.tag = "stop" in inline ? STOP_TAG : LITERAL_TAG;
  if ("literal" in inline) return;
  control.title = inline.stop.slice(0, MAX_TITLE_LENGTH);
  control.removeWhenEdited = true;
}

/** Types `text` at the cursor. */
export function typeText(text: string): Promise<void> {
  return Word.run((context) =>
    context.sync(context.document.getSelection().insertText(text, "Replace").select("End")),
  );
}
