// Where a call was typed. It is plain data, because a question may come between finding and using it.
import { parseCall } from "../../core/calls/parse";
import type { Echoes } from "./echoes";

export type Site =
  /** In the pane. */
  | { kind: "box" }
  /** In the paragraph that Enter has just ended. */
  | { kind: "entered"; text: string; id: string }
  /** In the cursor's paragraph, or the one above it. */
  | { kind: "cursor" | "above"; text: string };

export type Entered = Extract<Site, { kind: "entered" }>;

export function paragraphAt(context: Word.RequestContext, site: Site): Word.Paragraph {
  if (site.kind === "entered") return context.document.getParagraphByUniqueLocalId(site.id);
  const current = context.document.getSelection().paragraphs.getFirst();
  return site.kind === "above" ? current.getPrevious() : current;
}

/** Leaves an empty paragraph for the cursor, as Enter does. */
export function removeCall(paragraph: Word.Paragraph, site: Site): void {
  if (site.kind === "cursor") paragraph.insertText("", "Replace");
  else if (site.kind !== "box") paragraph.delete();
}

export function isGone(error: unknown): boolean {
  return error instanceof OfficeExtension.Error && error.code === "ItemNotFound";
}

/** A typist who is used to Enter has pressed it before she reaches for the button. */
export function siteAtCursor(): Promise<Exclude<Site, { kind: "box" }>> {
  return Word.run(async (context) => {
    const current = paragraphAt(context, { kind: "box" }).load("text");
    const above = current.getPreviousOrNullObject().load("text");
    await context.sync();
    const isAbove = current.text.trim() === "" && !above.isNullObject && parseCall(above.text);
    return isAbove ? { kind: "above", text: above.text } : { kind: "cursor", text: current.text };
  });
}

/** The calls in the paragraphs that Enter has ended when it added these. */
export async function callsBefore(addedIds: string[]): Promise<Entered[]> {
  const calls = await unlessGone(() => readCalls(addedIds, addedIds));
  if (calls || addedIds.length === 1) return calls ?? [];
  // One paragraph that has gone again fails the batch for all.
  const singly = await Promise.all(addedIds.map((id) => unlessGone(() => readCalls([id], addedIds))));
  return singly.flatMap((found) => found ?? []);
}

function unlessGone<T>(work: () => Promise<T>): Promise<T | undefined> {
  return work().catch((error: unknown) => {
    if (isGone(error)) return undefined;
    throw error;
  });
}

/** Word may give the new id to either half of the paragraph. The cursor is in the second. */
function readCalls(ids: string[], addedIds: string[]): Promise<Entered[]> {
  return Word.run(async (context) => {
    const current = paragraphAt(context, { kind: "box" }).load("uniqueLocalId");
    const above = current.getPreviousOrNullObject().load("uniqueLocalId");
    const added = ids.map((id) =>
      context.document.getParagraphByUniqueLocalId(id).load("text,uniqueLocalId"),
    );
    const previous = added.map((paragraph) => paragraph.getPreviousOrNullObject().load("text,uniqueLocalId"));
    await context.sync();
    const firstHalf =
      above.isNullObject || addedIds.includes(current.uniqueLocalId) ? undefined : above.uniqueLocalId;
    // The paragraph above the cursor may also come from a second Enter that Word has yet to report, so both count.
    return added
      .flatMap((own, index) => [previous[index]!, ...(own.uniqueLocalId === firstHalf ? [own] : [])])
      .filter((paragraph) => !paragraph.isNullObject && parseCall(paragraph.text))
      .map(({ text, uniqueLocalId }): Entered => ({ kind: "entered", text, id: uniqueLocalId }));
  });
}

/** Reports the paragraphs that this user adds. Gives false where Word cannot. */
export function listenForParagraphs(
  echoes: Echoes,
  onAdded: (ids: string[]) => Promise<void>,
): Promise<boolean> {
  return Word.run(async (context) => {
    // One-time licences list the requirement set but have no paragraph ids.
    const probe = await context.sync(context.document.body.paragraphs.getFirst().load("uniqueLocalId"));
    if (!probe.uniqueLocalId) return false;
    echoes.enabled = true;
    context.document.onParagraphAdded.add(({ source, uniqueLocalIds }) =>
      source === "Remote" ? Promise.resolve() : onAdded(uniqueLocalIds),
    );
    return context.sync(true);
  }).catch(() => false);
}

/** The calls that the user had finished in text which we then moved. Word reports no Enter for those. */
export async function callsAmong(context: Word.RequestContext, moved: string): Promise<Entered[]> {
  const lines = moved.split("\r").slice(0, -1).filter(parseCall);
  if (lines.length === 0) return [];
  const { items } = await context.sync(
    context.document.body.paragraphs.load("items/text,items/uniqueLocalId"),
  );
  return items
    .filter(({ text }) => lines.includes(text))
    .map(({ text, uniqueLocalId }) => ({ kind: "entered", text, id: uniqueLocalId }));
}
