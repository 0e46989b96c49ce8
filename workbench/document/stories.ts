import {
  bookmarkNameKey,
  collectNoteReferences,
  findNoteById,
  listBookmarks,
  resolveHeaderFooterResolutionBySection,
  resolveNotesPart,
  storyRootsOf,
  textboxStoriesInPart,
  type OoxmlElement,
  type OoxmlPackage,
} from "@docx-editor.dev/core/store";
import { ABSENT_STORY, elementOf, MAIN_STORY, partOf } from "./draft";
import { attribute, descendants } from "./nodes";
import { paragraphsOf } from "./paragraphs";
import { refusal } from "./refusal";
import type { Story, Stretch } from "./spans";

export interface Shape {
  type: `${Word.ShapeType}`;
  story: Story | undefined;
}

const VARIANTS = { Primary: "default", FirstPage: "first", EvenPages: "even" } as const;

const SHAPE_TYPES: Record<string, Shape["type"]> = {
  picture: "Picture",
  wordprocessingShape: "GeometricShape",
  wordprocessingGroup: "Group",
  wordprocessingCanvas: "Canvas",
};

export function allStories(pkg: OoxmlPackage): Story[] {
  return [...pkg.parts.values()].flatMap((part) => {
    const roots = storyRootsOf(part);
    if (roots.length === 0 || part.name.includes("/glossary/")) return [];
    const own = roots.map(({ kind, root }) => (kind === "body" ? MAIN_STORY : root.id));
    return [...own, ...textboxStoriesInPart(part).map(({ root }) => root.id)];
  });
}

export function sectionCount(pkg: OoxmlPackage): number {
  return resolveHeaderFooterResolutionBySection(pkg).length;
}

/** A section without a header of its own shares the story of the one before it. */
export function marginStory(
  pkg: OoxmlPackage,
  section: number,
  kind: "headers" | "footers",
  type: keyof typeof VARIANTS,
): Story {
  const resolved = resolveHeaderFooterResolutionBySection(pkg)[section];
  if (!resolved) throw refusal("ItemNotFound", "The section is no longer in the document.");
  return resolved[kind].get(VARIANTS[type])?.part.root.id ?? ABSENT_STORY;
}

export function noteStories(pkg: OoxmlPackage, story: Story, kind: "footnote" | "endnote"): Story[] {
  const notes = resolveNotesPart(pkg, kind);
  const own = new Set(paragraphsOf(pkg, story).map(({ id }) => id));
  return collectNoteReferences(partOf(pkg, story))
    .filter(({ noteKind, paragraphId }) => noteKind === kind && own.has(paragraphId))
    .flatMap(({ noteId }) => (notes && findNoteById(notes.root, noteId)?.id) ?? []);
}

export function shapesOf(pkg: OoxmlPackage, story: Story): Shape[] {
  return descendants(elementOf(pkg, story), "anchor", "pict").map(shape);
}

function shape(element: OoxmlElement): Shape {
  const [data] = descendants(element, "graphicData");
  const type = SHAPE_TYPES[(data && attribute(data, "uri"))?.split("/").at(-1) ?? ""] ?? "Unsupported";
  const [box] = type === "Group" || type === "Canvas" ? [] : descendants(element, "txbxContent");
  return { type: box ? "TextBox" : type, story: box?.id };
}

export function tablesOf(pkg: OoxmlPackage, story: Story): string[] {
  return descendants(elementOf(pkg, story), "tbl").map(({ id }) => id);
}

export function inlinePicturesOf(pkg: OoxmlPackage, story: Story): string[] {
  const drawings = descendants(elementOf(pkg, story), "inline");
  return drawings.filter((drawing) => shape(drawing).type === "Picture").map(({ id }) => id);
}

export function findBookmark(pkg: OoxmlPackage, name: string): Stretch | undefined {
  for (const story of allStories(pkg)) {
    const mark = listBookmarks(partOf(pkg, story)).find(
      (b) => bookmarkNameKey(b.name) === bookmarkNameKey(name),
    );
    if (!mark) continue;
    const paragraphs = paragraphsOf(pkg, story);
    const [first, last] = [mark.start, mark.end].map((at) => paragraphs.find((p) => p.id === at.paragraphId));
    if (first && last)
      return { story, start: first.start + mark.start.offset, end: last.start + mark.end.offset };
  }
  return undefined;
}
