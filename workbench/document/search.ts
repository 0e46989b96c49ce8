import type { OoxmlPackage } from "@docx-editor.dev/core/store";
import { charactersIn, paragraphsIn } from "./paragraphs";
import { notModelled, refusal } from "./refusal";
import type { Stretch } from "./spans";

const MAX_SEARCH_LENGTH = 255;

const CHARACTER_CODES: Record<string, string> = { "^": "^", t: "\t", l: "\v", s: "\u00a0" };
const OTHER_CODES = /[pmbnw?#$dgefa+=~\-\d]/;

export function search(pkg: OoxmlPackage, scope: Stretch, text: string, matchCase: boolean): Stretch[] {
  const escaped = literal(text).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const pattern = new RegExp(escaped, matchCase ? "g" : "gi");
  return paragraphsIn(pkg, scope).flatMap((paragraph) => {
    const texts = charactersIn(pkg, paragraph, scope).map((character) => character.text);
    const first = Math.max(paragraph.start, scope.start);
    const positions = texts.flatMap((shown, at) => Array<number>(shown.length).fill(first + at));
    return [...texts.join("").matchAll(pattern)].map(({ index, 0: match }) => ({
      story: scope.story,
      start: positions[index] ?? first,
      end: (positions[index + match.length - 1] ?? first) + 1,
    }));
  });
}

/** A caret starts a code even without wildcards, so text from a document must double it. */
function literal(text: string): string {
  if (text === "" || text.length > MAX_SEARCH_LENGTH)
    throw refusal(
      "SearchStringInvalidOrTooLong",
      `The search text needs 1 to ${MAX_SEARCH_LENGTH} characters.`,
    );
  return text.replace(/\^(.?)/gs, (code, letter: string) => {
    const character = CHARACTER_CODES[letter];
    if (character) return character;
    if (OTHER_CODES.test(letter)) throw notModelled(`the search code ${code}`);
    throw refusal("SearchStringInvalidOrTooLong", `${code} is not a search code. Write a caret as ^^.`);
  });
}
