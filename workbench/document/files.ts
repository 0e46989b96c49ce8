import {
  mergeFragmentIntoPackage,
  normalizeParagraphIdentity,
  readOoxmlPackage,
  replaceChildren,
  storyRootsOf,
  withPart,
  writeOoxmlPackage,
  type OoxmlNode,
  type OoxmlPackage,
} from "@docx-editor.dev/core/store";
import { ABSENT_STORY, adopt, apply, elementOf, MAIN_STORY, partOf, type Draft } from "./draft";
import { logged, replaceText } from "./edit";
import { childrenOf, withFreshIds } from "./nodes";
import { endOf, paragraphAt, type Placed } from "./paragraphs";
import { propertiesOf, setProperty, withProperties } from "./properties";
import { refusal } from "./refusal";
import { spanOf, type Span, type Story, type Stretch } from "./spans";

export function readDocx(bytes: Uint8Array): OoxmlPackage {
  // The copy makes bytes from another frame an array of this one.
  const result = readOoxmlPackage(new Uint8Array(bytes));
  if (!result.ok) throw refusal("GeneralException", `The file is not a Word document (${result.reason}).`);
  return result.package;
}

export function writeDocx(pkg: OoxmlPackage): Uint8Array {
  return writeOoxmlPackage(pkg);
}

const everything = ({ pkg }: Draft, story: Story): Stretch => ({ story, start: 0, end: endOf(pkg, story) });

/** Takes over the whole file, with its custom properties in place of the old ones. */
export function loadFile(draft: Draft, file: OoxmlPackage): void {
  logged(draft, everything(draft, MAIN_STORY), () => {
    draft.pkg = [...file.parts.values()]
      .filter((part) => storyRootsOf(part).length > 0)
      .map((part) => normalizeParagraphIdentity({ ...part, root: withFreshIds(part.root, part.name) }))
      .reduce(withPart, file);
  });
  draft.selection = spanOf(draft, MAIN_STORY, 0);
}

/** Takes over text, headers, footers, sections and styles, and leaves the cursor after the text. */
export function replaceDocument(draft: Draft, file: OoxmlPackage, importCustomProperties: boolean): void {
  loadFile(draft, withProperties(file, propertiesOf(draft.pkg)));
  if (importCustomProperties) for (const property of propertiesOf(file)) setProperty(draft, property);
  draft.selection = spanOf(draft, MAIN_STORY, endOf(draft.pkg, MAIN_STORY));
}

/** Brings the file's styles, numbering, pictures and notes into the draft, and gives its blocks. */
function importBlocks(draft: Draft, story: Story, file: OoxmlPackage): OoxmlNode[] {
  const { name } = partOf(draft.pkg, story);
  const merged = mergeFragmentIntoPackage(draft.pkg, file, name);
  if (!merged.ok) throw refusal("GeneralException", `The editor refused the content (${merged.reason}).`);
  draft.pkg = merged.pkg;
  return merged.blocks.map((block) => withFreshIds(block, name));
}

/** As in Word, the file's last paragraph takes the mark, and so the format, of the one it lands in. */
export function insertFile(draft: Draft, stretch: Stretch, file: OoxmlPackage): Span {
  const place = replaceText(draft, stretch, "");
  const { story, start } = place;
  return logged(draft, place, () => {
    const blocks = importBlocks(draft, story, file);
    const host = paragraphAt(draft.pkg, story, start);
    apply(draft, story, { op: "insertFragment", paragraphId: host.id, offset: start - host.start, blocks });
    // The editor leaves the empty first half of the host before a table. Word does not.
    if (start === host.start && blocks[0]?.kind === "table")
      apply(draft, story, { op: "deleteBlock", blockId: paragraphAt(draft.pkg, story, start).id });
  });
}

/** Replaces the story's blocks. Its final section, and with it the headers and margins, stay. */
export function replaceStory(draft: Draft, story: Story, file: OoxmlPackage): Span {
  return logged(draft, everything(draft, story), () => {
    const blocks = importBlocks(draft, story, file);
    const root = elementOf(draft.pkg, story);
    const section = childrenOf(root).filter(({ localName }) => localName === "sectPr");
    adopt(draft, replaceChildren(partOf(draft.pkg, story), root.id, [...blocks, ...section]));
    draft.pkg = withPart(draft.pkg, normalizeParagraphIdentity(partOf(draft.pkg, story)));
  });
}

/** The package with nothing in its body but this paragraph, which may come from any story. */
export function onlyParagraph(pkg: OoxmlPackage, { node }: Placed): OoxmlPackage {
  const draft = { pkg };
  const part = partOf(pkg, MAIN_STORY);
  adopt(draft, replaceChildren(part, elementOf(pkg, MAIN_STORY).id, [withFreshIds(node, part.name)]));
  return draft.pkg;
}

export function clearStory(draft: Draft, story: Story): void {
  if (story === ABSENT_STORY) return;
  const storyRootId = elementOf(draft.pkg, story).id;
  logged(draft, everything(draft, story), () =>
    apply(draft, story, { op: "replaceStoryBlocks", storyRootId, paragraphs: [""] }),
  );
}
