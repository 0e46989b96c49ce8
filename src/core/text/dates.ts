import type { Temporal } from "temporal-polyfill";
import { fold } from "./fold";

/** German, Austrian and English, folded. Three letters or more of a name stand for it. */
const MONTH_NAMES = [
  "januar january jaenner",
  "februar february",
  "maerz march marz mrz",
  "april",
  "mai may",
  "juni june",
  "juli july",
  "august",
  "september",
  "oktober october",
  "november",
  "dezember december",
].map((names) => names.split(" "));

const WEEKDAY = /^(?:mo|di|mi|do|fr|sa|so|tu|we|th|su)[a-z]*\.?,? (?:den )?/;
const TIME = /(?:t|,? )\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m|uhr)? ?(?:z|utc|gmt|[+-]\d\d:?\d\d)?$/;

const SPELLINGS = [
  /^(?<year>\d{4}) ?[-./] ?(?<month>\d\d?) ?[-./] ?(?<day>\d\d?)\.?$/,
  /^(?<day>\d\d?) ?[-./ ] ?(?<month>\d\d?) ?[-./ ] ?(?<year>\d{4}|\d\d)$/,
  /^(?<day>\d\d?)(?:st|nd|rd|th)?[-./ ]{0,2}(?<month>[a-z]{3,})[-./, ]{0,2}(?<year>\d{4}|\d\d)$/,
  /^(?<month>[a-z]{3,})[-. ]{1,2}(?<day>\d\d?)(?:st|nd|rd|th)?[-., ]{1,2}(?<year>\d{4}|\d\d)$/,
  /^(?<day>\d\d)(?<month>\d\d)(?<year>\d\d|(?:19|20)\d\d)$/,
  // No clash with the line above: no month is 19 or 20.
  /^(?<year>(?:19|20)\d\d)(?<month>\d\d)(?<day>\d\d)(?:t\d{4,6}z?)?$/,
];

/** A two-digit year that need not be in the past lies at most this far ahead. */
const YEARS_AHEAD = 20;

function monthOf(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  return MONTH_NAMES.findIndex((names) => names.some((name) => name.startsWith(text))) + 1;
}

function isoDate(year: number, month: number, day: number): string | undefined {
  const daysInMonth = new Date(Date.UTC(year, month, 0)).getUTCDate();
  if (year < 1000 || month < 1 || month > 12 || day < 1 || day > daysInMonth) return undefined;
  return [year, month, day].map((part) => String(part).padStart(2, "0")).join("-");
}

function fullYear(
  short: number,
  month: number,
  day: number,
  today: Temporal.PlainDate,
  past: boolean,
): number {
  const latest = today.year + (past ? 0 : YEARS_AHEAD);
  const year = latest - ((latest - short) % 100);
  const isAhead = year === today.year && (month - today.month || day - today.day) > 0;
  return past && isAhead ? year - 100 : year;
}

/**
 * A date as people write it, in ISO form; nothing if it is none. The day comes before the month, and a time is
 * dropped. With `past`, as for a birth date, a two-digit year never gives a day after today.
 */
export function readDate(
  text: string,
  today: Temporal.PlainDate,
  options: { past?: boolean } = {},
): string | undefined {
  const bare = fold(text).replace(WEEKDAY, "").replace(TIME, "");
  for (const spelling of SPELLINGS) {
    const { year = "", month = "", day = "" } = spelling.exec(bare)?.groups ?? {};
    if (!year) continue;
    const [y, m, d] = [Number(year), monthOf(month), Number(day)];
    const date = isoDate(year.length === 2 ? fullYear(y, m, d, today, options.past ?? false) : y, m, d);
    if (date) return date;
  }
  return undefined;
}
