import { FIRM_ADDRESS_NUMBER, type Address } from "../addresses/address";
import { NUMBER_RANGES, rangeOf, type NumberRange } from "../addresses/numbers";
import type { Warning } from "../problems";
import { fold } from "../text/fold";
import { readAddress, type AddressDraft } from "./address-reader";
import { dateColumn } from "./column-dates";
import { mergeCourts } from "./courts";
import type { Entry } from "./entry";
import { alreadyThere, readDrafts, stored, Twins } from "./planning";
import type { ImportStore, Planned, PlanOptions } from "./planning";

const AUTHORITY = /gericht|staatsanwaltschaft|behörde|\Bamt\b|ministerium/i;

export async function planAddresses(
  entries: Entry[],
  areCourts: boolean,
  store: ImportStore,
  options: PlanOptions,
): Promise<Planned<"address">> {
  const warnings: Warning[] = [];
  const birthDate = dateColumn(entries, "birthDate", "Geburtsdatum", options);
  const { all, unique } = await readDrafts(
    entries,
    (reader) => readAddress(reader, birthDate),
    warnings,
    options,
  );
  const drafts = areCourts ? mergeCourts(unique, warnings) : unique;
  const existing = await stored(store, "address");
  const fresh = withoutTwins(drafts, existing, areCourts ? courtKey : addressKey, warnings);
  warnings.push(...repeatedAmong(fresh));
  giveNumbers(fresh, existing, areCourts, warnings);
  const recordsOf = (some: AddressDraft[]): Address[] => some.map(({ record }) => record);
  return { kind: "address", read: recordsOf(areCourts ? drafts : all), fresh: recordsOf(fresh), warnings };
}

const nameKey = ({ nobility, lastName, firstName }: Address): string =>
  fold(`${nobility} ${lastName}|${firstName}`);
const courtKey = ({ lastName, city }: Address): string => fold(`${lastName}|${city}`);

/** Without a street, a name alone is too little. */
function addressKey(address: Address): string {
  const { street, poBox, postcode, city, emails, phones } = address;
  const place = street || poBox || emails[0] || phones[0]?.number || "";
  const spelled = fold(`${place}|${postcode}|${city}`)
    .replace(/strasse/g, "str")
    .replace(/[ .-]/g, "");
  return `${nameKey(address)}|${spelled}`;
}

function withoutTwins(
  drafts: AddressDraft[],
  existing: Address[],
  keyOf: (address: Address) => string,
  warnings: Warning[],
): AddressDraft[] {
  const byNumber = new Map(existing.map((address) => [address.number, address]));
  // The same name under the same number is the same person, even after a move.
  const sameNumber = drafts.map(({ wanted = 0, record }) => {
    const holder = byNumber.get(wanted);
    if (!holder || nameKey(holder) !== nameKey(record)) return undefined;
    byNumber.delete(wanted);
    return holder;
  });
  const twins = new Twins([...byNumber.values()], keyOf);
  return drafts.filter((draft, at) => {
    const { birthDate } = draft.record;
    const twin =
      sameNumber[at] ??
      twins.take(draft.record, (other) => other.birthDate === birthDate) ??
      twins.take(draft.record, (other) => !other.birthDate || !birthDate);
    if (twin) warnings.push(alreadyThere("address", draft, twin));
    return !twin;
  });
}

/** Both are created, since each may know something that the other does not. */
function repeatedAmong(drafts: AddressDraft[]): Warning[] {
  const first = new Map<string, string>();
  return drafts.flatMap(({ place, record }) => {
    const key = `${addressKey(record)}|${record.birthDate}`;
    const earlier = first.get(key);
    if (!earlier && record.street) first.set(key, place);
    const message = `Name und Anschrift stehen schon in ${earlier}. Unter „Dubletten“ lassen sich beide zusammenführen.`;
    return earlier ? [{ code: "likely-duplicate", message, place }] : [];
  });
}

function whyNot(wanted: number, record: Address, isCourt: boolean, taken: Set<number>): string | undefined {
  if (wanted === FIRM_ADDRESS_NUMBER) return "gehört der Kanzlei selbst";
  if (taken.has(wanted)) return "ist schon vergeben";
  if (rangeOf(wanted) !== "courts") return isCourt ? "liegt nicht im Bereich der Gerichte" : undefined;
  const belongs =
    isCourt || record.district.length > 0 || AUTHORITY.test(`${record.lastName} ${record.category}`);
  return belongs ? undefined : "ist Gerichten und Behörden vorbehalten";
}

/** All free numbers are handed out first, so that an automatic one never takes what a later row asks for. */
function giveNumbers(
  drafts: AddressDraft[],
  existing: Address[],
  areCourts: boolean,
  warnings: Warning[],
): void {
  const taken = new Set(existing.map(({ number }) => number));
  const open = drafts.flatMap((draft) => {
    if (draft.wanted === undefined) return { ...draft, cause: undefined };
    const cause = whyNot(draft.wanted, draft.record, areCourts, taken);
    if (!cause) taken.add(draft.wanted);
    return cause ? { ...draft, cause } : [];
  });
  const numbers = freeNumbers(taken, areCourts);
  for (const { place, wanted, record, cause } of open) {
    record.number = numbers.next().value;
    const message = `Die Nummer ${wanted} ${cause}. Die Adresse erhält die Nummer ${record.number}.`;
    if (cause) warnings.push({ code: "renumbered", message, place });
  }
}

/** On from the highest, as for an address that is typed in. Courts also fill gaps, since they must stay in their range. */
function* freeNumbers(taken: Set<number>, areCourts: boolean): Generator<number, never> {
  const ranges: NumberRange[] = [areCourts ? "courts" : "ordinary", "further"];
  for (const range of ranges) {
    const { from, to } = NUMBER_RANGES[range];
    const highest = [...taken].reduce(
      (most, number) => (number <= to ? Math.max(most, number) : most),
      from - 1,
    );
    for (let number = highest + 1; number <= to; number++) yield number;
    if (range !== "ordinary")
      for (let number = from; number < highest; number++) if (!taken.has(number)) yield number;
  }
  throw new Error("The address numbers are used up.");
}
