import type { Address } from "../addresses/address";
import type { Warning } from "../problems";
import { fold, joinFilled } from "../text/fold";
import type { AddressDraft } from "./address-reader";

/** Directories have a row for each range or even each postcode, and often give a court's address only once. */
export function mergeCourts(drafts: AddressDraft[], warnings: Warning[]): AddressDraft[] {
  const courts: AddressDraft[] = [];
  const byName = new Map<string, AddressDraft[]>();
  for (const draft of drafts) {
    const { lastName, city, district } = draft.record;
    const namesakes = byName.get(fold(lastName)) ?? [];
    const court = namesakes.findLast(
      ({ record }) => !city || !record.city || fold(record.city) === fold(city),
    );
    if (court) {
      const filled = Object.entries(draft.record).filter(([field]) => isEmpty(court.record[field]));
      const remark = joinFilled(
        [...new Set([...court.record.remark.split("\n"), draft.record.remark])],
        "\n",
      );
      court.record = { ...court.record, ...Object.fromEntries(filled), remark };
      if (court.record.district !== district) court.record.district.push(...district);
    } else {
      courts.push(draft);
      byName.set(fold(lastName), [...namesakes, draft]);
    }
  }
  for (const { record, place } of courts) {
    record.district = joined(record.district);
    const message = `„${record.lastName}“ hat keinen Bezirk. Er gehört in „PLZ von“ und „PLZ bis“ oder in „Gerichtsbezirk“.`;
    if (record.district.length === 0) warnings.push({ code: "no-district", message, place });
  }
  return courts;
}

const isEmpty = (value: unknown): boolean => value === "" || (Array.isArray(value) && value.length === 0);

/** Ranges that touch or overlap become one. */
function joined(ranges: Address["district"]): Address["district"] {
  const result: Address["district"] = [];
  for (const range of ranges.toSorted((a, b) => Number(a.from) - Number(b.from))) {
    const last = result.at(-1);
    if (!last || Number(range.from) > Number(last.to) + 1) result.push({ ...range });
    else if (range.to > last.to) last.to = range.to;
  }
  return result;
}
