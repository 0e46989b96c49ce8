import { fromBase64 } from "../files/base64";
import { damaged, pack } from "../files/zip-entry";
import { CONTENT_TYPES, EMPTY_CONTENT_TYPES, registerPart } from "./content-types";
import { Package } from "./package";
import { attribute, contentOf, findElement, findElements, XML_DECLARATION } from "./xml";

/** Turns the single XML text in which Word's API hands out a document (Flat OPC) into a DOCX. */
export function flatToDocx(flat: string): Uint8Array {
  const parts = new Package();
  parts.setXml(CONTENT_TYPES, EMPTY_CONTENT_TYPES);
  for (const part of findElements(flat, "pkg:part")) {
    const name = (attribute(part.tag, "pkg:name") ?? "").slice(1);
    const xml = findElement(part.xml, "pkg:xmlData");
    const binary = findElement(part.xml, "pkg:binaryData");
    if (xml) parts.setXml(name, XML_DECLARATION + contentOf(xml).trim());
    else if (binary) parts.addPacked(name, pack(name, binaryData(name, contentOf(binary))));
    registerPart(parts, name, attribute(part.tag, "pkg:contentType") ?? "application/xml");
  }
  return parts.toBytes();
}

function binaryData(name: string, base64: string): Uint8Array {
  try {
    return fromBase64(base64);
  } catch {
    throw damaged(`„${name}“ ist unlesbar`);
  }
}
