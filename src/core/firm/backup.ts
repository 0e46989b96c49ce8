import * as z from "zod/mini";
import { addressSchema, type Address } from "../addresses/address";
import { unpack } from "../files/zip-entry";
import { isZip, readZip } from "../files/zip-reader";
import { matterSchema, type Matter } from "../matters/matter";
import { UserError, type Warning } from "../problems";
import { SETTING_KEYS, settingProblem } from "../settings/settings";
import { readJson, whyInvalid } from "./backup-json";
import type { Block, Letterhead } from "./firm";
import { staffSchema, type Staff } from "./staff";

/** A backup's files by their path, with `/` between folders. */
export type BackupFiles = Map<string, Uint8Array>;

export interface FirmData {
  addresses: Address[];
  matters: Matter[];
  staff: Staff[];
  settings: Record<string, unknown>;
  letterheads: Letterhead[];
  blocks: Block[];
}

const FORMAT = 1;
const INDEX = "backup.json";

export function unzipBackup(bytes: Uint8Array): BackupFiles {
  if (!isZip(bytes))
    throw new UserError("Eine Sicherung ist ein Ordner oder eine ZIP-Datei; diese Datei ist kein ZIP.");
  return new Map(readZip(bytes).map((entry) => [entry.name, unpack(entry)]));
}

/** A damaged record is reported and skipped, so that it does not lock the firm out of all others. */
export function readBackup(all: BackupFiles): { data: FirmData; warnings: Warning[] } {
  const files = belowIndex(all);
  const warnings: Warning[] = [];
  const { format } = readJson(files, INDEX, z.object({ format: z.int() }), warnings) ?? { format: FORMAT };
  if (format > FORMAT) {
    throw new UserError(
      `Die Sicherung hat das Format ${format}. Bitte aktualisieren Sie Kanzleistern, um sie zu lesen.`,
    );
  }
  const data = {
    addresses: readRecords(files, "addresses.json", addressSchema, warnings),
    matters: readRecords(files, "matters.json", matterSchema, warnings),
    staff: readRecords(files, "staff.json", staffSchema, warnings),
    settings: readStoredSettings(files, warnings),
    ...readTemplates(files),
  };
  return { data, warnings };
}

/** Zipping a folder puts its name before every path. */
function belowIndex(files: BackupFiles): BackupFiles {
  const index = [...files.keys()].find((path) => path === INDEX || path.endsWith(`/${INDEX}`));
  if (!index) throw new UserError(`Das ist keine Kanzleistern-Sicherung: „${INDEX}“ fehlt.`);
  const folder = index.slice(0, -INDEX.length);
  const below = [...files].filter(([path]) => path.startsWith(folder));
  return new Map(below.map(([path, bytes]) => [path.slice(folder.length).normalize("NFC"), bytes]));
}

function readRecords<T extends { id: string; number?: unknown }>(
  files: BackupFiles,
  name: string,
  schema: z.ZodMiniType<T>,
  warnings: Warning[],
): T[] {
  const numbers = new Set<unknown>();
  return (readJson(files, name, z.array(z.unknown()), warnings) ?? []).flatMap((row, index) => {
    const { data: record, error } = schema.safeParse(row);
    if (record && (record.number === undefined || !numbers.has(record.number))) {
      numbers.add(record.number);
      return [record];
    }
    const cause = record ? "Seine Nummer ist schon vergeben" : whyInvalid(row, error?.issues[0]);
    const message = `Der Eintrag wurde übersprungen: ${cause}.`;
    warnings.push({ code: "damaged-record", place: `${name}, Eintrag ${index + 1}`, message });
    return [];
  });
}

function readStoredSettings(files: BackupFiles, warnings: Warning[]): Record<string, unknown> {
  const stored = readJson(files, "settings.json", z.record(z.string(), z.unknown()), warnings) ?? {};
  for (const key of SETTING_KEYS.filter((known) => known in stored)) {
    const problem = settingProblem(key, stored[key]);
    const message = `Für „${key}“ gilt die Vorgabe. ${problem}`;
    if (problem) warnings.push({ code: "invalid-setting", place: "settings.json", message });
  }
  return stored;
}

function readTemplates(files: BackupFiles): Pick<FirmData, "letterheads" | "blocks"> {
  const letterheads: Letterhead[] = [];
  const blocks: Block[] = [];
  for (const [path, bytes] of files) {
    const [, number, title] = /^letterheads\/(\d{1,2})(?!\d) ?([^/]*)\.do[ct]x$/i.exec(path) ?? [];
    if (number) letterheads.push({ number: Number(number), name: title || `Briefkopf ${number}`, bytes });
    // Word's lock files start with "~$", and macOS's companions with a dot.
    const [, name, extension] = /^blocks\/(?:.*\/)?([^/.~][^/]*)\.(do[ct]x|txt)$/i.exec(path) ?? [];
    if (name) blocks.push({ name, type: extension?.toLowerCase() === "txt" ? "txt" : "docx", bytes });
  }
  return { letterheads, blocks };
}
