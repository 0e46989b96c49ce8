// The engine edits XML as text. That is many times faster than a tree, and leaves everything else as it was.
import { damaged } from "../files/zip-entry";
import { MAX_ATTRIBUTES } from "../limits";

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** The pattern for a tag's attributes. A quoted value may hold `>` but never `<`, so no match runs past its tag. */
export const ATTRIBUTES = `(?:\\s+[^\\s=<>/]+\\s*=\\s*(?:"[^"<]*"|'[^'<]*')){0,${MAX_ATTRIBUTES}}\\s*`;

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

// XML 1.0, section 2.2, allows neither control characters nor half of a surrogate pair.
// eslint-disable-next-line no-control-regex
const NEEDS_CARE = /[&<>"\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;

export function escapeXml(text: string): string {
  return text.replace(NEEDS_CARE, (character) => ESCAPES[character] ?? "");
}

/** Knows the five predefined entities only: declared ones are never expanded. */
export function unescapeXml(xml: string): string {
  if (!xml.includes("&")) return xml;
  return xml.replace(/&(#x?)?(\w+);/g, (entity, prefix: string | undefined, name: string) => {
    if (!prefix) return Object.hasOwn(ENTITIES, name) ? ENTITIES[name]! : entity;
    const code = parseInt(name, prefix === "#x" ? 16 : 10);
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
}

/** Replaces `start` to `end` of a text. */
export interface Splice {
  start: number;
  end: number;
  xml: string;
}

export function applySplices(xml: string, splices: Splice[]): string {
  let result = "";
  let at = 0;
  for (const splice of [...splices].sort((a, b) => a.start - b.start)) {
    // What lies inside a replaced stretch has gone with it.
    if (splice.start < at) continue;
    result += xml.slice(at, splice.start) + splice.xml;
    at = splice.end;
  }
  return result + xml.slice(at);
}

export function insertAt(xml: string, at: number, inserted: string): string {
  return xml.slice(0, at) + inserted + xml.slice(at);
}

export interface XmlElement {
  name: string;
  start: number;
  end: number;
  /** The opening tag. */
  tag: string;
  /** The whole element. */
  xml: string;
}

const OPENING_TAG = new RegExp(`<([\\w:.-]+)${ATTRIBUTES}/?>`, "y");
const patterns = new Map<string, RegExp>();

function cached(source: string, flags: string): RegExp {
  let pattern = patterns.get(source);
  if (!pattern) patterns.set(source, (pattern = new RegExp(source, flags)));
  return pattern;
}

/** The element that opens at `start`. */
export function elementAt(xml: string, start: number): XmlElement {
  OPENING_TAG.lastIndex = start;
  const [tag, name] = OPENING_TAG.exec(xml) ?? [];
  if (!tag || !name) throw damaged("ein XML-Element ist unlesbar");
  let end = start + tag.length;
  const sameName = cached(`<(/?)${name}${ATTRIBUTES}(/?)>`, "g");
  sameName.lastIndex = end;
  for (let depth = tag.endsWith("/>") ? 0 : 1; depth > 0; end = sameName.lastIndex) {
    const next = sameName.exec(xml);
    if (!next) throw damaged(`das XML-Element „${name}“ wird nicht geschlossen`);
    if (!next[2]) depth += next[1] ? -1 : 1;
  }
  return { name, start, end, tag, xml: xml.slice(start, end) };
}

/** The first element called `name` at or after `from`, at any depth. */
export function findElement(xml: string, name: string, from = 0): XmlElement | undefined {
  const opening = cached(`<${name}[\\s/>]`, "g");
  opening.lastIndex = from;
  const match = opening.exec(xml);
  return match ? elementAt(xml, match.index) : undefined;
}

/** All elements called `name`, except those inside another of that name. */
export function findElements(xml: string, name: string): XmlElement[] {
  const found: XmlElement[] = [];
  for (let next = findElement(xml, name); next; next = findElement(xml, name, next.end)) found.push(next);
  return found;
}

export function replaceElements(xml: string, name: string, replace: (element: XmlElement) => string): string {
  return applySplices(
    xml,
    findElements(xml, name).map((element) => ({ ...element, xml: replace(element) })),
  );
}

export function removeElements(xml: string, ...names: string[]): string {
  return names.reduce((rest, name) => replaceElements(rest, name, () => ""), xml);
}

/** The outermost elements of a piece of XML that has no text between them. */
export function topElements(xml: string): XmlElement[] {
  const found: XmlElement[] = [];
  for (let at = xml.indexOf("<"); at >= 0; at = xml.indexOf("<", found.at(-1)?.end))
    found.push(elementAt(xml, at));
  return found;
}

export function contentOf({ xml, tag }: XmlElement): string {
  return tag.endsWith("/>") ? "" : xml.slice(tag.length, xml.lastIndexOf("<"));
}

export function withContent({ name, tag }: XmlElement, content: string): string {
  return `${tag.replace(/\s*\/>$/, ">")}${content}</${name}>`;
}

export function attribute(tag: string, name: string): string | undefined {
  const match = cached(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`, "").exec(tag);
  return match ? unescapeXml(match[1] ?? match[2] ?? "") : undefined;
}

/** Changes an attribute that the first tag of `xml` has. */
export function withAttribute(xml: string, name: string, value: string): string {
  return xml.replace(
    cached(`\\s${name}\\s*=\\s*(?:"[^"]*"|'[^']*')`, ""),
    () => ` ${name}="${escapeXml(value)}"`,
  );
}

/** The `w:val` of the first element called `name`, which is how WordprocessingML stores most properties. */
export function valueOf(xml: string, name: string): string | undefined {
  const element = findElement(xml, name);
  return element && attribute(element.tag, "w:val");
}

/** Finds a part's root element without reading through the part. */
export function rootOf(xml: string): { name: string; start: number; tag: string } {
  OPENING_TAG.lastIndex = Math.max(0, xml.search(/<[^?!]/));
  const match = OPENING_TAG.exec(xml);
  if (!match?.[1]) throw damaged("ein Teil ist kein XML");
  return { name: match[1], start: match.index, tag: match[0] };
}

export function appendToRoot(xml: string, content: string): string {
  const { name, start, tag } = rootOf(xml);
  if (tag.endsWith("/>")) return `${xml.slice(0, start)}${tag.slice(0, -2)}>${content}</${name}>`;
  return insertAt(xml, xml.lastIndexOf("</"), content);
}

/** Rewrites every opening tag, and so never the text between them. */
export function mapTags(xml: string, map: (tag: string, name: string) => string): string {
  return xml.replace(cached(`<([\\w:.-]+)${ATTRIBUTES}/?>`, "g"), map);
}

export function mapAttributes(tag: string, map: (name: string, value: string) => string | undefined): string {
  return tag.replace(
    /\s([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g,
    (whole, name: string, a?: string, b?: string) => {
      const mapped = map(name, unescapeXml(a ?? b ?? ""));
      return mapped === undefined ? whole : ` ${name}="${escapeXml(mapped)}"`;
    },
  );
}
