// Letterheads, blocks and firm-wide settings, which are files.
import { decodeText } from "../core/files/decode";
import type { Firm, Letterhead } from "../core/firm/firm";
import { blockAt, letterheadAt, letterheadPath, SETTINGS_FILE } from "../core/firm/template-files";
import { UserError } from "../core/problems";
import { SETTINGS, type SettingKey } from "../core/settings/declarations";
import { readSettings, SETTING_KEYS, settingProblem } from "../core/settings/settings";
import { atomically, readLocal, writeLocal, type Database } from "./database";

type Stored = Record<string, unknown>;

export interface Templates extends Pick<Firm, "letterheads" | "letterhead" | "blockNames" | "block"> {
  saveSetting(key: SettingKey, value: unknown): Promise<void>;
  /** @param formerNumber the number under which it is stored so far, if that changes */
  saveLetterhead(letterhead: Letterhead, formerNumber?: number): Promise<void>;
  deleteLetterhead(number: number): Promise<void>;
}

/** A file that someone has spoilt by hand counts as empty. */
export function parseSettings(bytes: Uint8Array | undefined): Stored {
  try {
    return { ...(bytes && (JSON.parse(decodeText(bytes)) as Stored)) };
  } catch {
    return {};
  }
}

export const encodeSettings = (settings: Stored): Uint8Array =>
  new TextEncoder().encode(JSON.stringify(settings, undefined, 2));

const isPersonal = (key: string): boolean =>
  SETTING_KEYS.some((known) => known === key && SETTINGS[known].scope === "personal");

export function splitSettings(all: Stored): { personal: Stored; firm: Stored } {
  const part = (personal: boolean): Stored =>
    Object.fromEntries(Object.entries(all).filter(([key]) => isPersonal(key) === personal));
  return { personal: part(true), firm: part(false) };
}

export async function storedSettings(database: Database): Promise<Stored> {
  const [file, personal] = await Promise.all([
    database.files.get(SETTINGS_FILE),
    readLocal(database, "personalSettings"),
  ]);
  return { ...parseSettings(file?.bytes), ...personal };
}

/** Changes a file, or without `bytes` deletes it, and queues that for SharePoint. */
export async function writeFile(
  { files }: Database,
  path: string,
  bytes: Uint8Array | undefined,
): Promise<void> {
  const old = await files.get(path);
  await files.put({ ...old, path, bytes, unsent: 1, base: old?.unsent ? old.base : old?.bytes });
}

type Reader<T> = (path: string) => T | undefined;

async function list<T>({ files }: Database, read: Reader<T>): Promise<(T & { path: string })[]> {
  const [paths, unsent] = await Promise.all([
    files.toCollection().primaryKeys(),
    files.where("unsent").equals(1).toArray(),
  ]);
  const gone = new Set(unsent.filter(({ bytes }) => !bytes).map(({ path }) => path));
  return paths.flatMap((path) => {
    const found = gone.has(path) ? undefined : read(path);
    return found ? [{ ...found, path }] : [];
  });
}

async function find<T>(
  database: Database,
  read: Reader<T>,
  matches: (found: T) => boolean,
): Promise<(T & { bytes: Uint8Array }) | undefined> {
  const found = (await list(database, read)).find(matches);
  const bytes = found && (await database.files.get(found.path))?.bytes;
  return found && bytes && { ...found, bytes };
}

async function deleteLetterheads(database: Database, numbers: (number | undefined)[]): Promise<void> {
  for (const { path, number } of await list(database, letterheadAt))
    if (numbers.includes(number)) await writeFile(database, path, undefined);
}

async function saveSetting(database: Database, key: SettingKey, value: unknown): Promise<void> {
  const problem = settingProblem(key, value);
  if (problem) throw new UserError(problem);
  if (isPersonal(key))
    return writeLocal(database, "personalSettings", {
      ...(await readLocal(database, "personalSettings")),
      [key]: value,
    });
  const stored = parseSettings((await database.files.get(SETTINGS_FILE))?.bytes);
  return writeFile(database, SETTINGS_FILE, encodeSettings({ ...stored, [key]: value }));
}

export async function saveLetterhead(
  database: Database,
  letterhead: Letterhead,
  formerNumber?: number,
): Promise<void> {
  await deleteLetterheads(database, [letterhead.number, formerNumber]);
  await writeFile(database, letterheadPath(letterhead), letterhead.bytes);
  // The default is a letterhead, not a number, so it moves along.
  if (readSettings(await storedSettings(database)).letterhead === formerNumber)
    await saveSetting(database, "letterhead", letterhead.number);
}

export function templatesIn(database: Database): Templates {
  return {
    letterheads: async () =>
      (await list(database, letterheadAt))
        .sort((a, b) => a.number - b.number)
        .filter(({ number }, at, all) => number !== all[at - 1]?.number),
    letterhead: (number) => find(database, letterheadAt, (found) => found.number === number),
    blockNames: async () => [...new Set((await list(database, blockAt)).map(({ name }) => name))].sort(),
    block: (name) => find(database, blockAt, (found) => found.name === name),
    saveSetting: (key, value) => atomically(database, (database) => saveSetting(database, key, value)),
    saveLetterhead: (letterhead, former) =>
      atomically(database, (database) => saveLetterhead(database, letterhead, former)),
    deleteLetterhead: (number) => atomically(database, (database) => deleteLetterheads(database, [number])),
  };
}
