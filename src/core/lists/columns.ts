import { SalutationKey as Key, type Address } from "../addresses/address";
import { countryName } from "../addresses/postal";
import { SALUTATION_LABELS } from "../addresses/salutation-labels";
import { describeValue } from "../records/labels";
import type { ListKind } from "./filter";

export function phonesOf({ phones }: Address, kind: Address["phones"][number]["kind"]): string[] {
  return phones.filter((phone) => phone.kind === kind).map(({ number }) => number);
}

export function isOrganisation({ salutationKey, firstName }: Address): boolean {
  return (
    salutationKey === Key.company ||
    salutationKey === Key.lawFirm ||
    (salutationKey === Key.other && !firstName)
  );
}

// Their labels are no words with which to address someone.
const WITHOUT_FORM: number[] = [Key.own, Key.other, Key.neutral];

// Bank accounts and notes are left out: a list is made to be passed on.
const COLUMNS = {
  Nummer: (address) => address.number,
  Anrede: ({ salutationKey: key }) => (WITHOUT_FORM.includes(key) ? "" : SALUTATION_LABELS[key]),
  Titel: (address) => address.title,
  Vorname: (address) => address.firstName,
  Adelsprädikat: (address) => address.nobility,
  Nachname: (address) => address.lastName,
  Zusatz: (address) => address.supplement,
  Straße: (address) => address.street,
  PLZ: (address) => address.postcode,
  Ort: (address) => address.city,
  Postfach: (address) => address.poBox,
  "PLZ Postfach": (address) => address.poBoxPostcode,
  Land: countryName,
  Telefon: (address) => phonesOf(address, "phone").join(", "),
  Mobil: (address) => phonesOf(address, "mobile").join(", "),
  Fax: (address) => phonesOf(address, "fax").join(", "),
  "E-Mail": (address) => address.emails.join(", "),
  Internet: (address) => address.web,
  Geburtsdatum: (address) => describeValue(address.birthDate),
  Kategorie: (address) => address.category,
  "Kennzeichen 1": (address) => address.mark1,
  "Kennzeichen 2": (address) => address.mark2,
} satisfies Record<string, (address: Address) => Cell>;

export type Cell = string | number;
type Heading = keyof typeof COLUMNS;

const NAME: Heading[] = ["Nummer", "Anrede", "Titel", "Vorname", "Adelsprädikat", "Nachname"];

export const HEADINGS: Record<ListKind, Heading[]> = {
  addresses: Object.keys(COLUMNS) as Heading[],
  phones: [...NAME, "Ort", "Telefon", "Mobil", "Fax"],
  birthdays: ["Geburtsdatum", ...NAME, "Straße", "PLZ", "Ort", "Land", "Telefon", "E-Mail"],
};

export function rowOf(kind: ListKind, address: Address): Cell[] {
  return HEADINGS[kind].map((heading) => COLUMNS[heading](address));
}
