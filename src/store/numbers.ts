// The next free numbers as far as this device knows. SharePoint has the last word when the record is sent.
import { FIRM_ADDRESS_NUMBER } from "../core/addresses/address";
import { NUMBER_RANGES, rangeOf, type NumberRange } from "../core/addresses/numbers";
import { mainNumber, matterNumber, numberParts } from "../core/matters/number";
import type { Database, Row } from "./database";
import { addressKey, matterKey } from "./rows";

const HIGHEST = 999_999_999;

async function lastNumber({ rows }: Database, from: string, to: string): Promise<unknown> {
  return (await rows.where("key").between(from, to, true, true).last())?.data.number;
}

export async function nextAddressNumber(
  database: Database,
  range: NumberRange = "ordinary",
): Promise<number> {
  const { from, to } = NUMBER_RANGES[range];
  if (range === "frequent") {
    // These are few and picked by hand, so gaps are used.
    const taken = new Set(
      await database.rows.where("key").between(addressKey(from), addressKey(to), true, true).keys(),
    );
    for (let number = from; number <= to; number++) if (!taken.has(addressKey(number))) return number;
    return nextAddressNumber(database);
  }
  const next =
    (((await lastNumber(database, addressKey(from), addressKey(to))) as number | undefined) ?? from - 1) + 1;
  return next <= to || range === "further" ? next : nextAddressNumber(database, "further");
}

/** @param year in full or by its last two digits */
export async function nextMatterNumber(database: Database, year: number): Promise<string> {
  const yy = year % 100;
  const last = await lastNumber(database, matterKey(`0/${yy}`), matterKey(`${HIGHEST}/${yy}`));
  return matterNumber(String(numberParts((last as string | undefined) ?? "").running + 1), String(yy));
}

/** The matter itself counts as the first, so its first sub-matter is `-2`. */
export async function nextSubMatterNumber(database: Database, number: string): Promise<string> {
  const main = mainNumber(number);
  const last = await lastNumber(database, matterKey(main), matterKey(`${main}-${HIGHEST}`));
  return `${main}-${Math.max(1, numberParts((last as string | undefined) ?? main).sub) + 1}`;
}

/** A free number of the same sort as the row's own. */
export function anotherNumber(
  database: Database,
  { kind, data }: Pick<Row, "kind" | "data">,
): Promise<number | string> {
  if (kind === "address")
    return nextAddressNumber(
      database,
      data.number === FIRM_ADDRESS_NUMBER ? "ordinary" : rangeOf(data.number as number),
    );
  const { year, sub } = numberParts(data.number as string);
  return sub ? nextSubMatterNumber(database, data.number as string) : nextMatterNumber(database, year);
}
