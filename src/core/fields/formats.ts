import { Temporal } from "temporal-polyfill";
import { barcode } from "../files/barcode";
import { plainText, type Inline } from "../text/inline";
import type { FieldValue } from "./field";

/** What may follow a field's name after `|`, with what it does. */
export const FORMATS = {
  lang: "Datum als 5. März 2026",
  kurz: "Datum als 05.03.26",
  iso: "Datum als 2026-03-05",
  wochentag: "Datum als Donnerstag, 5. März 2026",
  zahl: "Betrag ohne €",
  gross: "GROSSBUCHSTABEN",
  klein: "kleinbuchstaben",
  zeile: "In einer Zeile, mit Kommas",
  barcode: "Als Barcode (Code 128)",
  optional: "Ohne Wert entfällt die ganze Zeile",
};
export type Format = keyof typeof FORMATS;

const MONTHS = "Januar Februar März April Mai Juni Juli August September Oktober November Dezember".split(
  " ",
);
const WEEKDAYS = "Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag".split(" ");

export function isFormat(name: string): name is Format {
  return Object.hasOwn(FORMATS, name);
}

function formatDate(iso: string, formats: Format[]): string {
  const [year = "", month = "", day = ""] = iso.split("-");
  const long = `${Number(day)}. ${MONTHS[Number(month) - 1]} ${year}`;
  if (formats.includes("wochentag"))
    return `${WEEKDAYS[Temporal.PlainDate.from(iso).dayOfWeek - 1]}, ${long}`;
  if (formats.includes("lang")) return long;
  if (formats.includes("iso")) return iso;
  return `${day}.${month}.${formats.includes("kurz") ? year.slice(-2) : year}`;
}

function formatEuros(decimal: string, formats: Format[]): string {
  const [whole = "", cents = ""] = decimal.split(".");
  const number = `${whole.replace(/\B(?=(\d{3})+$)/g, ".")},${cents.padEnd(2, "0")}`;
  return formats.includes("zahl") ? number : `${number}\u00a0€`;
}

function formatText(text: string, formats: Format[]): string {
  const joined = formats.includes("zeile") ? text.replace(/\s*\n\s*/g, ", ") : text;
  if (formats.includes("gross")) return joined.toUpperCase();
  return formats.includes("klein") ? joined.toLowerCase() : joined;
}

function contentOf(value: FieldValue, formats: Format[]): Inline[] {
  if (value === undefined) return [];
  if (typeof value === "string") return value.trim() === "" ? [] : [value];
  if (Array.isArray(value)) return value;
  return ["date" in value ? formatDate(value.date, formats) : formatEuros(value.euros, formats)];
}

/** Gives an empty list where there is no value. */
export function formatValue(value: FieldValue, formats: Format[]): Inline[] {
  const content = contentOf(value, formats).map((inline) =>
    typeof inline === "string" ? formatText(inline, formats) : inline,
  );
  return formats.includes("barcode") && content.length > 0
    ? [{ picture: barcode(plainText(content)) }]
    : content;
}
