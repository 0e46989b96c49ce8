import { damaged } from "../files/zip-entry";
import type { Docx } from "./open";
import { readParagraphs } from "./paragraph-reader";
import { applySplices, contentOf, findElement, topElements, withContent, type XmlElement } from "./xml";

function bodyElement(xml: string): XmlElement {
  const body = findElement(xml, "w:body");
  if (!body) throw damaged("der Text des Dokuments fehlt");
  return body;
}

/** The paragraphs, tables and other elements at the top level of the body, without the final section. */
export function readBody({ parts, main }: Docx): string[] {
  const elements = topElements(contentOf(bodyElement(parts.xml(main))));
  return elements.filter((element) => element.name !== "w:sectPr").map((element) => element.xml);
}

export function writeBody({ parts, main }: Docx, elements: string[]): void {
  parts.update(main, (xml) => {
    const body = bodyElement(xml);
    const section = topElements(contentOf(body)).find((element) => element.name === "w:sectPr");
    return applySplices(xml, [{ ...body, xml: withContent(body, elements.join("") + (section?.xml ?? "")) }]);
  });
}

export function isParagraph(element: string | undefined): element is string {
  return element !== undefined && /^<w:p[\s/>]/.test(element);
}

export function textOf(element: string): string {
  return readParagraphs(element)
    .filter((paragraph) => !paragraph.inTextBox)
    .map((paragraph) => paragraph.text)
    .join("\n");
}

/** Holds nothing that would be missed: no text, picture, section or frame. */
export function isBlankParagraph(element: string | undefined): element is string {
  return (
    isParagraph(element) && textOf(element).trim() === "" && !/<w:(?:sectPr|framePr|sdt)[\s/>]/.test(element)
  );
}
