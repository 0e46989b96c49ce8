// The editor does not say where the user typed, so that is worked out by comparing two states.
import { paragraphTextOf, type OoxmlPackage } from "@docx-editor.dev/core/store";
import { findElement, partOf } from "./draft";
import { paragraphsOf, type Placed } from "./paragraphs";
import type { Change, Story, Stretch } from "./spans";
import { allStories } from "./stories";

export function changesBetween(before: OoxmlPackage, after: OoxmlPackage, cursor: Stretch): Change[] {
  return allStories(after).flatMap((story) => {
    const old = findElement(before, story);
    if (!old || old === findElement(after, story)) return [];
    return changeIn(story, before, after, cursor.story === story ? cursor.end : undefined) ?? [];
  });
}

function changeIn(
  story: Story,
  before: OoxmlPackage,
  after: OoxmlPackage,
  cursor?: number,
): Change | undefined {
  const [old, fresh] = [paragraphsOf(before, story), paragraphsOf(after, story)];
  const [head, tail] = sharedEnds(old, fresh, (a, b) => a?.node === b?.node);
  const offset = head === 0 ? 0 : (old[head - 1]?.end ?? 0) + 1;
  const a = joined(before, old.slice(head, old.length - tail));
  const b = joined(after, fresh.slice(head, fresh.length - tail));
  if (a === b) return undefined;
  let [prefix, suffix] = sharedEnds(a, b, (x, y) => x === y);
  // An "a" typed before "ab" looks the same as one typed after its "a". The cursor tells them apart.
  const slide = cursor === undefined ? 0 : offset + b.length - suffix - cursor;
  if (slide > 0 && slide <= prefix && a.endsWith(b.slice(-suffix - slide))) {
    prefix -= slide;
    suffix += slide;
  }
  return {
    story,
    start: offset + prefix,
    end: offset + a.length - suffix,
    length: b.length - prefix - suffix,
  };
}

function joined(pkg: OoxmlPackage, paragraphs: Placed[]): string {
  return paragraphs.map(({ id }) => `${paragraphTextOf(partOf(pkg, id), id)}\r`).join("");
}

/** How many items the two lists share at their start and, apart from those, at their end. */
function sharedEnds<T>(a: ArrayLike<T>, b: ArrayLike<T>, same: (a?: T, b?: T) => boolean): [number, number] {
  const limit = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < limit && same(a[head], b[head])) head++;
  while (head + tail < limit && same(a[a.length - 1 - tail], b[b.length - 1 - tail])) tail++;
  return [head, tail];
}
