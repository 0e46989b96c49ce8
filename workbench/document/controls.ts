import {
  contentControlPropertiesOf,
  contentControlsIn,
  replaceChildren,
  type ContentControlProperties,
  type OoxmlPackage,
} from "@docx-editor.dev/core/store";
import { adopt, apply, elementOf, partOf, type Draft } from "./draft";
import { logged, replaceText } from "./edit";
import { childrenOf, parsePart, W, withFreshIds } from "./nodes";
import { paragraphAt, stretchOf } from "./paragraphs";
import { notModelled, refusal } from "./refusal";
import type { Span, Story, Stretch } from "./spans";

export interface Control {
  story: Story;
  id: string;
}

// The children of w:sdtPr that precede w:temporary (ECMA-376, CT_SdtPr).
const BEFORE_TEMPORARY = ["rPr", "alias", "tag", "id", "lock", "placeholder"];

export function controlsOf(pkg: OoxmlPackage, story: Story): (Control & Stretch)[] {
  return contentControlsIn(elementOf(pkg, story)).flatMap(({ node }) => {
    const stretch = stretchOf(pkg, story, node);
    return stretch ? [{ ...stretch, id: node.id }] : [];
  });
}

export function controlStretch(pkg: OoxmlPackage, { story, id }: Control): Stretch {
  const stretch = stretchOf(pkg, story, elementOf(pkg, id));
  if (!stretch) throw refusal("ItemNotFound", "The content control is no longer in the document.");
  return stretch;
}

/** The innermost control around the stretch. A cursor at the edge of a control counts as outside. */
export function controlAround(pkg: OoxmlPackage, { story, start, end }: Stretch): Control | undefined {
  return controlsOf(pkg, story).findLast((own) =>
    start === end ? own.start < start && end < own.end : own.start <= start && end <= own.end,
  );
}

export function controlProperties(pkg: OoxmlPackage, { id }: Control): ContentControlProperties {
  return contentControlPropertiesOf(elementOf(pkg, id));
}

export function wrapInControl(draft: Draft, stretch: Stretch): Control {
  const { story, start, end } = stretch;
  const paragraph = paragraphAt(draft.pkg, story, start);
  if (end > paragraph.end) throw notModelled("a new content control around a paragraph mark");
  const known = new Set(controlsOf(draft.pkg, story).map(({ id }) => id));
  const offsets = { start: start - paragraph.start, end: end - paragraph.start };
  const wrap = (): void =>
    apply(draft, story, {
      op: "insertContentControl",
      paragraphId: paragraph.id,
      ...offsets,
      type: "richText",
    });
  // An empty control shows a prompt, which moves the text after it.
  if (start === end) logged(draft, stretch, wrap);
  else wrap();
  const control = controlsOf(draft.pkg, story).find(({ id }) => !known.has(id));
  if (!control) throw refusal("GeneralException", "The editor made no content control.");
  return control;
}

export function nameControl(
  draft: Draft,
  { story, id }: Control,
  name: "tag" | "alias",
  value: string,
): void {
  apply(draft, story, { op: "setContentControlProperties", controlId: id, [name]: value || null });
}

/** The editor has no operation for w:temporary. */
export function setTemporary(draft: Draft, { story, id }: Control, temporary: boolean): void {
  const part = partOf(draft.pkg, story);
  const properties = childrenOf(elementOf(draft.pkg, id)).find(({ localName }) => localName === "sdtPr");
  if (!properties) throw notModelled("a content control without properties");
  const children = childrenOf(properties).filter(({ localName }) => localName !== "temporary");
  const { root } = parsePart(part.name, part.contentType, `<w:temporary xmlns:w="${W}"/>`);
  const index = children.findLastIndex(({ localName }) => BEFORE_TEMPORARY.includes(localName)) + 1;
  if (temporary) children.splice(index, 0, withFreshIds(root, part.name));
  adopt(draft, replaceChildren(part, properties.id, children));
}

export function replaceControlText(draft: Draft, control: Control, text: string): Span {
  const stretch = controlStretch(draft.pkg, control);
  if (stretch.start < stretch.end && !controlProperties(draft.pkg, control).showingPlaceholder)
    return replaceText(draft, stretch, text);
  // Only this operation gets past a prompt or into an empty control, but it takes no breaks.
  const seed = logged(draft, stretch, () =>
    apply(draft, control.story, { op: "setContentControlValue", controlId: control.id, value: "-" }),
  );
  return replaceText(draft, seed, text);
}

export function deleteControl(draft: Draft, control: Control, keepContent: boolean): void {
  const stretch = controlStretch(draft.pkg, control);
  apply(draft, control.story, { op: "removeContentControl", controlId: control.id, keepContent: true });
  if (!keepContent) replaceText(draft, stretch, "");
}
