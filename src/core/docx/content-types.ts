import type { Package } from "./package";
import { appendToRoot, attribute, escapeXml, findElements, XML_DECLARATION } from "./xml";

export const CONTENT_TYPES = "[Content_Types].xml";

export const EMPTY_CONTENT_TYPES =
  `${XML_DECLARATION}<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">` +
  '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
  '<Default Extension="xml" ContentType="application/xml"/></Types>';

export function wordContentType(kind: string): string {
  return `application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml`;
}

export function contentTypeOf(docx: Package, part: string): string | undefined {
  const xml = docx.xml(CONTENT_TYPES);
  const find = (element: string, key: string, wanted: string): string | undefined =>
    findElements(xml, element).find(({ tag }) => attribute(tag, key)?.toLowerCase() === wanted.toLowerCase())
      ?.tag;
  const tag =
    find("Override", "PartName", `/${part}`) ?? find("Default", "Extension", part.replace(/.*\./, ""));
  return tag && attribute(tag, "ContentType");
}

export function registerPart(docx: Package, part: string, contentType: string): void {
  if (contentTypeOf(docx, part) === contentType) return;
  const override = `<Override PartName="/${escapeXml(part)}" ContentType="${escapeXml(contentType)}"/>`;
  docx.update(CONTENT_TYPES, (xml) => appendToRoot(xml, override));
}
