import { Dexie, type Table } from "dexie";
import type { Firm, Letterhead } from "../core/firm/firm";
import { matchesAll } from "../core/firm/terms";
import { UserError } from "../core/problems";
import type { SettingKey } from "../core/settings/declarations";
import { readSettings, settingProblem } from "../core/settings/settings";
import type { Database } from "./database";

/** The firm's data as the panes read and change it. */
export interface Store extends Firm {
  saveSetting(key: SettingKey, value: unknown): Promise<void>;
  /** @param formerNumber the number under which it is stored so far, if that changes */
  saveLetterhead(letterhead: Letterhead, formerNumber?: number): Promise<void>;
  deleteLetterhead(number: number): Promise<void>;
  lastMatterId(): Promise<string | undefined>;
  rememberMatter(id: string): Promise<void>;
  /** Reports changes made in any window. Returns the function that stops that. */
  onChange(listener: () => void): () => void;
}

const LAST_MATTER = "lastMatter";

export function dexieStore(database: Database): Store {
  const { addresses, matters, letterheads, blocks, settings, local } = database;
  return {
    settings: async () =>
      readSettings(Object.fromEntries((await settings.toArray()).map(({ key, value }) => [key, value]))),
    staff: () => database.staff.toArray(),
    addressById: async (id) => (await addresses.get(id))?.record,
    addressByNumber: async (number) => (await addresses.get({ number }))?.record,
    addressesBySurname: async (key) =>
      (await addresses.where("surnames").equals(key).toArray()).map((row) => row.record),
    findAddresses: async (words, most) => (await find(addresses, words, most)).map((row) => row.record),
    matterById: async (id) => (await matters.get(id))?.record,
    matterByNumber: async (number) => (await matters.get({ number }))?.record,
    findMatters: async (words, most) => (await find(matters, words, most)).map((row) => row.record),
    letterheads: () => letterheads.toArray(),
    letterhead: (number) => letterheads.get(number),
    blockNames: () => blocks.toCollection().primaryKeys(),
    block: (name) => blocks.get(name),

    async saveSetting(key, value) {
      const problem = settingProblem(key, value);
      if (problem) throw new UserError(problem);
      await settings.put({ key, value });
    },
    saveLetterhead: (letterhead, formerNumber) => saveLetterhead(database, letterhead, formerNumber),
    deleteLetterhead: (number) => letterheads.delete(number),
    lastMatterId: async () => (await local.get(LAST_MATTER))?.value as string | undefined,
    rememberMatter: async (id) => void (await local.put({ key: LAST_MATTER, value: id })),
    onChange(listener) {
      Dexie.on.storagemutated.subscribe(listener);
      return () => Dexie.on.storagemutated.unsubscribe(listener);
    },
  };
}

function find<T extends { terms: string[] }>(
  table: Table<T, string>,
  words: string[],
  most: number,
): Promise<T[]> {
  // The longest word has the fewest rows to look through.
  const [longest = ""] = [...words].sort((a, b) => b.length - a.length);
  const candidates = table.where("terms").startsWith(longest).distinct();
  return candidates
    .filter((row) => matchesAll(row.terms, words))
    .limit(most)
    .toArray();
}

function saveLetterhead(database: Database, letterhead: Letterhead, formerNumber?: number): Promise<void> {
  const { letterheads, settings } = database;
  return database.transaction("rw", letterheads, settings, async () => {
    await letterheads.put(letterhead);
    if (formerNumber === undefined || formerNumber === letterhead.number) return;
    await letterheads.delete(formerNumber);
    // The default is a letterhead, not a number, so it moves along.
    const chosen = readSettings({ letterhead: (await settings.get("letterhead"))?.value }).letterhead;
    if (chosen === formerNumber) await settings.put({ key: "letterhead", value: letterhead.number });
  });
}
