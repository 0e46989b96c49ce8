import {
  findNode,
  paragraphOffsetIndex,
  paragraphTextOf,
  type OoxmlParagraphNode,
  type OoxmlPart,
} from "@docx-editor.dev/core/store";
import { descendants, textIn } from "./nodes";

/** What Word shows for one of the editor's positions. A whole field has one position, a picture too. */
export interface Character {
  text: string;
  /** Marked as a tracked deletion. */
  deleted: boolean;
}

const OBJECT = "\ufffc";
const NOTE_MARK = "\u0002";

const cache = new WeakMap<OoxmlParagraphNode, Character[]>();

export function charactersOf(part: OoxmlPart, paragraph: OoxmlParagraphNode): Character[] {
  const characters = cache.get(paragraph) ?? read(part, paragraph);
  cache.set(paragraph, characters);
  return characters;
}

function read(part: OoxmlPart, paragraph: OoxmlParagraphNode): Character[] {
  const index = paragraphOffsetIndex(paragraph);
  const deletions = descendants(paragraph, "del", "moveFrom").flatMap((node) => index.spanOf(node) ?? []);
  const units = (paragraphTextOf(part, paragraph.id) ?? "").replaceAll("\n", "\v").split("");
  for (const { node, start, formatRunIds = [] } of index.segments) {
    if (node.kind === "textValue" || units[start] !== OBJECT) continue;
    const isNote = node.kind === "noteReference" || node.kind === "noteRef";
    units[start] = isNote ? NOTE_MARK : fieldResult(part, formatRunIds);
  }
  return units.map((text, at) => ({
    text,
    deleted: deletions.some(({ start, end }) => start <= at && at < end),
  }));
}

function fieldResult(part: OoxmlPart, runIds: readonly string[]): string {
  const runs = runIds.flatMap((id) => findNode(part, id) ?? []);
  return runs.flatMap((run) => descendants(run, "t").map(textIn)).join("");
}
