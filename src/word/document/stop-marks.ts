import { UserError } from "../../core/problems";
import { asData } from "../../core/templates/context-filler";
import type { StopMark } from "../../core/templates/fill-document";
import { describeStopMark } from "../../core/templates/fill-paragraph";
import { findTokens } from "../../core/templates/syntax";
import { LITERAL_TAG, STOP_MARK, STOP_TAG } from "../../core/text/inline";
import { writeInline } from "./inline";
import { coreText, occurrences, search } from "./search";
import { loadStories, type Story } from "./stories";

const SPELLINGS = [STOP_MARK, "???"];

interface Hit extends StopMark {
  range: Word.Range;
}

interface Found extends Hit {
  /** Set where the mark has a control of ours around it. */
  control?: Word.ContentControl;
  /** Where it lies, seen from the selection. */
  relation: `${Word.LocationRelation}`;
}

/** Queues the searches. The hits can be had after the sync. */
function searchStory({ body, label: place }: Story): () => Hit[] {
  body.load("text");
  const searches = SPELLINGS.map((spelling) => search(body, spelling).load("items/isEmpty"));
  return () => {
    const text = coreText(body.text);
    const starts = SPELLINGS.map((spelling) => occurrences(text, spelling));
    // Hidden text can make search and text disagree. A stop mark without its context is better than one missed.
    if (searches.some(({ items }, index) => items.length !== starts[index]?.length))
      return (searches[0]?.items ?? []).map((range) => ({ range, place, label: "Stoppstelle" }));
    return findTokens(text, "block").flatMap(({ kind, source, from, to }) => {
      const index = SPELLINGS.indexOf(source);
      const range = kind === "stop" && searches[index]?.items[starts[index]?.indexOf(from) ?? -1];
      return range ? [{ range, place, label: labelAt(text, from, to) }] : [];
    });
  };
}

function labelAt(text: string, from: number, to: number): string {
  const line = text.lastIndexOf("\r", from) + 1;
  // An amount alone in its cell is explained by the cell before it.
  const start = line === from && line > 1 ? text.lastIndexOf("\r", line - 2) + 1 : line;
  const end = text.indexOf("\r", to);
  return describeStopMark(text.slice(start, end < 0 ? undefined : end), from - start, to - start);
}

/** At most three round trips. */
async function findStopMarks(context: Word.RequestContext): Promise<Found[]> {
  const hits = (await loadStories(context, searchStory)).flatMap((read) => read());
  if (hits.length === 0) return [];
  const selection = context.document.getSelection();
  const pending = hits.map((hit) => ({
    hit,
    control: hit.range.parentContentControlOrNullObject.load("tag,title"),
    relation: hit.range.compareLocationWith(selection),
  }));
  await context.sync();
  return pending.flatMap(({ hit, control, relation }): Found[] => {
    const tag = control.isNullObject ? undefined : control.tag;
    if (tag === LITERAL_TAG) return [];
    return [{ ...hit, ...(tag === STOP_TAG && { control, label: control.title }), relation: relation.value }];
  });
}

const plain = (marks: Found[]): StopMark[] => marks.map(({ label, place }) => ({ label, place }));

export function listStopMarks(): Promise<StopMark[]> {
  return Word.run(async (context) => plain(await findStopMarks(context)));
}

const AHEAD = ["After", "AdjacentAfter", "ContainsStart"];
const BEHIND = ["Before", "AdjacentBefore"];

/** Goes on in the next story, and starts again at the other end. */
function neighbour(marks: Found[], wanted: string[]): Found | undefined {
  const lastHere = marks.findLastIndex(({ relation }) => relation !== "Unrelated");
  return marks.find(({ relation }) => wanted.includes(relation)) ?? marks[lastHere + 1] ?? marks[0];
}

/** Gives all stop marks. */
export function selectStopMark(target: "next" | "previous" | number): Promise<StopMark[]> {
  return Word.run(async (context) => {
    const marks = await findStopMarks(context);
    if (typeof target === "number") marks[target]?.range.select();
    else
      (target === "next" ? neighbour(marks, AHEAD) : neighbour(marks.toReversed(), BEHIND))?.range.select();
    return context.sync(plain(marks));
  });
}

/** @param values one for each of `shown`; an empty one leaves its stop mark open */
export function fillStopMarks(shown: StopMark[], values: string[]): Promise<void> {
  return Word.run(async (context) => {
    const marks = await findStopMarks(context);
    if (JSON.stringify(plain(marks)) !== JSON.stringify(shown)) {
      throw new UserError(
        "Die Stoppstellen im Dokument haben sich inzwischen geändert. Bitte prüfen Sie die Eingaben und übernehmen Sie sie erneut.",
      );
    }
    marks.forEach(({ range, control }, index) => {
      const value = values[index];
      if (!value) return;
      control?.delete(true);
      writeInline(range, [asData(value)]);
    });
    await context.sync();
  });
}
