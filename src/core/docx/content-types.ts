import type { Package } from "./package";
import { appendToRoot, attribute, elementAt, escapeXml, XML_DECLARATION } from "./xml";

export const CONTENT_TYPES = "[Content_Types].xml";

export const EMPTY_CONTENT_TYPES =
  `${XML_DECLARATION}<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">` +
  '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
  '<Default Extension="xml" ContentType="application/xml"/></Types>';

export function wordContentType(kind: string): string {
  return `application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml`;
}

const KEYS = { PartName: /\sPartName\s*=\s*["']([^"']*)/g, Extension: /\sExtension\s*=\s*["']([^"']*)/g };

/** Only the entry that names the part is parsed, because a file with many pictures asks for each of them. */
function declaredType(docx: Package, key: keyof typeof KEYS, value: string): string | undefined {
  const xml = docx.xml(CONTENT_TYPES);
  const wanted = escapeXml(value).toLowerCase();
  for (const match of xml.matchAll(KEYS[key])) {
    if (match[1]?.toLowerCase() !== wanted) continue;
    return attribute(elementAt(xml, xml.lastIndexOf("<", match.index)).tag, "ContentType");
  }
  return undefined;
}

function extensionOf(part: string): string {
  return part.slice(part.lastIndexOf(".") + 1);
}

export function contentTypeOf(docx: Package, part: string): string | undefined {
  return declaredType(docx, "PartName", `/${part}`) ?? declaredType(docx, "Extension", extensionOf(part));
}

export function registerPart(docx: Package, part: string, contentType: string): void {
  const known = contentTypeOf(docx, part);
  if (known === contentType) return;
  const type = `ContentType="${escapeXml(contentType)}"`;
  const extension = extensionOf(part);
  // Like Word, we declare pictures once for each extension.
  const entry =
    !known && contentType.startsWith("image/") && /^\w+$/.test(extension)
      ? `<Default Extension="${extension}" ${type}/>`
      : `<Override PartName="/${escapeXml(part)}" ${type}/>`;
  docx.update(CONTENT_TYPES, (xml) => appendToRoot(xml, entry));
}
