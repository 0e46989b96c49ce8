// Bookmarks and tagged content controls are turned into ordinary placeholders, so that one pass fills everything.
import { controlContent } from "./controls";
import {
  applySplices,
  attribute,
  contentOf,
  escapeXml,
  findElement,
  findElements,
  removeElements,
  valueOf,
  withContent,
  type Splice,
  type XmlElement,
} from "./xml";

/** Each returns the placeholder for a name, or nothing if the name means no field. */
export interface Slots {
  bookmark(name: string): string | undefined;
  control(tag: string): string | undefined;
}

/** What lies between a bookmark's start and its end. */
interface Bookmarked {
  start: number;
  end: number;
  inParagraph: boolean;
}

const NEXT_STRUCTURE = /(<w:r[\s/>]|<\/w:p>)|<w:p[\s/>]|<\/w:txbxContent>/g;

export function slotsToPlaceholders(xml: string, slots: Slots): string {
  return markBookmarks(markControls(xml, slots), slots);
}

function markControls(xml: string, slots: Slots): string {
  const inParagraph = paragraphTest(xml);
  const splices: Splice[] = [];
  for (const properties of findElements(xml, "w:sdtPr")) {
    // A control inside one that is filled has been overwritten with it.
    if (properties.start < (splices.at(-1)?.end ?? 0)) continue;
    const tag = valueOf(properties.xml, "w:tag");
    const placeholder = tag && slots.control(tag);
    const content = placeholder && controlContent(xml, properties);
    if (!content) continue;
    const inner = contentOf(content);
    const filled =
      overwriteText(inner, placeholder) ??
      (inParagraph(content.start) ? inner + runOf(placeholder) : intoParagraph(inner, placeholder));
    splices.push({ ...content, xml: withContent(content, filled) });
  }
  return applySplices(xml, splices);
}

function markBookmarks(xml: string, slots: Slots): string {
  const inParagraph = paragraphTest(xml);
  let ends: Map<string | undefined, XmlElement> | undefined;
  const splices: Splice[] = [];
  for (const start of findElements(xml, "w:bookmarkStart")) {
    const placeholder = slots.bookmark(attribute(start.tag, "w:name") ?? "");
    if (!placeholder || start.start < (splices.at(-1)?.end ?? 0)) continue;
    ends ??= new Map(findElements(xml, "w:bookmarkEnd").map((end) => [attribute(end.tag, "w:id"), end]));
    const end = ends.get(attribute(start.tag, "w:id"))?.start ?? start.end;
    const splice = markBookmark(
      xml,
      { start: start.end, end, inParagraph: inParagraph(start.end) },
      placeholder,
    );
    if (splice) splices.push(splice);
  }
  return applySplices(xml, splices);
}

function markBookmark(
  xml: string,
  { start, end, inParagraph }: Bookmarked,
  placeholder: string,
): Splice | undefined {
  const overwritten = overwriteText(xml.slice(start, end), placeholder);
  if (overwritten) return { start, end, xml: overwritten };
  if (inParagraph) return { start, end: start, xml: runOf(placeholder) };
  const next = findElement(xml, "w:p", start);
  return next && { ...next, xml: intoParagraph(next.xml, placeholder) };
}

/** Puts `text` in the place of the first text and removes the rest. Returns nothing if there is no text. */
function overwriteText(xml: string, text: string): string | undefined {
  const first = findElement(xml, "w:t");
  if (!first) return undefined;
  const rest = removeElements(xml.slice(first.end), "w:t", "w:br");
  return `${xml.slice(0, first.start)}<w:t>${escapeXml(text)}</w:t>${rest}`;
}

function runOf(text: string): string {
  return `<w:r><w:t>${escapeXml(text)}</w:t></w:r>`;
}

/** Ends the first paragraph of `xml` with `text`. */
function intoParagraph(xml: string, text: string): string {
  const paragraph = findElement(xml, "w:p");
  if (!paragraph) return `<w:p>${runOf(text)}</w:p>${xml}`;
  return applySplices(xml, [
    { ...paragraph, xml: withContent(paragraph, contentOf(paragraph) + runOf(text)) },
  ]);
}

/** Tells for places in rising order whether they lie in a paragraph: a run or its end then precedes the next. */
function paragraphTest(xml: string): (at: number) => boolean {
  let next = { at: -1, isInside: false };
  return (at) => {
    if (at > next.at) {
      NEXT_STRUCTURE.lastIndex = at;
      const match = NEXT_STRUCTURE.exec(xml);
      next = { at: match?.index ?? xml.length, isInside: match?.[1] !== undefined };
    }
    return next.isInside;
  };
}
