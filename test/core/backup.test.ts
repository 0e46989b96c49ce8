import { readBackup } from "../../src/core/firm/backup";
import { failure } from "./support";

const read = (files: Record<string, string | Uint8Array>) =>
  readBackup(
    new Map(
      Object.entries({ "backup.json": '{"format":1}', ...files }).map(([name, content]) => [
        name,
        Buffer.from(content),
      ]),
    ),
  );

const ADDRESS = { id: "a", number: 1, lastName: "Müller" };
const ADDRESSES = JSON.stringify([ADDRESS]);

test.each([
  ["a byte-order mark", Buffer.from(`\ufeff${ADDRESSES}`)],
  ["UTF-16", Buffer.from(`\ufeff${ADDRESSES}`, "utf16le")],
  ["Windows-1252", Buffer.from(ADDRESSES, "latin1")],
])("reads JSON with %s", (_, bytes) => {
  expect(read({ "addresses.json": bytes })).toMatchObject({ data: { addresses: [ADDRESS] }, warnings: [] });
});

test("warns of garbled umlauts", () => {
  expect(read({ "addresses.json": ADDRESSES.replace("ü", "Ã¼") }).warnings).toMatchObject([
    { code: "garbled-text", place: "addresses.json" },
  ]);
});

test.each([
  ["", "Die Datei ist leer"],
  ['[\n{"id": "a",\n}]', "kein gültiges JSON (Zeile 3)"],
  ["{}", "nicht den erwarteten Aufbau"],
])("refuses %j with the cause", (text, cause) => {
  expect(() => read({ "matters.json": text })).toThrow(cause);
});

test.each([
  [
    { ...ADDRESS, number: 2, birthDate: "18.04.1975" },
    '„birthDate“ hat den ungültigen Wert "18.04.1975"; erwartet wird JJJJ-MM-TT',
  ],
  [{ id: "b", number: 2 }, "„lastName“ fehlt"],
  [{ ...ADDRESS, id: "b" }, "Nummer ist schon vergeben"],
  [null, "kein Datensatz"],
])("skips %j and keeps the rest", (row, cause) => {
  expect(read({ "addresses.json": JSON.stringify([ADDRESS, row]) })).toMatchObject({
    data: { addresses: [ADDRESS] },
    warnings: [{ place: "addresses.json, Eintrag 2", message: expect.stringContaining(cause) }],
  });
});

test("a party whose address is gone is named, and the next does not take its place", async () => {
  const change = (data) => (data.addresses = data.addresses.filter(({ number }) => number !== 1022));
  expect((await failure("*A27/25G", { change })).message).toContain("fehlt die Adresse zur Rolle G.");
});

test("warns of an invalid setting", () => {
  expect(read({ "settings.json": '{"letterhead":0}' }).warnings).toMatchObject([{ code: "invalid-setting" }]);
});

test("passes over the files that Word and macOS leave behind", () => {
  const { blocks } = read({
    "blocks/~$mfg.docx": "",
    "blocks/._mfg.txt": "",
    "blocks/Brief/mfg.TXT": "",
  }).data;
  expect(blocks).toMatchObject([{ name: "mfg", type: "txt" }]);
});

test("refuses a newer format", () => {
  expect(() => read({ "backup.json": '{"format":2}' })).toThrow("Bitte aktualisieren Sie Kanzleistern");
});
