// Makes one address of two.
import { describeValue } from "../records/labels";
import { isSame } from "../records/merge";
import { joinFilled } from "../text/fold";
import { type BankAccount } from "./accounts";
import { SalutationKey, type Address, type Person } from "./address";
import { PLACE_FIELDS, type FieldChange } from "./changes";
import { phoneDigits } from "./duplicates";
import { compact } from "./iban";

export interface Combined {
  address: Address;
  /** Values of the dropped address that give way to those of the kept one. */
  overruled: FieldChange[];
  /** For people whom both addresses list: the id in the dropped one, and the id that stays. */
  personIds: Map<string, string>;
}

const OWN_FIELDS = ["id", "format", "number", "importId", "importChecksum"];

const isBlank = (value: unknown): boolean => !value || (Array.isArray(value) && value.length === 0);

/** `kept` wins where both say something. Lists and notes are joined. */
export function combineAddresses(kept: Address, dropped: Address): Combined {
  const personIds = new Map<string, string>();
  const joined = joinedFields(kept, dropped, personIds);
  const address: Address = { ...kept, ...placeOf(kept, dropped), ...joined };
  const fields = Object.keys(dropped).filter((field) => !OWN_FIELDS.includes(field) && !(field in joined));
  for (const field of fields) {
    const isPlace = (PLACE_FIELDS as readonly string[]).includes(field);
    const isOpen = field === "salutationKey" ? kept[field] === SalutationKey.other : isBlank(kept[field]);
    if (isOpen && !isPlace) address[field] = dropped[field];
  }
  for (const field of ["insurerId", "localCounselId"] as const)
    if (address[field] === kept.id || address[field] === dropped.id) address[field] = undefined;
  const overruled = fields
    .filter(
      (field) =>
        field !== "salutationKey" && !isBlank(dropped[field]) && !isSame(dropped[field], address[field]),
    )
    .map((field) => ({ field, from: describeValue(dropped[field]), to: describeValue(address[field]) }));
  return { address, overruled, personIds };
}

/** One town's street must not end up with another town's postcode or PO box. */
function placeOf(kept: Address, dropped: Address): Partial<Address> {
  const agree = PLACE_FIELDS.filter((field) => field !== "street").every(
    (field) => !kept[field] || !dropped[field] || kept[field] === dropped[field],
  );
  if (agree) return Object.fromEntries(PLACE_FIELDS.map((field) => [field, kept[field] || dropped[field]]));
  const source = kept.street || kept.poBox || !(dropped.street || dropped.poBox) ? kept : dropped;
  return Object.fromEntries(PLACE_FIELDS.map((field) => [field, source[field]]));
}

function joinedFields(kept: Address, dropped: Address, personIds: Map<string, string>): Partial<Address> {
  return {
    phones: union(kept.phones, dropped.phones, ({ kind, number }) => kind + (phoneDigits(number) || number)),
    emails: union(kept.emails, dropped.emails, (email) => email.toLowerCase()),
    district: union(kept.district, dropped.district, ({ from, to }) => from + to),
    bankAccounts: joinedAccounts(kept.bankAccounts, dropped.bankAccounts),
    contacts: joinedPeople(kept.contacts, dropped.contacts, personIds),
    representatives: joinedPeople(kept.representatives, dropped.representatives, personIds),
    remark: joinedText(kept.remark, dropped.remark, " / "),
    note: joinedText(kept.note, dropped.note, "\n"),
  };
}

export function joinedText(kept: string, dropped: string, separator: string): string {
  return kept.includes(dropped) ? kept : joinFilled([kept, dropped], separator);
}

function union<T>(kept: T[], dropped: T[], keyOf: (item: T) => string): T[] {
  const known = new Set(kept.map(keyOf));
  return [...kept, ...dropped.filter((item) => !known.has(keyOf(item)))];
}

/** May give more than the form lets one enter: losing an account would be worse. */
function joinedAccounts(kept: BankAccount[], dropped: BankAccount[]): BankAccount[] {
  return union(kept, dropped, ({ iban }) => compact(iban)).map((account) => {
    const twin = dropped.find(({ iban }) => compact(iban) === compact(account.iban)) ?? account;
    return { ...twin, ...account, bic: account.bic || twin.bic, bank: account.bank || twin.bank };
  });
}

function joinedPeople(kept: Person[], dropped: Person[], personIds: Map<string, string>): Person[] {
  const added = dropped.filter((person) => {
    const twin = kept.find((other) => other.id === person.id || isSame(other, { ...person, id: other.id }));
    if (twin) personIds.set(person.id, twin.id);
    return !twin;
  });
  return [...kept, ...added];
}
