import { elementAt, findElements, removeElements, type Splice, type XmlElement } from "./xml";

const BINDINGS = ["w:dataBinding", "w15:dataBinding", "w:showingPlcHdr"];
const IS_BOUND = new RegExp(`<(?:${BINDINGS.join("|")})[\\s/>]`);
const CONTENT_OR_END = /<w:sdtContent[\s/>]|<\/w:sdt>|<w:sdtPr[\s/>]/g;
// What makes a prompt grey in English and in German Word.
const PROMPT_STYLE = /["'](?:PlaceholderText|Platzhaltertext)["']/;

/** The `w:sdtContent` of the content control that has these properties. */
export function controlContent(xml: string, properties: XmlElement): XmlElement | undefined {
  CONTENT_OR_END.lastIndex = properties.end;
  const next = CONTENT_OR_END.exec(xml);
  return next?.[0].startsWith("<w:sdtContent") ? elementAt(xml, next.index) : undefined;
}

/**
 * Frees each content control that one of `edits` writes into from its data binding and its prompt.
 * Word would otherwise show the bound data instead of our value, or take our value for the prompt.
 */
export function releaseControls(xml: string, edits: Splice[]): Splice[] {
  if (edits.length === 0 || !IS_BOUND.test(xml)) return [];
  const starts = edits.map((edit) => edit.start).sort((a, b) => a - b);
  let next = 0;
  return findElements(xml, "w:sdtPr").flatMap((properties) => {
    const content = IS_BOUND.test(properties.xml) && controlContent(xml, properties);
    while ((starts[next] ?? Infinity) < properties.end) next++;
    if (!content || (starts[next] ?? Infinity) >= content.end) return [];
    const released = { ...properties, xml: removeElements(properties.xml, ...BINDINGS) };
    return properties.xml.includes("<w:showingPlcHdr")
      ? [released, ...withoutPromptStyle(content)]
      : [released];
  });
}

function withoutPromptStyle(content: XmlElement): Splice[] {
  return findElements(content.xml, "w:rStyle")
    .filter(({ tag }) => PROMPT_STYLE.test(tag))
    .map(({ start, end }) => ({ start: content.start + start, end: content.start + end, xml: "" }));
}
