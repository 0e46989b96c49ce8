import type { Matter } from "../matters/matter";
import { mainNumber, matterNumber, numberParts } from "../matters/number";
import { rolesOf } from "../matters/roles";
import type { Warning } from "../problems";
import { fold } from "../text/fold";
import { dateColumn } from "./column-dates";
import type { Entry } from "./entry";
import { readMatter, type MatterContext, type MatterDraft } from "./matter-reader";
import { alreadyThere, readDrafts, stored, Twins } from "./planning";
import type { ImportStore, Planned, PlanOptions } from "./planning";

export async function planMatters(
  entries: Entry[],
  store: ImportStore,
  options: PlanOptions,
): Promise<Planned<"matter">> {
  const warnings: Warning[] = [];
  const context: MatterContext = {
    staff: await store.staff(),
    roles: rolesOf(await store.settings()),
    addressIds: new Map((await stored(store, "address")).map(({ number, id }) => [number, id])),
    openedOn: dateColumn(entries, "openedOn", "Auftragsdatum", options),
    archivedOn: dateColumn(entries, "archivedOn", "Ablagedatum", options),
    now: options.now,
  };
  const { all, unique } = await readDrafts(
    entries,
    (reader) => readMatter(reader, context),
    warnings,
    options,
  );
  const skipped = giveNumbers(unique, await stored(store, "matter"), options.today.year, warnings);
  const fresh = unique.filter((draft) => !skipped.has(draft)).map(({ record }) => record);
  return { kind: "matter", read: all.map(({ record }) => record), fresh, warnings };
}

const titleOf = ({ shortTitle, longTitle }: Matter): string => fold(shortTitle || longTitle);
const matterKey = (matter: Matter): string =>
  `${titleOf(matter)}|${fold(matter.longTitle)}|${matter.openedOn}`;

/** Gives the drafts that are in the store already. */
function giveNumbers(
  drafts: MatterDraft[],
  existing: Matter[],
  thisYear: number,
  warnings: Warning[],
): Set<MatterDraft> {
  const skipped = new Set<MatterDraft>();
  const skip = (draft: MatterDraft, twin: Matter): void => {
    skipped.add(draft);
    warnings.push(alreadyThere("matter", draft, twin));
  };
  const { open, taken, unmatched } = keepNumbers(drafts, existing, skip);
  const twins = new Twins(unmatched, matterKey);
  const next = counter(taken);
  const moved = new Map<string, string>();
  for (const draft of open) {
    const { place, wanted = "", record } = draft;
    const twin = twins.take(record);
    const { year, sub } = numberParts(wanted || `0/${record.openedOn?.slice(0, 4) ?? thisYear}`);
    const main = moved.get(mainNumber(wanted)) ?? mainNumber(wanted);
    record.number = twin?.number ?? (sub ? freeSubNumber(main, sub, taken) : next(year % 100));
    if (wanted && !sub) moved.set(wanted, record.number);
    const message = `Die Nummer ${mainNumber(wanted) === main ? wanted : mainNumber(wanted)} ist schon vergeben. Die Akte erhält die Nummer ${record.number}.`;
    if (twin) skip(draft, twin);
    else if (wanted) warnings.push({ code: "renumbered", message, place });
  }
  return skipped;
}

/** Settles the drafts whose number is free or their own. A sub-matter follows a matter that gets another number. */
function keepNumbers(
  drafts: MatterDraft[],
  existing: Matter[],
  skip: (draft: MatterDraft, twin: Matter) => void,
): { open: MatterDraft[]; taken: Set<string>; unmatched: Matter[] } {
  const unmatched = new Map(existing.map((matter) => [matter.number, matter]));
  const taken = new Set(unmatched.keys());
  const displaced = new Set<string>();
  const isSub = ({ wanted }: MatterDraft): number => Number(wanted?.includes("-") ?? false);
  const open = drafts
    .toSorted((a, b) => isSub(a) - isSub(b))
    .filter((draft) => {
      const { wanted, record } = draft;
      if (!wanted || (isSub(draft) && displaced.has(mainNumber(wanted)))) return true;
      const holder = unmatched.get(wanted);
      if (holder && (!titleOf(record) || titleOf(holder) === titleOf(record))) {
        unmatched.delete(wanted);
        skip(draft, holder);
        return false;
      }
      if (holder) displaced.add(wanted);
      const isTaken = taken.has(wanted);
      taken.add(wanted);
      return isTaken;
    });
  return { open, taken, unmatched: [...unmatched.values()] };
}

/** Gives the function that hands out a year's next number. */
function counter(taken: Set<string>): (year: number) => string {
  const highest = new Map<number, number>();
  for (const { running, year } of [...taken].map(numberParts))
    highest.set(year, Math.max(running, highest.get(year) ?? 0));
  return (year) => {
    const running = (highest.get(year) ?? 0) + 1;
    highest.set(year, running);
    return matterNumber(String(running), String(year));
  };
}

function freeSubNumber(main: string, wanted: number, taken: Set<string>): string {
  let sub = wanted;
  while (taken.has(`${main}-${sub}`)) sub++;
  taken.add(`${main}-${sub}`);
  return `${main}-${sub}`;
}
