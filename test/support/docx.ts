// Builds small documents and reads them back, without the engine under test.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

const OPC = "http://schemas.openxmlformats.org/package/2006";
const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006";
const SHAPE = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape";
const NAMESPACES = `xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
  xmlns:r="${OFFICE}/relationships" xmlns:wps="${SHAPE}" xmlns:v="urn:schemas-microsoft-com:vml"
  xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"
  xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"
  xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"`;
const ROOTS = { header: "hdr", styles: "styles", footnotes: "footnotes" };

export const run = (text: string, format = "") =>
  `<w:r><w:rPr>${format}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;

/** A paragraph of plain text or, if it starts with `<`, of XML. */
export const p = (content = "") => `<w:p>${/^(<|$)/.test(content) ? content : run(content)}</w:p>`;

export const table = (...cells: string[]) =>
  `<w:tbl><w:tblPr/><w:tblGrid>${'<w:gridCol w:w="3000"/>'.repeat(cells.length)}</w:tblGrid>
  <w:tr>${cells.map((cell) => `<w:tc>${p(cell)}</w:tc>`).join("")}</w:tr></w:tbl>`;

export const stopMark = (title: string) =>
  `<w:sdt><w:sdtPr><w:alias w:val="${title}"/><w:tag w:val="stop"/><w:temporary/></w:sdtPr>` +
  `<w:sdtContent>${run("??", '<w:highlight w:val="yellow"/>')}</w:sdtContent></w:sdt>`;

export const textBox = (text: string) => `<w:r><mc:AlternateContent><mc:Choice Requires="wps"><w:drawing>
  <wp:anchor simplePos="0" relativeHeight="1" behindDoc="0" locked="0" layoutInCell="1" allowOverlap="1">
  <wp:simplePos x="0" y="0"/><wp:positionH relativeFrom="page"><wp:posOffset>4000000</wp:posOffset></wp:positionH>
  <wp:positionV relativeFrom="page"><wp:posOffset>2000000</wp:posOffset></wp:positionV>
  <wp:extent cx="2000000" cy="900000"/><wp:wrapNone/><wp:docPr id="1" name="Box"/>
  <a:graphic><a:graphicData uri="${SHAPE}"><wps:wsp><wps:cNvSpPr txBox="1"/><wps:spPr/>
  <wps:txbx><w:txbxContent>${p(text)}</w:txbxContent></wps:txbx><wps:bodyPr/></wps:wsp></a:graphicData></a:graphic>
  </wp:anchor></w:drawing></mc:Choice><mc:Fallback><w:pict><v:shape><v:textbox>
  <w:txbxContent>${p(text)}</w:txbxContent></v:textbox></v:shape></w:pict></mc:Fallback></mc:AlternateContent></w:r>`;

export const HEADER_REFERENCE = '<w:headerReference w:type="default" r:id="header"/>';

/** `parts` holds the content of further parts. A header is given to the last section unless the body names it. */
export function docx(body: string, parts: Partial<typeof ROOTS> = {}, main = "document"): Uint8Array {
  const names = Object.keys(parts) as (keyof typeof ROOTS)[];
  const type = (name: string, kind: string) =>
    `<Override PartName="/word/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml"/>`;
  const link = (kind: string, target: string) =>
    `<Relationship Id="${kind}" Type="${OFFICE}/relationships/${kind}" Target="${target}.xml"/>`;
  const links = (all: string[]) =>
    `<Relationships xmlns="${OPC}/relationships">${all.join("")}</Relationships>`;
  const section = `<w:sectPr>${parts.header && !body.includes(HEADER_REFERENCE) ? HEADER_REFERENCE : ""}</w:sectPr>`;
  const files = [
    [
      "[Content_Types].xml",
      `<Types xmlns="${OPC}/content-types">
      <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
      ${type(main, "document.main")}${names.map((name) => type(name, name)).join("")}</Types>`,
    ],
    ["_rels/.rels", links([link("officeDocument", `word/${main}`)])],
    [`word/_rels/${main}.xml.rels`, links(names.map((name) => link(name, name)))],
    [`word/${main}.xml`, `<w:document ${NAMESPACES}><w:body>${body}${section}</w:body></w:document>`],
    ...names.map((name) => [
      `word/${name}.xml`,
      `<w:${ROOTS[name]} ${NAMESPACES}>${parts[name]}</w:${ROOTS[name]}>`,
    ]),
  ];
  return zipSync(
    Object.fromEntries(files.map(([name, xml]) => [name, strToU8(xml.replace(/>\s+</g, "><"))])),
  );
}

export const base64 = (bytes: Uint8Array) => Buffer.from(bytes).toString("base64");

export const partOf = (bytes: Uint8Array, name = "word/document.xml") =>
  strFromU8(unzipSync(bytes)[name] ?? new Uint8Array());

const ENTITIES = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&apos;": "'", "&amp;": "&" };

/** The text of each paragraph of a part. A text box's paragraphs come before the rest of their host. */
export function linesOf(bytes: Uint8Array, name?: string): string[] {
  const xml = partOf(bytes, name).replace(/<w:tabs>.*?<\/w:tabs>|<w:p(?: [^>]*)?\/>/gs, (found) =>
    found.startsWith("<w:tabs") ? "" : "</w:p>",
  );
  const textOf = (paragraph: string) =>
    [...paragraph.matchAll(/<w:t(?: [^>]*)?>([^<]*)|<w:(tab|br)\/>/g)]
      .map(([, text, kind]) => text ?? (kind === "tab" ? "\t" : "\n"))
      .join("")
      .replace(/&\w+;/g, (entity) => ENTITIES[entity]);
  return xml.split("</w:p>").slice(0, -1).map(textOf);
}
