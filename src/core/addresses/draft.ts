// An address while it is being typed, and the way from there to a record.
import type { Temporal } from "temporal-polyfill";
import { newId } from "../record";
import { describeValue } from "../records/labels";
import { isSame } from "../records/merge";
import { readDate } from "../text/dates";
import { bicProblem, ibanProblem } from "./accounts";
import { addressSchema, SalutationKey, type Address, type Person } from "./address";
import { describeDistrict, readDistrict } from "./districts";
import { compact } from "./iban";
import { NUMBER_RANGES } from "./numbers";

/** The fields that are typed otherwise than they are stored. An empty number is given automatically. */
interface Typed {
  number: string;
  birthDate: string;
  district: string;
}
type Known = { [K in keyof Address as string extends K ? never : K]: Address[K] };
export type Draft = Omit<Known, keyof Typed> & Typed;

/** German messages by field, such as `postcode`, `emails.1` or `bankAccounts.0.iban`. */
export type Problems = Record<string, string>;

/** Stands in a new address until it is saved. */
export const NO_NUMBER = 0;

export function blankAddress(): Address {
  return {
    ...addressSchema.parse({ id: newId(), number: 1, lastName: "?" }),
    number: NO_NUMBER,
    lastName: "",
  };
}

export function blankPerson(): Person {
  const name = { title: "", firstName: "", callName: "", nobility: "", lastName: "" };
  return { id: newId(), salutationKey: SalutationKey.neutral, ...name, position: "" };
}

/** Without `importId`, since undoing the import must not take the copy along. */
export function copyOfAddress(address: Address): Address {
  const anew = (people: Person[]): Person[] => people.map((person) => ({ ...person, id: newId() }));
  const people = { contacts: anew(address.contacts), representatives: anew(address.representatives) };
  return {
    ...address,
    ...people,
    id: newId(),
    number: NO_NUMBER,
    importId: undefined,
    importChecksum: undefined,
  };
}

export function draftOf(address: Address): Draft {
  return {
    ...address,
    number: address.number === NO_NUMBER ? "" : String(address.number),
    birthDate: describeValue(address.birthDate),
    district: describeDistrict(address.district),
  };
}

/**
 * Only what the user touched is tidied and checked. The rest keeps its exact value, so that it neither
 * contradicts a colleague's edit nor stands in the way because an import left it imperfect.
 */
export function readDraft(
  draft: Draft,
  original: Address,
  today: Temporal.PlainDate,
): { address: Address; problems: Problems } {
  const untouched = draftOf(original);
  const address: Address = { ...original };
  const problems: Problems = {};
  const readers = readersFor(original, today, (path, problem) => {
    if (problem) problems[path] = problem;
  });
  for (const field of Object.keys(draft) as (keyof Draft)[]) {
    if (isSame(draft[field], untouched[field])) continue;
    const read = readers[field] as ((typed: unknown) => unknown) | undefined;
    Object.assign(address, { [field]: (read ?? trimmed)(draft[field]) });
  }
  if (address.lastName === "") problems.lastName = "Bitte geben Sie den Nachnamen oder die Firma ein.";
  return { address, problems: { ...problems, ...postcodeProblems(address, original) } };
}

function trimmed<T>(value: T): T {
  return (typeof value === "string" ? value.trim() : value) as T;
}

function postcodeProblems(address: Address, original: Address): Problems {
  const wrong = (["postcode", "poBoxPostcode"] as const)
    .filter((field) => address[field] !== original[field] || address.country !== original.country)
    .filter((field) => address.country === "DE" && !/^(\d{5})?$/.test(address[field]));
  return Object.fromEntries(wrong.map((field) => [field, "Eine deutsche PLZ hat fünf Ziffern."]));
}

type Readers = { [K in keyof Draft]?: (typed: Draft[K]) => Known[K] };
type Report = (path: string, problem: string | false | undefined) => void;

function readersFor(original: Address, today: Temporal.PlainDate, report: Report): Readers {
  return {
    number(typed) {
      if (typed.trim() === "") return original.number;
      const isValid = /^0*[1-9]\d*$/.test(typed.trim()) && Number(typed) <= NUMBER_RANGES.further.to;
      report("number", !isValid && "Die Nummer muss eine ganze Zahl von 1 bis 999999999 sein.");
      return isValid ? Number(typed) : original.number;
    },
    birthDate(typed) {
      if (typed.trim() === "") return undefined;
      const date = readDate(typed, today, { past: true });
      report("birthDate", !date && "Das ist kein Datum. Schreiben Sie etwa 21.02.1960 oder 210260.");
      report("birthDate", date && date > today.toString() && "Das Geburtsdatum liegt in der Zukunft.");
      return date;
    },
    district(typed) {
      const result = readDistrict(typed);
      report("district", "problem" in result && result.problem);
      return "district" in result ? result.district : original.district;
    },
    // A note's position is its meaning, so only empty ones at the end go.
    postalNotes: (notes) => notes.map(trimmed).slice(0, notes.findLastIndex((note) => note.trim()) + 1),
    ...listReaders(original, report),
  };
}

function listReaders(original: Address, report: Report): Readers {
  const people = (field: "contacts" | "representatives") => (typed: Person[]) =>
    readItems(typed, original[field], (person, at) => {
      const tidy = Object.fromEntries(Object.entries(person).map(([key, value]) => [key, trimmed(value)]));
      const { title, firstName, callName, nobility, lastName, position } = tidy as Person;
      if (title + firstName + callName + nobility + lastName + position === "") return undefined;
      report(`${field}.${at}`, !lastName && "Bitte geben Sie den Nachnamen ein.");
      return tidy as Person;
    });
  return {
    contacts: people("contacts"),
    representatives: people("representatives"),
    phones: (typed) =>
      readItems(typed, original.phones, (phone, at) => {
        const number = phone.number.trim();
        report(`phones.${at}`, number && !/\d/.test(number) && "In der Nummer fehlen die Ziffern.");
        return number ? { ...phone, number } : undefined;
      }),
    emails: (typed) =>
      readItems(typed, original.emails, (email, at) => {
        const isValid = /^([^\s@,;]+@[^\s@,;]+\.[^\s@,;]+)?$/.test(email.trim());
        report(`emails.${at}`, !isValid && "Eine E-Mail-Adresse sieht aus wie name@beispiel.de.");
        return email.trim() || undefined;
      }),
    bankAccounts: (typed) =>
      readItems(typed, original.bankAccounts, (account, at) => {
        const [iban, bic, bank] = [compact(account.iban), compact(account.bic), account.bank.trim()];
        if (iban + bic + bank === "") return undefined;
        report(`bankAccounts.${at}.iban`, ibanProblem(iban));
        report(`bankAccounts.${at}.bic`, bicProblem(bic));
        return { ...account, iban, bic, bank };
      }),
  };
}

/** `read` gets only new and changed items, and gives nothing for an empty row. */
function readItems<T>(typed: T[], stored: T[], read: (item: T, at: number) => T | undefined): T[] {
  return typed.flatMap((item, at) => {
    const result = stored.some((other) => isSame(item, other)) ? item : read(item, at);
    return result === undefined ? [] : [result];
  });
}
