import { trackedChanges } from "../../src/core/addresses/changes";
import { hasJurisdiction, readDistrict, venuePostcode } from "../../src/core/addresses/districts";
import {
  blankPerson,
  copyOfAddress,
  draftOf,
  NO_NUMBER,
  readDraft,
  type Draft,
} from "../../src/core/addresses/draft";
import { questionBeforeDeleting, questionBeforeSaving } from "../../src/core/addresses/guards";
import { sampleData, TODAY } from "../support/firm";
import { address } from "./support";

const edit = (typed: Partial<Draft>, original = address(1001)) =>
  readDraft({ ...draftOf(original), ...typed }, original, TODAY);

test("an untouched form gives back every sample address as it was", () => {
  for (const original of sampleData().addresses)
    expect(edit({}, original)).toStrictEqual({ address: original, problems: {} });
});

test("untouched fields and items stay exactly, however untidy or unknown", () => {
  const original = address(1001, {
    street: " Weg 1 ",
    postcode: "123",
    emails: ["kaputt "],
    bankAccounts: [{ iban: "de00 1", holder: "X" }],
    future: { a: 1 },
  });
  expect(edit({ city: " Bonn ", emails: ["kaputt ", " a@b.example", ""] }, original)).toStrictEqual({
    address: { ...original, city: "Bonn", emails: ["kaputt ", "a@b.example"] },
    problems: {},
  });
});

test("typed values are stored in their plain form", () => {
  const { address: read, problems } = edit({
    number: " 17 ",
    birthDate: "210260",
    district: "10115 - 10119; 10178",
    postalNotes: ["", "Persönlich ", ""],
    contacts: [blankPerson()],
    bankAccounts: [{ iban: "de89 3704 0044 0532 0130 00", bic: "", bank: "" }],
  });
  expect(problems).toEqual({});
  expect(read).toMatchObject({
    number: 17,
    birthDate: "1960-02-21",
    district: [
      { from: "10115", to: "10119" },
      { from: "10178", to: "10178" },
    ],
    postalNotes: ["", "Persönlich"],
    contacts: [],
    bankAccounts: [{ iban: "DE89370400440532013000" }],
  });
});

test.each<[string, Partial<Draft>]>([
  ["lastName", { lastName: " " }],
  ["postcode", { postcode: "4109" }],
  ["number", { number: "0" }],
  ["number", { number: "1e3" }],
  ["number", { number: "1000000000" }],
  ["birthDate", { birthDate: "31.02.1960" }],
  ["birthDate", { birthDate: "1.1.2040" }],
  ["district", { district: "10119-10115" }],
  ["emails.1", { emails: ["", "ohne-at"] }],
  ["phones.0", { phones: [{ kind: "fax", number: "keins" }] }],
  ["contacts.0", { contacts: [{ ...blankPerson(), firstName: "Eva" }] }],
  ["bankAccounts.0.iban", { bankAccounts: [{ iban: "DE88370400440532013000", bic: "", bank: "" }] }],
  ["bankAccounts.0.bic", { bankAccounts: [{ iban: "DE89370400440532013000", bic: "X", bank: "" }] }],
])("a problem is reported at %s", (path, typed) => {
  expect(Object.keys(edit(typed).problems)).toEqual([path]);
});

test("a postcode abroad may have any form", () => {
  expect(edit({ postcode: "SW1A 1AA", country: "GB" }).problems).toEqual({});
});

test("a copy shares neither id, number, people's ids nor import with its source", () => {
  const source = address(1001, { importId: "i", contacts: [{ id: "p", lastName: "Kern" }] });
  const copy = copyOfAddress(source);
  expect(copy).toMatchObject({ number: NO_NUMBER, importId: undefined, contacts: [{ lastName: "Kern" }] });
  expect([copy.id === source.id, copy.contacts[0].id === "p"]).toEqual([false, false]);
});

test("the history takes postal and bank data, and no notes", () => {
  const changes = trackedChanges(
    address(1),
    address(1, { city: "Bonn", note: "x", bankAccounts: [{ iban: "DE1" }] }),
  );
  expect(changes).toEqual([
    { field: "city", from: "", to: "Bonn" },
    { field: "bankAccounts", from: "", to: "DE1" },
  ]);
});

test("reserved numbers and the firm's are guarded", () => {
  const asks = (from: number, to: number, fields = {}) =>
    questionBeforeSaving(address(from), address(to, fields)) !== undefined;
  expect([asks(90001, 5), asks(5, 89001), asks(1, 5), asks(90001, 90001, { street: "Weg" })]).not.toContain(
    false,
  );
  expect([asks(5, 89000), asks(5, 200000), asks(90001, 90001, { land: "BE" })]).not.toContain(true);
});

test("the question before deleting names a few links and counts the rest", () => {
  const question = questionBeforeDeleting(
    address(5),
    ["1/15", "2/15", "3/15", "4/15", "5/15", "6/15", "7/15"],
    [9],
  );
  expect(question).toMatch(/5\/15 und 2 weiteren beteiligt.*bei Adresse 9/);
});

test("a district includes both its ends, and no address abroad", () => {
  const court = address(90001, readDistrict("01067 bis 01099"));
  expect(["01066", "01067", "01099", "01100"].map((code) => hasJurisdiction(court, code))).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect(venuePostcode(address(5, { postcode: "67000", country: "FR" }))).toBeUndefined();
});
