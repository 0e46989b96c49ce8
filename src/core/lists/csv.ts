import Papa from "papaparse";
import type { Cell } from "./columns";

// Papa Parse's own pattern misses a formula in a cell of several lines.
const FORMULA = /^\s*[=+\-@]/;

/** German Excel expects semicolons. An apostrophe keeps what looks like a formula from being run. */
export function csvLines(rows: Cell[][]): string {
  return `${Papa.unparse(rows, { delimiter: ";", newline: "\r\n", escapeFormulae: FORMULA })}\r\n`;
}
