import { isValidIBAN } from "ibantools";
import { addressSchema, type Address } from "../addresses/address";
import { newId } from "../record";
import { joinFilled } from "../text/fold";
import type { EntryReader } from "./entry";
import { readName } from "./names";
import { plainDigits, readDistrict, readPostal } from "./postal";

/** An address as it was read. Its `number` counts for nothing until the plan has given it one. */
export interface AddressDraft {
  place: string;
  wanted?: number;
  record: Address;
}

const ONE_LINE = [
  "birthPlace",
  "nationality",
  "registerNumber",
  "legalForm",
  "policyNumber",
  "mark1",
  "mark2",
];
const PHONE_KINDS = ["phone", "mobile", "fax"] as const;

export function readAddress(
  reader: EntryReader,
  birthDateOf: (reader: EntryReader) => string | undefined,
): AddressDraft | undefined {
  const name = readName(reader);
  if (!name) return void reader.warn("name-missing", "Der Name fehlt. Der Eintrag wird übergangen.");
  const [web, ...otherSites] = reader.list("web", /\n/);
  reader.keep("Internet", otherSites.join(" "));
  const optional = {
    birthDate: birthDateOf(reader),
    firstLine: reader.line("firstLine"),
    salutation: reader.line("salutation"),
  };
  const wanted = readNumber(reader);
  const record = addressSchema.parse({
    id: newId(),
    number: wanted ?? 1,
    ...name,
    ...readPostal(reader),
    ...Object.fromEntries(ONE_LINE.map((field) => [field, reader.line(field)])),
    ...Object.fromEntries(Object.entries(optional).filter(([, value]) => value)),
    postalNotes: reader.list("postalNotes", /[;\n]/),
    category: reader.line("category", ", "),
    profession: reader.line("profession", ", "),
    phones: readPhones(reader),
    emails: readEmails(reader),
    web,
    bankAccounts: readBankAccounts(reader),
    deductsVat: /^(ja?|x|1|wahr|true|y(es)?)$/i.test(reader.line("deductsVat")),
    district: readDistrict(reader),
    note: reader.text("note"),
    remark: reader.remark(),
  });
  return { place: reader.entry.place, wanted, record };
}

function readNumber(reader: EntryReader): number | undefined {
  const text = reader.line("number");
  if (!text) return undefined;
  const digits = plainDigits(text);
  if (/^0*[1-9]\d{0,8}$/.test(digits)) return Number(digits);
  return reader.reject("invalid-number", "Nummer", text, "ist keine Adressnummer");
}

function readPhones(reader: EntryReader): Address["phones"] {
  return PHONE_KINDS.flatMap((kind) =>
    reader.list(kind, /[;\n]|, /).flatMap((number) => {
      if (!/^[\d.,]+E\+\d+$/i.test(number)) return { kind, number };
      return reader.reject("invalid-phone", "Rufnummer", number, "hat in der Tabelle Ziffern verloren") ?? [];
    }),
  );
}

function readEmails(reader: EntryReader): string[] {
  const emails = reader.all("emails").flatMap((text) => {
    const found = text.split(/[\s;,<>()"]+|mailto:/i).filter((word) => /^[^@]+@[^@]+$/.test(word));
    if (found.length === 0) reader.reject("invalid-email", "E-Mail", text, "ist keine E-Mail-Adresse");
    return found;
  });
  return [...new Set(emails)];
}

function readBankAccounts(reader: EntryReader): Address["bankAccounts"] {
  const split = (field: string): string[] => reader.all(field).flatMap((text) => text.split(/ ?[;\n] ?/));
  const [ibans, bics, banks] = [reader.list("iban"), split("bic"), split("bank")];
  // Empty cells are gone by now, so only lists of one length can be paired.
  const paired = (label: string, values: string[]): string[] =>
    values.length === ibans.length ? values : (reader.keep(label, values.join(", ")), []);
  const [bic, bank] = [paired("BIC", bics), paired("Bank", banks)];
  return ibans.flatMap((text, at) => {
    const iban = text.replaceAll(" ", "").toUpperCase();
    if (isValidIBAN(iban)) return { iban, bic: bic[at] ?? "", bank: bank[at] ?? "" };
    return (
      reader.reject("invalid-iban", "IBAN", joinFilled([text, bic[at], bank[at]], ", "), "ist ungültig") ?? []
    );
  });
}
