import { contentControlsIn, type OoxmlElement } from "@docx-editor.dev/core/store";
import { apply, attempt, elementOf, type Draft } from "./draft";
import { childrenOf, descendants } from "./nodes";
import { ancestorsOf, paragraphAt, paragraphsIn, stretchOf, type Placed } from "./paragraphs";
import type { Stretch } from "./spans";

/** Removes the controls that the stretch overlaps entirely, but not one whose content it exactly is. */
export function unwrapControls(draft: Draft, { story, start, end }: Stretch): void {
  if (start === end) return;
  for (const { node } of contentControlsIn(elementOf(draft.pkg, story))) {
    const own = stretchOf(draft.pkg, story, node);
    if (own && start <= own.start && own.end <= end && own.start < end && own.end - own.start < end - start)
      apply(draft, story, { op: "removeContentControl", controlId: node.id, keepContent: true });
  }
}

/** Deletes what Word would: text, whole paragraphs and whole tables, but no cell and no last mark. */
export function deleteStretch(draft: Draft, stretch: Stretch): void {
  const { story, start, end } = stretch;
  if (start === end) return;
  const [first, last] = [paragraphAt(draft.pkg, story, start), paragraphAt(draft.pkg, story, end)];
  const touched = paragraphsIn(draft.pkg, stretch);
  const removed = deleteTables(draft, stretch);
  for (const paragraph of touched.filter(({ id }) => !removed.has(id))) {
    const isCovered = start <= paragraph.start && paragraph.end < end;
    if (!isCovered || !removeParagraph(draft, paragraph)) deleteText(draft, paragraph, stretch);
  }
  // The editor refuses to join across the edge of a cell, and Word leaves the mark there too.
  if (first !== last && first.start < start)
    attempt(draft, story, { op: "joinParagraphs", firstId: first.id, secondId: last.id });
}

/** Gives the ids of the paragraphs that went with the tables. */
function deleteTables(draft: Draft, { story, start, end }: Stretch): Set<string> {
  const coveredIn = (parent: OoxmlElement): OoxmlElement[] =>
    descendants(parent, "tbl").flatMap((table) => {
      const own = stretchOf(draft.pkg, story, table);
      const isCovered = own && start <= own.start && own.end < end && own.end + 1 - own.start < end - start;
      return isCovered ? [table] : coveredIn(table);
    });
  const covered = coveredIn(elementOf(draft.pkg, story));
  for (const { id } of covered) apply(draft, story, { op: "deleteBlock", blockId: id });
  return new Set(covered.flatMap((table) => descendants(table, "p").map(({ id }) => id)));
}

function removeParagraph(draft: Draft, { story, id, start, end }: Placed): boolean {
  const [parent] = ancestorsOf(draft.pkg, id);
  const blocks = parent ? childrenOf(parent).filter(({ localName }) => /^(p|tbl|sdt)$/.test(localName)) : [];
  // The last paragraph of a story or cell is only emptied. Once empty it goes, if another can end it.
  const mustStay = blocks.at(-1)?.id === id && (start < end || blocks.at(-2)?.localName !== "p");
  return !mustStay && !attempt(draft, story, { op: "deleteBlock", blockId: id });
}

function deleteText(draft: Draft, paragraph: Placed, stretch: Stretch): void {
  const start = Math.max(stretch.start, paragraph.start) - paragraph.start;
  const end = Math.min(stretch.end, paragraph.end) - paragraph.start;
  if (start < end) apply(draft, paragraph.story, { op: "deleteText", paragraphId: paragraph.id, start, end });
}
