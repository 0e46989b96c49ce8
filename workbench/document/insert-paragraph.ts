import { insertChildren, normalizeParagraphIdentity, withPart } from "@docx-editor.dev/core/store";
import { adopt, partOf, type Draft } from "./draft";
import { logged, replaceText } from "./edit";
import { childrenOf, withFreshIds } from "./nodes";
import { ancestorsOf, paragraphAt, type Placed } from "./paragraphs";

/** The new paragraph is formatted like the anchor, which keeps its identity on either side. */
export function insertParagraph(
  draft: Draft,
  anchor: Placed,
  text: string,
  side: "Before" | "After",
): Placed {
  const { story } = anchor;
  const start = side === "Before" ? anchor.start : anchor.end + 1;
  if (side === "After") replaceText(draft, { story, start: anchor.end, end: anchor.end }, `\n${text}`);
  else {
    logged(draft, { story, start, end: start }, () => addEmptyBefore(draft, anchor));
    replaceText(draft, { story, start, end: start }, text);
  }
  return paragraphAt(draft.pkg, story, start);
}

/** Splitting at the start would leave the anchor's identity with the new, empty half. */
function addEmptyBefore(draft: Draft, { story, id, node }: Placed): void {
  const part = partOf(draft.pkg, story);
  const [parent = part.root] = ancestorsOf(draft.pkg, id);
  const format = childrenOf(node)
    .filter((child) => child.kind === "paragraphProperties")
    .map((pPr) => ({ ...pPr, children: childrenOf(pPr).filter(({ localName }) => localName !== "sectPr") }));
  const empty = withFreshIds({ ...node, attributes: [], children: format } as typeof node, part.name);
  const index = parent.children.findIndex((child) => child.id === id);
  adopt(draft, insertChildren(part, parent.id, index, [empty]));
  draft.pkg = withPart(draft.pkg, normalizeParagraphIdentity(partOf(draft.pkg, story)));
}
