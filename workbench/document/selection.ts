import type { PaginatedSurface } from "@docx-editor.dev/core/editor";
import {
  formatNoteScopeId,
  noteIdOf,
  resolveHeaderFooterResolutionBySection,
  textboxStoriesInPart,
  type OoxmlPackage,
} from "@docx-editor.dev/core/store";
import { elementOf, findElement, MAIN_STORY, partOf } from "./draft";
import { ancestorsOf, paragraphAt, paragraphsOf } from "./paragraphs";
import type { Story, Stretch } from "./spans";

type Scope = ReturnType<PaginatedSurface["activeScope"]>;

const STORY_ROOTS = ["hdr", "ftr", "footnote", "endnote", "txbxContent"];

export function readSelection(surface: PaginatedSurface): Stretch {
  const pkg = surface.session.currentPackage();
  const { anchor, head } = surface.state().selection;
  if (!findElement(pkg, head.paragraphId)) return { story: MAIN_STORY, start: 0, end: 0 };
  const root = ancestorsOf(pkg, head.paragraphId).find(({ localName }) => STORY_ROOTS.includes(localName));
  const story = root?.id ?? MAIN_STORY;
  const positions = [anchor, head].map(
    ({ paragraphId, offset }) =>
      (paragraphsOf(pkg, story).find(({ id }) => id === paragraphId)?.start ?? 0) + offset,
  );
  return { story, start: Math.min(...positions), end: Math.max(...positions) };
}

export function showSelection(surface: PaginatedSurface, { story, start, end }: Stretch): void {
  const pkg = surface.session.currentPackage();
  const position = (at: number): { paragraphId: string; offset: number } => {
    const paragraph = paragraphAt(pkg, story, at);
    return { paragraphId: paragraph.id, offset: Math.min(at, paragraph.end) - paragraph.start };
  };
  const scope = scopeOf(pkg, story);
  if (!scope) return;
  if (readSelection(surface).story !== story || scope.kind !== surface.activeScope().kind)
    surface.setActiveScope(scope);
  surface.setSelection({ anchor: position(start), head: position(end) });
  surface.revealPosition(position(start));
}

/** The editor takes a selection only in the story that it has entered. */
function scopeOf(pkg: OoxmlPackage, story: Story): Scope | undefined {
  if (story === MAIN_STORY) return { kind: "body" };
  const [root, part] = [elementOf(pkg, story), partOf(pkg, story)];
  if (root.localName === "footnote" || root.localName === "endnote")
    return { kind: "note", id: formatNoteScopeId(root.localName, noteIdOf(root) ?? 0) };
  const rId = resolveHeaderFooterResolutionBySection(pkg)
    .flatMap(({ headers, footers }) => [...headers.values(), ...footers.values()])
    .find(({ partName }) => partName === part.name)?.rId;
  const owner = rId === undefined ? undefined : ({ kind: "headerFooter", rId } as const);
  const box = textboxStoriesInPart(part).find((candidate) => candidate.root.id === story);
  if (!box) return owner;
  return {
    kind: "frame",
    id: story,
    drawingNodeId: box.drawingNodeId,
    hostParagraphId: box.hostParagraphId,
    owner,
  };
}
