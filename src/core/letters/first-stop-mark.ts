import { paragraphXml } from "../docx/blank";
import { textOf } from "../docx/body";
import { findTokens } from "../templates/syntax";
import { LITERAL_TAG, STOP_MARK } from "../text/inline";
import type { Passage } from "./passage";

/** The spelling of the first stop mark in these body elements, if a plain search would find that one first. */
export function firstStopMarkIn(elements: string[]): string | undefined {
  const xml = elements.join("");
  const text = textOf(xml);
  const stop = findTokens(text, "block").find((token) => token.kind === "stop");
  // Word's search does not pass over data that we have fenced in.
  const searched = textOf(xml.replaceAll(LITERAL_TAG, ""));
  const count = (within: string): number => within.split(STOP_MARK).length;
  return stop?.from === text.indexOf(STOP_MARK) && count(searched) === count(text) ? stop.source : undefined;
}

export function firstStopMark(passages: Passage[]): string | undefined {
  return firstStopMarkIn(
    passages.flatMap((passage) =>
      "paragraphs" in passage ? passage.paragraphs.map((line) => paragraphXml(line)) : passage.elements,
    ),
  );
}
