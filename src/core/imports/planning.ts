// What planning addresses and planning matters have in common.
import type { Firm } from "../firm/firm";
import type { Warning } from "../problems";
import { describeRecord, type Change, type Kind, type Records } from "../records/kinds";
import type { DateOptions } from "./column-dates";
import { EntryReader, type Entry } from "./entry";

/** What imports need of the store. */
export interface ImportStore extends Pick<Firm, "staff" | "settings"> {
  pages<K extends Kind>(kind: K): AsyncGenerator<Records[K][]>;
  save(changes: Change[]): Promise<void>;
}

export interface PlanOptions extends DateOptions {
  /** An ISO instant. */
  now: string;
  /** Called every so often, so that a pane can draw. It may throw to give up. */
  pause?: (done: number, total: number) => Promise<void>;
}

export interface Planned<K extends "address" | "matter"> {
  kind: K;
  /** All that were read, in their order. */
  read: Records[K][];
  /** Those of them that are to be created. */
  fresh: Records[K][];
  warnings: Warning[];
}

const ENTRIES_AT_ONCE = 2000;
/** A row in SharePoint holds 60,000 characters, and the import adds a few. */
const MAX_RECORD_LENGTH = 59_000;
/** A replacement character, or UTF-8 that was read as Windows-1252 and saved again. */
const GARBLED = /\ufffd|Ã[¤¶¼„–œŸ©]/;

export interface Draft {
  place: string;
  record: Records["address" | "matter"];
}

/** `unique` lacks those that repeat an earlier entry, and those that are too large to store. */
export async function readDrafts<D extends Draft>(
  entries: Entry[],
  read: (reader: EntryReader) => D | undefined,
  warnings: Warning[],
  { pause }: PlanOptions,
): Promise<{ all: D[]; unique: D[] }> {
  const [all, unique]: [D[], D[]] = [[], []];
  const seen = new Map<string, string>();
  for (const [index, entry] of entries.entries()) {
    if (index % ENTRIES_AT_ONCE === 0) await pause?.(index, entries.length);
    const reader = new EntryReader(entry, warnings);
    const draft = read(reader);
    if (!draft) continue;
    all.push(draft);
    const content = JSON.stringify(entry.values);
    if (GARBLED.test(content))
      reader.warn(
        "garbled-text",
        "Umlaute sind schon in der Datei verstümmelt. Bitte exportieren Sie sie neu.",
      );
    if (seen.has(content)) reader.warn("repeated", `Wiederholt ${seen.get(content)} und wird übergangen.`);
    else if (JSON.stringify(draft.record).length > MAX_RECORD_LENGTH)
      reader.warn("too-large", "Der Eintrag ist zu lang und wird übergangen. Bitte kürzen Sie die Notiz.");
    else {
      seen.set(content, entry.place);
      unique.push(draft);
    }
  }
  return { all, unique };
}

export async function stored<K extends Kind>(store: ImportStore, kind: K): Promise<Records[K][]> {
  const records: Records[K][] = [];
  for await (const page of store.pages(kind)) records.push(...page);
  return records;
}

/** Stored records by what makes them the same as a row. Each answers for one row, since namesakes exist. */
export class Twins<R extends Draft["record"]> {
  private readonly byKey = new Map<string, R[]>();

  constructor(
    records: R[],
    private readonly keyOf: (record: R) => string,
  ) {
    for (const record of records.toReversed()) {
      const key = keyOf(record);
      const others = this.byKey.get(key);
      if (others) others.push(record);
      else this.byKey.set(key, [record]);
    }
  }

  take(record: R, fits: (twin: R) => boolean = () => true): R | undefined {
    const twins = this.byKey.get(this.keyOf(record)) ?? [];
    const at = twins.findLastIndex(fits);
    return at < 0 ? undefined : twins.splice(at, 1)[0];
  }
}

export function alreadyThere(kind: Kind, { place }: Draft, twin: Draft["record"]): Warning {
  const message = `Schon vorhanden als ${describeRecord(kind, twin)}. Der Eintrag wird übergangen.`;
  return { code: "already-there", message, place };
}
