// Finds a table's header row, and the field of each column.
import type { Sheet } from "../files/table";
import type { Records } from "../records/kinds";
import { fold } from "../text/fold";
import { REPEATABLE, type Fields } from "./fields";

export interface Layout {
  /** The index of the header row; -1 if there is none. */
  headerRow: number;
  /** One a column. A column without a heading is "Spalte 3". */
  headings: string[];
  /** One a column; empty where the column is not imported. */
  fields: string[];
}

/** Title, date and remarks take a few rows at most. */
const HEADER_WITHIN = 30;
const LONGEST_HEADING = 80;

const keyOf = (heading: string): string => fold(heading).replace(/[^a-z\d]/g, "");

/** Gives the function that tells a heading's field. */
export function recogniser(fields: Fields): (heading: string) => string | undefined {
  const known = new Map(
    Object.entries(fields).flatMap(([field, names]) => names.split("|").map((name) => [keyOf(name), field])),
  );
  return (heading) => {
    if (heading.length > LONGEST_HEADING) return undefined;
    const bare = keyOf(heading.replace(/\(.*\)|\[.*\]/, ""));
    const numbered = known.get(bare.replace(/\d/, "")) ?? known.get(bare.replace(/\d/, "1"));
    const repeated = numbered && REPEATABLE.test(numbered) ? numbered : undefined;
    return known.get(keyOf(heading)) ?? known.get(bare) ?? repeated;
  };
}

/** The first row with the most known headings, or else the first of the fullest rows. */
export function findHeaderRow({ rows }: Sheet, fields: Fields): number {
  const fieldOf = recogniser(fields);
  const first = rows.findIndex((row) => row.some(Boolean));
  const top = rows.slice(first, first + HEADER_WITHIN);
  const known = top.map((row) => new Set(row.map(fieldOf).filter(Boolean)).size);
  const filled = top.map((row) => row.filter(Boolean).length);
  // One hit among many cells is a value that happens to be a heading too, such as the salutation "Firma".
  const isRecognised = Math.max(...known) >= Math.min(2, filled[known.indexOf(Math.max(...known))] ?? 0);
  const scores = isRecognised && Math.max(...known) > 0 ? known : filled;
  return first + scores.indexOf(Math.max(...scores));
}

/** A saved mapping for the same headings goes before what would be recognised. */
export function layoutOf(
  sheet: Sheet,
  fields: Fields,
  saved: Records["mapping"][] = [],
  headerRow = findHeaderRow(sheet, fields),
): Layout {
  const width = sheet.rows.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 0);
  const headings = Array.from(
    { length: width },
    (_, at) => sheet.rows[headerRow]?.[at] || `Spalte ${at + 1}`,
  );
  const layout = { headerRow, headings, fields: recognise(headings, fields) };
  const names = namesOf(headings);
  const fitting = saved.find(
    ({ columns }) =>
      names.every((name) => Object.hasOwn(columns, name)) &&
      Object.values(columns).every((field) => !field || Object.hasOwn(fields, field)),
  );
  return fitting ? withMapping(layout, fitting, fields) : layout;
}

function recognise(headings: string[], fields: Fields): string[] {
  const found = headings.map(recogniser(fields));
  const placed: string[] = [];
  for (const [at, recognised = ""] of found.entries()) {
    let field = recognised;
    // "Name" beside "Vorname" is the surname, and "Nr." after "Straße" the house number.
    if (field === "fullName" && found.includes("firstName") && !found.includes("lastName"))
      field = "lastName";
    if (field === "number" && found[at - 1] === "street" && /^n[ro]\.?$/i.test(headings[at]!))
      field = "houseNumber";
    placed.push(placed.includes(field) && !REPEATABLE.test(field) ? "" : field);
  }
  return placed;
}

/** The names under which a mapping knows the columns. A heading may occur twice. */
function namesOf(headings: string[]): string[] {
  const counts = new Map<string, number>();
  return headings.map(fold).map((name) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count > 1 ? `${name} #${count}` : name;
  });
}

export function withMapping(layout: Layout, { columns }: Records["mapping"], fields: Fields): Layout {
  const saved = new Map(
    Object.entries(columns).filter(([, field]) => !field || Object.hasOwn(fields, field)),
  );
  return {
    ...layout,
    fields: namesOf(layout.headings).map((name, at) => saved.get(name) ?? layout.fields[at]!),
  };
}

export function mappingColumns({ headings, fields }: Layout): Record<string, string> {
  return Object.fromEntries(namesOf(headings).map((name, at) => [name, fields[at]!]));
}
