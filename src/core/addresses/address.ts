import * as z from "zod/mini";
import { flag, isoDate, listOf, recordFields, text } from "../record";

export const SalutationKey = {
  own: 0,
  mr: 1,
  ms: 2,
  mrAndMs: 3,
  company: 4,
  lawyerMale: 5,
  lawFirm: 6,
  lawyerFemale: 7,
  spouses: 8,
  other: 9,
  neutral: 10,
} as const;

export const FIRM_ADDRESS_NUMBER = 1;

const genderSchema = z.enum(["masculine", "feminine", "neuter", "plural"]);
export type Gender = z.infer<typeof genderSchema>;

const nameFields = {
  salutationKey: z._default(z.enum(SalutationKey), SalutationKey.other),
  title: text,
  /** All given names. */
  firstName: text,
  /** The given name in use, where it is not all of them. */
  callName: text,
  nobility: text,
  /** A company's or court's whole name. */
  lastName: z.string().check(z.minLength(1)),
};

const personSchema = z.looseObject({
  id: z.string(),
  ...nameFields,
  /** A contact's department, or a representative's office such as "Geschäftsführer". */
  position: text,
});
export type Person = z.infer<typeof personSchema>;
export type Named = Pick<Person, keyof typeof nameFields>;

export const addressSchema = z.looseObject({
  ...recordFields,
  number: z.int().check(z.positive()),
  ...nameFields,
  /** These three replace what the salutation key proposes. */
  firstLine: z.optional(z.string()),
  salutation: z.optional(z.string()),
  gender: z.optional(genderSchema),
  supplement: text,
  postalNotes: listOf(z.string()),
  street: text,
  postcode: text,
  city: text,
  /** A bare number, or the whole line in the country's own word ("Case postale 12"). */
  poBox: text,
  poBoxPostcode: text,
  /** ISO 3166-1 alpha-2. */
  country: z._default(z.string().check(z.regex(/^[A-Z]{2}$/)), "DE"),
  category: text,
  phones: listOf(z.looseObject({ kind: z.enum(["phone", "mobile", "fax"]), number: z.string() })),
  emails: listOf(z.string()),
  web: text,
  contacts: listOf(personSchema),
  representatives: listOf(personSchema),
  writeToRepresentative: flag,
  bankAccounts: listOf(z.looseObject({ iban: z.string(), bic: text, bank: text })),
  birthDate: isoDate,
  birthPlace: text,
  nationality: text,
  registerNumber: text,
  legalForm: text,
  profession: text,
  /** The address of their legal-expenses insurer. */
  insurerId: z.optional(z.string()),
  policyNumber: text,
  /** Two free marks by which lists are selected. */
  mark1: text,
  mark2: text,
  /** A court's Land, as in ISO 3166-2 without "DE-". */
  land: text,
  /** The postcodes for which a court has jurisdiction, both ends included. */
  district: listOf(z.looseObject({ from: z.string(), to: z.string() })),
  /** The address of the firm's local counsel at a court. */
  localCounselId: z.optional(z.string()),
  /** In a tombstone: the address with which it was merged. */
  mergedInto: z.optional(z.string()),
  /** The import that created it. */
  importId: z.optional(z.string()),
  deductsVat: flag,
  remark: text,
  note: text,
});
export type Address = z.infer<typeof addressSchema>;
