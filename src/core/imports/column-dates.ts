// 01/02/1960 is February in Britain and January in America. Only the rest of its column can tell.
import type { Temporal } from "temporal-polyfill";
import { describeValue } from "../records/labels";
import { readDate } from "../text/dates";
import type { Entry, EntryReader } from "./entry";

export type DateOrder = "dmy" | "mdy";

const EITHER_ORDER = /^(\d\d?) ?([/-]) ?(\d\d?) ?[/-] ?((?:\d{4}|\d\d)(?:[ ,].*)?)$/;
/** What Outlook and databases write for no date. */
const NO_DATE = /^[0./ :-]+$|\b4501\b/;

const DAY_NUMBER = /^\d{5}(?=$|[.,]\d+$)/;

/** A date cell that has lost its format shows the days since 30 December 1899. */
function fromDayNumber(days: number): string {
  return new Date(Date.UTC(1899, 11, 30 + days)).toISOString().slice(0, 10);
}

function orderShownBy(text: string): DateOrder | undefined {
  const [, first, , second] = EITHER_ORDER.exec(text) ?? [];
  if (Number(first) > 12 && Number(second) <= 12) return "dmy";
  return Number(second) > 12 && Number(first) <= 12 ? "mdy" : undefined;
}

export interface DateOptions {
  today: Temporal.PlainDate;
  /** For the dates that their column leaves open. */
  dateOrder?: DateOrder;
}

/** Gives the function that reads an entry's date in `field`. All dates that are imported lie in the past. */
export function dateColumn(
  entries: Entry[],
  field: string,
  label: string,
  { today, dateOrder }: DateOptions,
): (reader: EntryReader) => string | undefined {
  const column = entries.flatMap(({ values }) => values[field] ?? []);
  const shown = new Set(column.flatMap((text) => orderShownBy(text) ?? []));
  // Five digits could also be 010260 without its zero.
  const countsDays =
    column.some((text) => DAY_NUMBER.test(text) && !readDate(`0${text}`, today)) &&
    !column.some((text) => /^\d{6}$/.test(text));
  const columnOrder = shown.size === 1 ? [...shown][0] : dateOrder;
  const latest = field === "birthDate" ? today.toString() : "9999";
  return (reader) => {
    const text = reader.line(field);
    if (!text || NO_DATE.test(text)) return undefined;
    const days = countsDays && DAY_NUMBER.exec(text)?.[0];
    const counted = days && fromDayNumber(Number(days));
    if (counted && counted <= today.toString()) {
      reader.warn("day-number", `${label} „${text}“ gilt als Excels Tageszahl: ${describeValue(counted)}.`);
      return counted;
    }
    const [, first, separator, second, rest] = EITHER_ORDER.exec(text) ?? [];
    const isPlain = Number(first) === Number(second) || (separator === "-" && shown.size === 0);
    const order = orderShownBy(text) ?? columnOrder;
    const date = readDate(first && order === "mdy" ? `${second}/${first}/${rest}` : text, today, {
      past: true,
    });
    if (!date) return reader.reject("invalid-date", label, text, "ist kein vollständiges, gültiges Datum");
    if (first && !order && !isPlain)
      return reader.reject(
        "ambiguous-date",
        label,
        text,
        "ist mehrdeutig: Die Spalte zeigt nicht, ob Tag oder Monat vorn steht. Bitte geben Sie die Reihenfolge an",
      );
    return date > latest ? reader.reject("invalid-date", label, text, "liegt in der Zukunft") : date;
  };
}
