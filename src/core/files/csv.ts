import Papa from "papaparse";
import { UserError } from "../problems";
import { decodeAnyCodePage } from "./code-pages";

const SEPARATORS = [";", ",", "\t", "|"];
const SAMPLE = { length: 100_000, rows: 50 };
/** A database may leave a few in its export. Pictures and programs are full of them. */
const STRAY_CONTROLS = 5;

/** @param isHeading settles the separator where the cells are full of other candidates */
export function readCsv(bytes: Uint8Array, isHeading: (cell: string) => boolean): string[][] {
  const whole = decodeAnyCodePage(bytes)
    .replace(/\r*\n|\r/g, "\n")
    // DOS programs end a file with Ctrl+Z.
    // eslint-disable-next-line no-control-regex
    .replace(/\ufeff|\u001a\n?$/g, "");
  // eslint-disable-next-line no-control-regex
  if ((whole.slice(0, 1000).match(/[\0-\x08]/g)?.length ?? 0) > STRAY_CONTROLS)
    throw new UserError("Die Datei ist keine Tabelle. Lesen lassen sich CSV, XLSX und vCard.");
  // Excel's own hint. Its line stays as an empty row, so that rows keep their numbers.
  const [hint = "", declared] = /^"?sep=([^"\n])"?[;,\t ]*(?=\n)/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const { data, errors } = parse(text, declared ?? separatorOf(text, isHeading));
  const [error] = errors;
  if (error)
    throw new UserError(
      `Zeile ${(error.row ?? 0) + 1}: Ein Anführungszeichen wird nicht geschlossen oder steht mitten im Feld. Bitte berichtigen Sie die Zeile.`,
    );
  return data.map((row) => row.map(unprotected));
}

function parse(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(withoutPadding(text, delimiter), { delimiter, newline: "\n", preview });
}

/** Papa Parse takes a quotation mark for text if a space comes before it. */
function withoutPadding(text: string, delimiter: string): string {
  if (!SEPARATORS.includes(delimiter) || !text.includes(' "')) return text;
  const quoted = new RegExp(
    `(?<=^|[${delimiter}]) *("[^"]*(?:""[^"]*){0,1000}") *(?=[${delimiter}]|$)`,
    "gm",
  );
  return text.replace(quoted, "$1");
}

/** The one that gives the most known headings in a row, and failing that the most rows of one width. */
function separatorOf(text: string, isHeading: (cell: string) => boolean): string {
  const rated = SEPARATORS.map((separator) => {
    const rows = parse(text.slice(0, SAMPLE.length), separator, SAMPLE.rows).data;
    const headings = Math.max(0, ...rows.map((row) => row.filter(isHeading).length));
    const widths = rows.map((row) => row.length).filter((width) => width > 1);
    const alike = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
    // A lone heading is a list of one column, whatever its cells contain.
    const isList = rows[0]?.length === 1 && rows[0].some(isHeading);
    return { separator, headings, alike: isList ? -alike : alike };
  });
  return rated.sort((a, b) => b.headings - a.headings || b.alike - a.alike)[0]!.separator;
}

/** Undoes the two ways to keep a spreadsheet from computing a cell: `'+49 30 1234` and `="01067"`. */
function unprotected(cell: string): string {
  return cell.replace(/^'(?=\s*[=+\-@])/, "").replace(/^="([^"]*)"$/, "$1");
}
