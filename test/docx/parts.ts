// Adds to the small documents of `support/docx` what only the engine's own tests need.
import { edited, withFiles, xmlParts } from "./inspect";

const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PICTURE = "http://schemas.openxmlformats.org/drawingml/2006/picture";
const ROOTS = { header: "hdr", footer: "ftr" };

export const MAIN = "word/document.xml";

/** A PNG of one pixel. Readers ignore what follows its end, so `mark` tells several apart. */
export const png = (mark: string) =>
  Buffer.concat([
    Buffer.from(
      "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==",
      "base64",
    ),
    Buffer.from(mark),
  ]);

export function withLink(bytes: Uint8Array, id: string, kind: string, target: string, owner = "document") {
  const list = `word/_rels/${owner}.xml.rels`;
  const mode = target.includes(":") ? ' TargetMode="External"' : "";
  const old =
    xmlParts(bytes)[list] ??
    '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"></Relationships>';
  const link = `<Relationship Id="${id}" Type="${OFFICE}/${kind}" Target="${target}"${mode}/>`;
  return withFiles(bytes, { [list]: old.replace("</Relationships>", `${link}$&`) });
}

export function withFile(bytes: Uint8Array, name: string, type: string, content: string | Uint8Array) {
  return edited(withFiles(bytes, { [name]: content }), "[Content_Types].xml", (xml) =>
    xml.replace("</Types>", `<Override PartName="/${name}" ContentType="${type}"/>$&`),
  );
}

/** Adds `word/<name>.xml`, whose relationship id is `name` too. */
export function withPart(bytes: Uint8Array, kind: string, content: string, name = kind): Uint8Array {
  const namespaces = /<w:document([^>]*)>/.exec(xmlParts(bytes)[MAIN])![1];
  const root = `w:${ROOTS[kind] ?? kind}`;
  const type = `application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml`;
  const added = withFile(bytes, `word/${name}.xml`, type, `<${root}${namespaces}>${content}</${root}>`);
  return withLink(added, name, kind, `${name}.xml`);
}

/** Adds the file that `PICTURE_RUN` shows. */
export function withPicture(bytes: Uint8Array, content: Uint8Array, owner?: string): Uint8Array {
  const added = withFile(bytes, "word/media/image1.png", "image/png", content);
  return withLink(added, "rId1", "image", "media/image1.png", owner);
}

export const PICTURE_RUN =
  '<w:r><w:drawing><wp:inline><wp:extent cx="90000" cy="90000"/><wp:docPr id="1" name="Bild"/><a:graphic>' +
  `<a:graphicData uri="${PICTURE}"><pic:pic xmlns:pic="${PICTURE}"><pic:nvPicPr><pic:cNvPr id="0" name="Bild"/>` +
  '<pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="rId1"/></pic:blipFill><pic:spPr/></pic:pic>' +
  "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>";

export const control = (properties: string, content: string) =>
  `<w:sdt><w:sdtPr>${properties}</w:sdtPr><w:sdtContent>${content}</w:sdtContent></w:sdt>`;

export const bookmark = (name: string, content = "", id = 0) =>
  `<w:bookmarkStart w:id="${id}" w:name="${name}"/>${content}<w:bookmarkEnd w:id="${id}"/>`;

export const tracked = (kind: string, content: string, id = 1) =>
  `<w:${kind} w:id="${id}" w:author="Stern">${content}</w:${kind}>`;

export const fieldBorder = (type: string) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;

export const field = (code: string, result: string) =>
  fieldBorder("begin") + code + fieldBorder("separate") + result + fieldBorder("end");

export const instruction = (code: string) => `<w:r><w:instrText>${code}</w:instrText></w:r>`;

export const note = (kind: string, content: string, id = 1) =>
  `<w:${kind} w:id="${id}"${kind === "comment" ? ' w:author="Stern"' : ""}>${content}</w:${kind}>`;

export const noteMark = (kind: string, id = 1) => `<w:r><w:${kind}Reference w:id="${id}"/></w:r>`;

/** The same document in the strict dialect of ISO 29500. */
export function asStrict(bytes: Uint8Array): Uint8Array {
  const strict = (xml: string) =>
    xml
      .replace(
        /schemas.openxmlformats.org\/(wordprocessingml|officeDocument|drawingml)\/2006/g,
        "purl.oclc.org/ooxml/$1",
      )
      .replace("<w:document ", '$&w:conformance="strict" ');
  const parts = Object.entries(xmlParts(bytes)).map(([name, xml]) => [name, strict(xml)]);
  return withFiles(bytes, Object.fromEntries(parts));
}

export const withMainType = (bytes: Uint8Array, type: string) =>
  edited(bytes, "[Content_Types].xml", (xml) => xml.replace(/[^"]*document\.main\+xml/, type));
