import type { Warning } from "../problems";
import { describeRecord, KINDS, linksOf, type AnyRecord, type Change, type Kind } from "../records/kinds";
import { isEdited } from "./checksum";
import type { ImportStore } from "./planning";
import { RECORDS_AT_ONCE, type Report } from "./run";

interface Found {
  kind: Kind;
  record: AnyRecord;
}

export interface UndoPlan {
  going: Found[];
  /** One for each record that stays. */
  kept: Warning[];
}

/** One pass over everything, since a search for each of 100,000 records would take far longer. */
export async function planUndo(importId: string, store: ImportStore): Promise<UndoPlan> {
  const untouched: Found[] = [];
  const kept: Warning[] = [];
  const needed = new Set<string>();
  for (const kind of KINDS)
    for await (const page of store.pages(kind))
      for (const record of page as AnyRecord[]) {
        const isOurs = record.importId === importId;
        if (isOurs && !isEdited(record)) untouched.push({ kind, record });
        else for (const link of needsOf({ kind, record })) needed.add(link);
        if (isOurs && untouched.at(-1)?.record !== record) kept.push(stays({ kind, record }, "edited"));
      }
  // A sub-matter that stays holds its matter.
  for (const found of untouched)
    if (needed.has(found.record.id)) needsOf(found).forEach((link) => needed.add(link));
  const isNeeded = ({ kind, record }: Found): boolean =>
    needed.has(record.id) || (kind === "matter" && needed.has(record.number as string));
  return {
    going: untouched.filter((found) => !isNeeded(found)),
    kept: [...kept, ...untouched.filter(isNeeded).map((found) => stays(found, "linked"))],
  };
}

/** The ids that a record refers to, and the number of a sub-matter's matter. */
function needsOf({ kind, record }: Found): string[] {
  const main = kind === "matter" ? /^(.*)-/.exec(record.number as string)?.[1] : undefined;
  return main ? [...linksOf(record), main] : linksOf(record);
}

function stays({ kind, record }: Found, code: "edited" | "linked"): Warning {
  const cause = code === "edited" ? "bearbeitet" : "verknüpft";
  return { code, message: `${describeRecord(kind, record)} bleibt, weil sie inzwischen ${cause} wurde.` };
}

/** Deletes piece by piece, and gives the number deleted so far. To cancel, stop reading. */
export async function* runUndo(
  { going }: UndoPlan,
  report: Report,
  store: ImportStore,
): AsyncGenerator<number> {
  let before = report;
  for (let at = 0; at < going.length; at += RECORDS_AT_ONCE) {
    const piece = going.slice(at, at + RECORDS_AT_ONCE);
    const after = { ...before, undone: (before.undone ?? 0) + piece.length };
    const changes = piece.map(({ kind, record }) => ({ kind, before: record }) as Change);
    await store.save([{ kind: "import", before, after }, ...changes]);
    before = after;
    yield at + piece.length;
  }
}
