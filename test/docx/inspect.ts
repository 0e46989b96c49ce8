// Looks into a package without the engine under test, for faults that the validator lets pass.
import path from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

export type Files = Record<string, string | Uint8Array | undefined>;

const STORY = /<w:(?:document|hdr|ftr|footnotes|endnotes|comments)[\s>]/;

export const captures = (xml: string, pattern: RegExp) => [...xml.matchAll(pattern)].map((match) => match[1]);

export function xmlParts(bytes: Uint8Array): Record<string, string> {
  const files = Object.entries(unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) }));
  return Object.fromEntries(files.map(([name, content]) => [name, strFromU8(content)]));
}

/** The parts that hold text. The glossary's are templates for Word's galleries, not part of the document. */
export function stories(bytes: Uint8Array): Record<string, string> {
  const parts = Object.entries(xmlParts(bytes));
  return Object.fromEntries(parts.filter(([name, xml]) => STORY.test(xml) && !name.includes("glossary")));
}

/** A copy of a package with some files replaced, added or, if undefined, removed. */
export function withFiles(bytes: Uint8Array, changes: Files): Uint8Array {
  const files = Object.entries({ ...unzipSync(bytes), ...changes }).flatMap(([name, content]) =>
    content === undefined ? [] : [[name, typeof content === "string" ? strToU8(content) : content]],
  );
  return zipSync(Object.fromEntries(files), { level: 1 });
}

export function edited(bytes: Uint8Array, name: string, edit: (xml: string) => string): Uint8Array {
  return withFiles(bytes, { [name]: edit(xmlParts(bytes)[name]) });
}

interface Link {
  id: string;
  /** A part's name, or nothing for a URL. */
  part?: string;
}

function linksOf(parts: Record<string, string>, owner: string): Link[] {
  const list = parts[owner.replace(/[^/]*$/, "_rels/$&.rels")] ?? "";
  return captures(list, /<Relationship (.*?)>/gs).map((tag) => {
    const target = path.posix.resolve("/", path.posix.dirname(owner), /Target="(.*?)"/.exec(tag)![1]);
    return { id: /Id="(.*?)"/.exec(tag)![1], part: tag.includes('"External"') ? undefined : target.slice(1) };
  });
}

/** The content of each picture that a part shows, in order and in Base64. */
export function picturesOf(bytes: Uint8Array, owner = "word/document.xml"): string[] {
  const [files, parts] = [unzipSync(bytes), xmlParts(bytes)];
  const links = new Map(linksOf(parts, owner).map(({ id, part }) => [id, part]));
  return captures(parts[owner], /<(?:a:blip|v:imagedata)\s[^>]*?r:(?:embed|id)="(.*?)"/g).map((id) =>
    Buffer.from(files[links.get(id) ?? ""] ?? []).toString("base64"),
  );
}

function danglingLinks(bytes: Uint8Array): string[] {
  const parts = xmlParts(bytes);
  const names = new Set(Object.keys(unzipSync(bytes)));
  return ["", ...Object.keys(parts)].flatMap((owner) => {
    const links = linksOf(parts, owner);
    const used = captures(parts[owner] ?? "", /\s(?:r:\w+|o:relid)="(.*?)"/g);
    return [
      ...links.flatMap(({ part }) => (part && !names.has(part) ? [`${owner} links to no ${part}`] : [])),
      ...used.flatMap((id) => (links.some((link) => link.id === id) ? [] : [`${owner} has no link "${id}"`])),
      ...repeated(links.map((link) => link.id)).map((id) => `${owner} has link ${id} twice`),
    ];
  });
}

function untypedParts(bytes: Uint8Array): string[] {
  const types = xmlParts(bytes)["[Content_Types].xml"].toLowerCase();
  const isTyped = (name: string) =>
    types.includes(`partname="/${name}"`) || types.includes(`extension="${name.split(".").at(-1)}"`);
  return Object.keys(unzipSync(bytes))
    .filter((name) => !/^\[|\/$/.test(name) && !isTyped(name.toLowerCase()))
    .map((name) => `${name} has no content type`);
}

function repeated(values: string[]): string[] {
  return values.toSorted().filter((value, index, sorted) => value === sorted[index - 1]);
}

const definition = (element: string, id = "w:id") => new RegExp(`<${element}\\s[^>]*?\\b${id}="(.*?)"`, "g");

/** For each kind of id: where it is defined, and where it is used. */
const IDS: Record<string, [RegExp, RegExp?]> = {
  style: [definition("w:style", "w:styleId"), definition("w:(?:[pr]Style|tblStyle|basedOn|link)", "w:val")],
  list: [definition("w:num", "w:numId"), /<w:numId w:val="([1-9]\d*)"/g],
  "list definition": [definition("w:abstractNum", "w:abstractNumId"), definition("w:abstractNumId", "w:val")],
  "list identity": [definition("w:nsid", "w:val")],
  footnote: [definition("w:footnote"), definition("w:footnoteReference")],
  endnote: [definition("w:endnote"), definition("w:endnoteReference")],
  comment: [definition("w:comment"), definition("w:comment(?:Reference|RangeStart)")],
  bookmark: [definition("w:bookmarkStart"), definition("w:bookmarkEnd")],
  "bookmark name": [definition("w:bookmarkStart", "w:name"), definition("w:hyperlink", "w:anchor")],
  revision: [definition("w:(?:ins|del|moveFrom|moveTo|[pr]PrChange)")],
  control: [definition("w:id", "w:val")],
  drawing: [definition("wp:docPr", "id")],
  paragraph: [definition("w:p", "w14:paraId")],
};

function idFaults(bytes: Uint8Array): string[] {
  const xml = Object.entries(xmlParts(bytes))
    .filter(([name]) => /^word\/(?!stylesWithEffects)[^/]*$/.test(name))
    .map(([, part]) => part.replace(/<mc:Fallback.*?<\/mc:Fallback>/gs, ""))
    .join("");
  return Object.entries(IDS).flatMap(([kind, [defines, uses]]) => {
    const defined = captures(xml, defines);
    const missing = uses ? captures(xml, uses).filter((id) => !defined.includes(id)) : [];
    return [
      ...repeated(defined).map((id) => `${kind} ${id} exists twice`),
      ...missing.map((id) => `${kind} ${id} is missing`),
    ];
  });
}

/** Links that lead nowhere, parts without a type, and ids that are missing or exist twice. */
export function packageFaults(bytes: Uint8Array): string[] {
  return [...new Set([...danglingLinks(bytes), ...untypedParts(bytes), ...idFaults(bytes)])];
}

/** Whether every tag is closed in order, and no `<` or `&` stands bare in text. */
export function isWellFormed(xml: string): boolean {
  const open: string[] = [];
  const text = xml.replace(
    /<\?.*?\?>|<(\/?)([\w:.-]+)(?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s*(\/?)>/gs,
    (_, closes, name, empty) => {
      if (closes) return open.pop() === name ? "" : "<";
      if (name && !empty) open.push(name);
      return "";
    },
  );
  return open.length === 0 && !/<|&(?!#?\w+;)/.test(text);
}
