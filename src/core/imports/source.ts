// Opens a file that is to be imported.
import { readSheets, type Sheet } from "../files/table";
import { isVcard, readVcards } from "../files/vcard";
import { MAX_IMPORT_BYTES, MAX_IMPORT_MEGABYTES } from "../limits";
import { UserError } from "../problems";
import { fold } from "../text/fold";
import { findHeaderRow, recogniser, type Layout } from "./columns";
import type { Entries, Subject } from "./entry";
import type { Fields } from "./fields";
import { vcardEntries } from "./vcard-entries";

/** A table has yet to get its layout. vCards and Outlook's contacts name their fields themselves. */
export type Source = { sheets: Sheet[] } | Entries;

export async function openSource(bytes: Uint8Array, subject: Subject, fields: Fields): Promise<Source> {
  if (bytes.length > MAX_IMPORT_BYTES)
    throw new UserError(`Die Datei ist größer als ${MAX_IMPORT_MEGABYTES} MB. Bitte teilen Sie sie auf.`);
  if (isVcard(bytes)) {
    if (subject !== "matters") return vcardEntries(readVcards(bytes));
    throw new UserError(
      "Eine vCard enthält Adressen, keine Akten. Bitte wählen Sie eine CSV- oder XLSX-Datei.",
    );
  }
  const fieldOf = recogniser(fields);
  return { sheets: await readSheets(bytes, (cell) => fieldOf(cell) !== undefined) };
}

/** The first of the sheets with the most known headings, so that a cover sheet is passed over. */
export function likeliestSheet(sheets: Sheet[], fields: Fields): Sheet {
  const fieldOf = recogniser(fields);
  const known = sheets.map((sheet) => sheet.rows[findHeaderRow(sheet, fields)]?.filter(fieldOf).length ?? 0);
  return sheets[known.indexOf(Math.max(...known))]!;
}

export function sheetNamed(sheets: Sheet[], name: string): Sheet {
  const sheet = sheets.find((other) => fold(other.name) === fold(name));
  if (sheet) return sheet;
  const names = sheets.flatMap((other) => (other.name ? `„${other.name}“` : [])).join(", ");
  throw new UserError(
    `Das Blatt „${name}“ fehlt oder ist leer. ${names ? `Es gibt ${names}.` : "Eine CSV-Datei hat keine Blätter."}`,
  );
}

/** Why nothing can be imported with this layout, if that is so. */
export function whatIsMissing(subject: Subject, { fields }: Layout): string | undefined {
  const has = (...wanted: string[]): boolean => wanted.some((field) => fields.includes(field));
  if (subject === "matters")
    return has("number", "shortTitle", "longTitle")
      ? undefined
      : "Es fehlt eine Spalte „Aktennummer“ oder „Kurzbezeichnung“.";
  if (has("lastName", "fullName", "company")) return undefined;
  return `Es fehlt eine Spalte ${subject === "courts" ? "„Gericht“" : "„Nachname“, „Name“ oder „Firma“"}.`;
}
