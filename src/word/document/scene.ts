import { UserError } from "../../core/problems";
import { wordHas } from "./capabilities";
import type { Echoes } from "./echoes";
import { loadMemory, type LoadedMemory } from "./memory";
import { isGone, paragraphAt, type Site } from "./site";

/** The document at the moment at which a call runs. It is valid within one `Word.run`. */
export interface Scene {
  context: Word.RequestContext;
  echoes: Echoes;
  site: Site;
  /** The call's paragraph, or the cursor's if the call was typed in the pane. */
  paragraph: Word.Paragraph;
  selection: Word.Range;
  memory: LoadedMemory;
  bodyText: string;
  /** Nothing would be lost if a letter took its place. */
  isEmpty: boolean;
  /** What the user has typed since Enter. */
  typedOn: string;
}

const squashed = (text: string): string => text.replace(/\s/g, "");

/** A range of its own, so that one batch can read the text both before and after a change. */
export function loadBodyText(context: Word.RequestContext): Word.Range {
  return context.document.body.getRange("Content").load("text");
}

/** One round trip. */
export async function readScene(context: Word.RequestContext, site: Site, echoes: Echoes): Promise<Scene> {
  const body = loadBodyText(context);
  const selection = context.document.getSelection().load("text");
  const paragraph = paragraphAt(context, site).load("text");
  const sinceCall =
    site.kind === "entered" ? paragraph.getRange("Whole").expandTo(selection).load("text") : undefined;
  const memory = loadMemory(context);
  const others = wordHas("replaceDocument") ? loadOtherContent(context) : undefined;

  const moved = new UserError("Der Aufruf steht nicht mehr an seiner Stelle. Es wurde nichts geändert.");
  await context.sync().catch((error: unknown) => {
    throw isGone(error) ? moved : error;
  });
  if (site.kind !== "box" && paragraph.text !== site.text) throw moved;

  const ours = sinceCall?.text ?? (site.kind === "box" ? "" : site.text);
  // The headers of one of our letters are the old letterhead's, and nobody's own text.
  const hasOthers = !others || others.objects() || (others.margins() && !memory.read().letterhead);
  const isEmpty = !hasOthers && squashed(body.text) === squashed(ours);
  const typedOn = sinceCall?.text.startsWith(paragraph.text) ? sinceCall.text.replace(/^[^\r]*\r?/, "") : "";
  return { context, echoes, site, paragraph, selection, memory, bodyText: body.text, isEmpty, typedOn };
}

/** What the body's text does not show. */
function loadOtherContent(context: Word.RequestContext): { objects(): boolean; margins(): boolean } {
  const { body } = context.document;
  const objects = [body.tables, body.inlinePictures, ...(wordHas("textBoxes") ? [body.shapes] : [])].map(
    (all) => all.getFirstOrNullObject(),
  );
  const margins = firstMargins(context).map((margin) => ({
    text: margin.load("text"),
    picture: margin.inlinePictures.getFirstOrNullObject(),
  }));
  return {
    objects: () => objects.some((first) => !first.isNullObject),
    margins: () => margins.some(({ text, picture }) => squashed(text.text) !== "" || !picture.isNullObject),
  };
}

/** The headers and footers that a letterhead brings. */
export function firstMargins(context: Word.RequestContext): Word.Body[] {
  const section = context.document.sections.getFirst();
  return (["Primary", "FirstPage"] as const).flatMap((type) => [
    section.getHeader(type),
    section.getFooter(type),
  ]);
}
