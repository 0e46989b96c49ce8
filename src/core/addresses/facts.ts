// What the page of an address lists, in words.
import { describePath, describeValue } from "../records/labels";
import { joinFilled } from "../text/fold";
import type { Address, Person } from "./address";
import type { FieldChange } from "./changes";
import { describeDistrict, LAND_NAMES } from "./districts";
import { groupedIban } from "./iban";
import { firstLine, fullName, salutation } from "./names";
import { placeParts, poBoxLine } from "./postal";

export const PHONE_KINDS = { phone: "Telefon", mobile: "Mobil", fax: "Fax" };

export type Fact = [label: string, value: string];

const PLAIN_FIELDS = [
  "category",
  "birthDate",
  "birthPlace",
  "nationality",
  "profession",
  "legalForm",
  "registerNumber",
  "policyNumber",
  "deductsVat",
  "writeToRepresentative",
  "mark1",
  "mark2",
  "remark",
  "note",
] as const;

export function postalLines(address: Address): string[] {
  const name = [firstLine(address), fullName(address), address.supplement];
  return [...address.postalNotes, ...name, ...placeParts(address)].filter(Boolean);
}

function describePeople(people: Person[]): string {
  return people
    .map((person) => joinFilled([fullName(person), person.position && `(${person.position})`]))
    .join("\n");
}

/** All that is filled in, but for the postal lines, the mail addresses and the links to other addresses. */
export function factsOf(address: Address): Fact[] {
  const facts: Fact[] = [
    ...address.phones.map(({ kind, number }): Fact => [PHONE_KINDS[kind], number]),
    ["Internet", address.web],
    ["Postfach", address.street && joinFilled([poBoxLine(address), address.poBoxPostcode], ", PLZ ")],
    ["Briefanrede", salutation(address)],
    ["Vornamen", address.callName && address.firstName],
    ["Ansprechpartner", describePeople(address.contacts)],
    ["Vertreten durch", describePeople(address.representatives)],
    ...address.bankAccounts.map(({ iban, bic, bank }): Fact => [
      "Konto",
      joinFilled([groupedIban(iban), bank, bic], "\n"),
    ]),
    ["Bundesland", LAND_NAMES[address.land] ?? address.land],
    ["Gerichtsbezirk", describeDistrict(address.district)],
    ...PLAIN_FIELDS.map((field): Fact => [describePath([field]), describeValue(address[field] || "")]),
  ];
  return facts.filter(([, value]) => value !== "");
}

export function describeChange({ field, from, to }: FieldChange): string {
  // An id means nothing to a user.
  if (field.endsWith("Id")) return `${describePath([field])}: abweichender Eintrag entfällt`;
  return `${describePath([field])}: ${from || "(leer)"} → ${to || "(leer)"}`;
}
