import type { Sheet } from "../files/table";
import type { Warning } from "../problems";
import { enumerate } from "../text/fold";
import type { Layout } from "./columns";
import { entryOf, shortened, type Entries, type Entry } from "./entry";

const FOOTER =
  /^(summe|gesamt|insgesamt|total|anzahl|stand|seite|quelle|erstellt|exportiert)\b(:|$| .*\d)|^\d+ (einträge|datensätze|zeilen|rows|records)\b/i;

/** The rows below the header, without those that hold no record. */
export function tableEntries({ rows }: Sheet, layout: Layout): Entries {
  const { headerRow, headings, fields } = layout;
  const header = rows[headerRow];
  const last = rows.findLastIndex((row) => row.some(Boolean));
  const entries: Entry[] = [];
  const warnings: Warning[] = [];
  const unplaced = new Set<number>();
  for (const [index, row] of rows.entries()) {
    if (index <= headerRow || !row.some(Boolean)) continue;
    // Printed lists repeat their header on every page.
    if (header?.every((cell, at) => cell === (row[at] ?? ""))) continue;
    const place = `Zeile ${index + 1}`;
    if (index === last && isFooter(row)) {
      const message = `„${shortened(row.filter(Boolean).join(" "))}“ gilt als Schlusszeile und wird übergangen.`;
      warnings.push({ code: "footer", message, place });
      continue;
    }
    if (header && row.findLastIndex(Boolean) >= header.length) warnings.push(tooLong(place));
    row.forEach((cell, at) => cell && !fields[at] && unplaced.add(at));
    const pairs = fields.map((field, at) => {
      const key = field === "ownField" ? `${OWN_FIELD}${headings[at]}` : field;
      return [key, field && row[at]] as const;
    });
    entries.push(entryOf(place, pairs));
  }
  const names = [...unplaced].sort((a, b) => a - b).map((at) => headings[at]!);
  return { entries, warnings: [...unplacedWarning(names), ...warnings] };
}

/** An own field's key is this and its column's heading. */
export const OWN_FIELD = "own:";

function isFooter(row: string[]): boolean {
  const [first = "", ...others] = row.filter(Boolean);
  return FOOTER.test(first) && others.every((cell) => !/\p{L}/u.test(cell));
}

function tooLong(place: string): Warning {
  const message =
    "Die Zeile hat mehr Felder als die Kopfzeile, und ihre Angaben sind vielleicht verrutscht. Steht ein Trennzeichen ohne Anführungszeichen im Text?";
  return { code: "extra-cells", message, place };
}

export function unplacedWarning(names: string[]): Warning[] {
  if (names.length === 0) return [];
  const list = enumerate(names.map((name) => `„${shortened(name)}“`));
  return [{ code: "unplaced-column", message: `Keinem Feld zugeordnet und nicht übernommen: ${list}.` }];
}
