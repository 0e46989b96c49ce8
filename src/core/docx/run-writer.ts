import type { Picture } from "../files/barcode";
import { LITERAL_TAG, MAX_TITLE_LENGTH, plainText, STOP_TAG, type Inline } from "../text/inline";
import { escapeXml } from "./xml";

/** Adds a picture to the story being written, and returns the `w:drawing` that shows it. */
export type PlacePicture = (picture: Picture) => string;

const OPEN_TEXT = '<w:t xml:space="preserve">';
const BREAKS = /\r\n|[\n\r\v\t\u2028\u2029]/g;

function textXml(text: string): string {
  if (text === "") return "";
  if (text.search(BREAKS) < 0) return `${OPEN_TEXT}${escapeXml(text)}</w:t>`;
  const breaks = text.match(BREAKS) ?? [];
  return text
    .split(BREAKS)
    .map(
      (part, index) =>
        textXml(part) + (breaks[index] ? (breaks[index] === "\t" ? "<w:tab/>" : "<w:br/>") : ""),
    )
    .join("");
}

/**
 * The XML for `content` inside an open run.
 * @param runProperties gives that run's `w:rPr`; where absent, the run cannot be split around a content control
 */
export function inlineXml(
  content: Inline[],
  runProperties?: () => string,
  placePicture?: PlacePicture,
): string {
  let xml = "";
  let text = "";
  for (const inline of content) {
    if (typeof inline === "string") text += inline;
    else if ("picture" in inline) {
      xml += textXml(text) + (placePicture?.(inline.picture) ?? "");
      text = "";
    } else if (runProperties) {
      const run = `<w:r>${runProperties()}`;
      const control = `<w:sdtPr>${controlProperties(inline)}</w:sdtPr><w:sdtContent>${run}${textXml(plainText([inline]))}</w:r></w:sdtContent>`;
      xml += `${textXml(text)}</w:r><w:sdt>${control}</w:sdt>${run}`;
      text = "";
    } else text += plainText([inline]);
  }
  return xml + textXml(text);
}

function controlProperties(inline: { stop: string } | { literal: string }): string {
  if ("literal" in inline) return `<w:tag w:val="${LITERAL_TAG}"/>`;
  // `w:temporary` makes the control vanish as soon as someone types into it.
  const title = escapeXml(inline.stop.slice(0, MAX_TITLE_LENGTH));
  return `<w:alias w:val="${title}"/><w:tag w:val="${STOP_TAG}"/><w:temporary/>`;
}
