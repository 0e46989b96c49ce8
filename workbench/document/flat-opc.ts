// Flat OPC is a DOCX as one XML text, which is what getOoxml gives and insertOoxml takes.
import { escapeXmlAttribute, resolveContentTypeOf, type OoxmlPackage } from "@docx-editor.dev/core/store";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { fromBase64, toBase64 } from "../base64";
import { readDocx, writeDocx } from "./files";
import { refusal } from "./refusal";

export const PKG = "http://schemas.microsoft.com/office/2006/xmlPackage";
const RELATIONSHIPS = "application/vnd.openxmlformats-package.relationships+xml";
const TYPES_FILE = "[Content_Types].xml";

const PROPERTIES = /(^|\/)docProps\//;
const MARGINS = /(^|\/)(header|footer)[^/]*\.xml(\.rels)?$/;

const parse = (xml: string): Document => new DOMParser().parseFromString(xml, "application/xml");
const serialize = (node: Node): string => new XMLSerializer().serializeToString(node);

export function toFlatOpc(pkg: OoxmlPackage, withMargins: boolean): string {
  const omitted = (name: string): boolean => PROPERTIES.test(name) || (!withMargins && MARGINS.test(name));
  const parts = Object.entries(unzipSync(writeDocx(pkg)))
    .filter(([name]) => name !== TYPES_FILE && !name.endsWith("/") && !omitted(name))
    .map(([name, bytes]) => {
      const type = name.endsWith(".rels") ? RELATIONSHIPS : (resolveContentTypeOf(pkg, `/${name}`) ?? "");
      const data =
        type.endsWith("xml") && !type.startsWith("image/")
          ? `<pkg:xmlData>${withoutReferences(strFromU8(bytes), omitted, withMargins)}</pkg:xmlData>`
          : `<pkg:binaryData>${toBase64(bytes)}</pkg:binaryData>`;
      return `<pkg:part pkg:name="/${escapeXmlAttribute(name)}" pkg:contentType="${type}">${data}</pkg:part>`;
    });
  return `<?xml version="1.0" standalone="yes"?>\n<pkg:package xmlns:pkg="${PKG}">${parts.join("")}</pkg:package>`;
}

function withoutReferences(xml: string, omitted: (name: string) => boolean, withMargins: boolean): string {
  const root = parse(xml).documentElement;
  for (const relationship of root.querySelectorAll("Relationship"))
    if (omitted(relationship.getAttribute("Target") ?? "")) relationship.remove();
  if (!withMargins)
    root.querySelectorAll("headerReference, footerReference").forEach((node) => node.remove());
  return serialize(root);
}

export function fromFlatOpc(xml: string): OoxmlPackage {
  const flat = parse(xml);
  const parts = [...flat.getElementsByTagNameNS(PKG, "part")].map((part) => ({
    name: part.getAttributeNS(PKG, "name") ?? "",
    type: part.getAttributeNS(PKG, "contentType") ?? "",
    bytes: contentOf(part),
  }));
  if (parts.length === 0 || flat.querySelector("parsererror"))
    throw refusal("GeneralException", "The text is not a flat OPC package.");
  const overrides = parts.map(
    ({ name, type }) =>
      `<Override PartName="${escapeXmlAttribute(name)}" ContentType="${escapeXmlAttribute(type)}"/>`,
  );
  const types = `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${overrides.join("")}</Types>`;
  const files = Object.fromEntries(parts.map(({ name, bytes }) => [name.slice(1), bytes]));
  return readDocx(zipSync({ [TYPES_FILE]: strToU8(types), ...files }, { level: 0 }));
}

function contentOf(part: Element): Uint8Array {
  const root = part.firstElementChild?.firstElementChild;
  return root ? strToU8(serialize(root)) : fromBase64(part.textContent);
}
