import type { Address } from "../addresses/address";
import { fold } from "../text/fold";

export const LIST_KINDS = { addresses: "Adressliste", phones: "Telefonliste", birthdays: "Geburtstagsliste" };
export type ListKind = keyof typeof LIST_KINDS;

/** As typed. An empty field lets every address pass. */
export const NO_FILTER = {
  numberFrom: "",
  numberTo: "",
  postcodeFrom: "",
  postcodeTo: "",
  category: "",
  mark1: "",
  mark2: "",
  /** These two are "yes" or "no". */
  hasMail: "",
  hasMatter: "",
  /** "01" to "12". Only a birthday list looks at it. */
  month: "",
};
export type Filter = typeof NO_FILTER;
export type FilterProblems = Partial<Filter>;

export function filterProblems(filter: Filter): FilterProblems {
  const problems: FilterProblems = {};
  for (const field of ["numberFrom", "numberTo"] as const)
    if (!/^\d*$/.test(filter[field].trim())) problems[field] = "Bitte nur Ziffern eingeben.";
  const backwards = "Das Ende liegt vor dem Anfang.";
  if (filter.numberTo.trim() && Number(filter.numberTo) < Number(filter.numberFrom))
    problems.numberTo = backwards;
  const [from, to] = [fold(filter.postcodeFrom), fold(filter.postcodeTo)];
  if (to && from.slice(0, to.length) > to) problems.postcodeTo = backwards;
  return problems;
}

/** Both ends are beginnings of postcodes: "10" to "14" takes in 14999, and "10" alone all that start so. */
function inPostcodes(address: Address, from: string, to: string): boolean {
  const postcode = fold(address.postcode || address.poBoxPostcode);
  return postcode !== "" && postcode >= from && postcode.slice(0, to.length) <= to;
}

/** @param partyIds the addresses that have a role in some matter */
export function matcher(
  kind: ListKind,
  filter: Filter,
  partyIds: Set<string>,
): (address: Address) => boolean {
  const [lowest, highest] = [Number(filter.numberFrom), Number(filter.numberTo.trim() || Infinity)];
  const [from, to] = [fold(filter.postcodeFrom), fold(filter.postcodeTo) || fold(filter.postcodeFrom)];
  const texts = (["category", "mark1", "mark2"] as const).filter((field) => filter[field].trim());
  const agrees = (wanted: string, has: boolean): boolean => wanted === "" || has === (wanted === "yes");
  return (address) =>
    address.number >= lowest &&
    address.number <= highest &&
    (to === "" || inPostcodes(address, from, to)) &&
    texts.every((field) => fold(address[field]) === fold(filter[field])) &&
    agrees(filter.hasMail, address.emails.some(Boolean)) &&
    agrees(filter.hasMatter, partyIds.has(address.id)) &&
    (kind !== "phones" || address.phones.some((phone) => phone.kind !== "fax")) &&
    (kind !== "birthdays" || Boolean(address.birthDate?.startsWith(filter.month, "yyyy-".length)));
}
