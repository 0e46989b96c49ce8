// Bookmarks and tagged content controls are turned into ordinary placeholders, so that one pass fills everything.
import {
  applySplices,
  attribute,
  contentOf,
  elementAt,
  escapeXml,
  findElement,
  findElements,
  insertAt,
  removeElements,
  replaceElements,
  valueOf,
  withContent,
  type Splice,
} from "./xml";

/** Each returns the placeholder for a name, or nothing if the name means no field. */
export interface Slots {
  bookmark(name: string): string | undefined;
  control(tag: string): string | undefined;
}

export function slotsToPlaceholders(xml: string, slots: Slots): string {
  return markBookmarks(markControls(xml, slots), slots);
}

function markControls(xml: string, slots: Slots): string {
  return replaceElements(xml, "w:sdt", (control) => {
    const content = findElement(control.xml, "w:sdtContent");
    if (!content) return control.xml;
    const head = control.xml.slice(0, content.start);
    const tail = control.xml.slice(content.end);
    const placeholder = slots.control(valueOf(head, "w:tag") ?? "");
    if (!placeholder) return head + withContent(content, markControls(contentOf(content), slots)) + tail;

    // Word would show the bound data instead of our value, and the prompt in grey.
    const properties = removeElements(head, "w:dataBinding", "w15:dataBinding", "w:showingPlcHdr");
    const inner = properties === head ? contentOf(content) : removeElements(contentOf(content), "w:rStyle");
    const fallback = inParagraph(xml, control.start)
      ? inner + runOf(placeholder)
      : intoNextParagraph(inner, 0, placeholder);
    return properties + withContent(content, overwriteText(inner, placeholder) ?? fallback) + tail;
  });
}

function markBookmarks(xml: string, slots: Slots): string {
  const splices = findElements(xml, "w:bookmarkStart").flatMap((start): Splice[] => {
    const placeholder = slots.bookmark(attribute(start.tag, "w:name") ?? "");
    if (!placeholder) return [];
    const id = attribute(start.tag, "w:id");
    const end = findElements(xml, "w:bookmarkEnd").find(({ tag }) => attribute(tag, "w:id") === id);
    const overwritten = end && overwriteText(xml.slice(start.end, end.start), placeholder);
    if (overwritten) return [{ start: start.end, end: end.start, xml: overwritten }];
    if (inParagraph(xml, start.start)) return [{ start: start.end, end: start.end, xml: runOf(placeholder) }];
    const next = findElement(xml, "w:p", start.end);
    return next ? [{ ...next, xml: intoNextParagraph(next.xml, 0, placeholder) }] : [];
  });
  return applySplices(xml, splices);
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

function intoNextParagraph(xml: string, from: number, text: string): string {
  const paragraph = findElement(xml, "w:p", from);
  if (!paragraph) return insertAt(xml, from, `<w:p>${runOf(text)}</w:p>`);
  return applySplices(xml, [
    { ...paragraph, xml: withContent(paragraph, contentOf(paragraph) + runOf(text)) },
  ]);
}

function inParagraph(xml: string, at: number): boolean {
  const opening = Math.max(xml.lastIndexOf("<w:p>", at), xml.lastIndexOf("<w:p ", at));
  return opening >= 0 && elementAt(xml, opening).end > at;
}
