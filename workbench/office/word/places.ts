// What bodies, paragraphs, ranges and content controls share: they all lie somewhere in a story.
import type { Draft, Span, Stretch } from "../../document/model";
import type { Members } from "../collection";
import { model } from "../connection";
import { notModelled, oneOf } from "../errors";

export type SearchOptions = Parameters<Word.Body["search"]>[1];

/** Makes a stretch of the present text follow later changes. */
export function pin(draft: Draft, { story, start, end }: Stretch): Span {
  return model().spanOf(draft, story, start, end);
}

export const startOf = (stretch: Stretch): Stretch => ({ ...stretch, end: stretch.start });

export const endOf = (stretch: Stretch): Stretch => ({ ...stretch, start: stretch.end });

/** For `getRange`. `mark` is 1 where a paragraph mark follows the content and belongs to the object. */
export function rangeAt(draft: Draft, content: Stretch, location = "Whole", mark: 0 | 1 = 0): Span {
  const whole = { ...content, end: content.end + mark };
  const places = {
    Whole: whole,
    Content: content,
    Start: startOf(content),
    End: endOf(content),
    After: endOf(whole),
  };
  const place = places[oneOf(location, ["Whole", "Content", "Start", "End", "After"])];
  // There is no place after the last paragraph mark.
  const last = model().endOf(draft.pkg, content.story);
  return pin(draft, place.start > last ? { ...place, start: last, end: last } : place);
}

export function select(draft: Draft, content: Stretch, mode = "Select"): void {
  const location = oneOf(mode, ["Select", "Start", "End"]);
  draft.selection = rangeAt(draft, content, location === "Select" ? "Content" : location);
}

/** What an insertion replaces. */
export function insertionAt(content: Stretch, location: string): Stretch {
  const places = { Replace: content, Start: startOf(content), End: endOf(content) };
  return places[oneOf(location, ["Replace", "Start", "End"])];
}

/** The hits are those at the search's place in the batch, however late they are loaded. */
export function search(
  draft: Draft,
  scope: Stretch,
  text: string,
  options: SearchOptions = {},
): Members<Span> {
  const [other] = Object.entries(options).find(([name, value]) => name !== "matchCase" && value) ?? [];
  if (other) throw notModelled(`the search option ${other}`);
  const hits = model().search(draft.pkg, scope, text, options.matchCase === true);
  const spans = hits.map((hit) => pin(draft, hit));
  return () => spans;
}
