import { toBase64 } from "../../core/files/base64";
import type { Letter } from "../../core/letters/letter";
import { cursorRange } from "./cursor";
import { queueNewWindow } from "./file";
import { loadBodyText, type Scene } from "./scene";
import { removeCall } from "./site";
import { queueSnapshot, type AsFile, type Undo } from "./undo";

// The letterhead's look must win over the document's own styles and theme.
const WHOLE_LOOK: Word.InsertFileOptions = {
  importStyles: true,
  importTheme: true,
  importParagraphSpacing: true,
  importPageColor: true,
};

/** One round trip. The call goes only once the letters are open. */
export async function openLetters({ context, paragraph, site }: Scene, letters: Letter[]): Promise<void> {
  for (const { bytes } of letters) queueNewWindow(context, bytes);
  removeCall(paragraph, site);
  await context.sync();
}

/**
 * Puts `letter` in the document's place, as if that had happened the moment Enter was pressed.
 * One round trip, and a second if the user typed during the first.
 */
export async function takeOver(
  scene: Scene,
  letter: Letter,
  { selectsStopMark, asFile }: { selectsStopMark: boolean; asFile: AsFile },
): Promise<Undo> {
  const { context } = scene;
  // A letter that is swapped brings this text along.
  const typedOn = scene.isEmpty ? scene.typedOn : "";
  const { body } = context.document;
  const snapshot = queueSnapshot(scene, asFile);
  scene.memory.write(letter.memory);
  context.document.insertFileFromBase64(toBase64(letter.bytes), "Replace", WHOLE_LOOK);

  const place = cursorRange(body, letter.cursor);
  const atStopMark = letter.cursor.at === "stop";
  const selects = atStopMark && selectsStopMark;
  const start = place.getRange("Start");
  const typed = typedOn ? place.insertText(typedOn, selects ? "Replace" : "Start") : undefined;
  if (typed) typed.select("End");
  else place.select(selects ? "Select" : "Start");
  const resumeAt = typed?.getRange("End") ?? start;
  const after = loadBodyText(context);
  await scene.echoes.sync(context, body.paragraphs);

  const late = insertedBetween(scene.bodyText, snapshot.text());
  if (late) {
    const restored = resumeAt.insertText(late, "End");
    // The user may be typing behind it already, and goes on where that ends.
    if (!atStopMark) restored.getRange("End").paragraphs.getLast().select("End");
    await context.sync();
  }
  return snapshot.undo(after.text);
}

/** What `after` has in the place where the two texts differ. */
function insertedBetween(before: string, after: string): string {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return after.slice(head, after.length - tail);
}
