// Firms keep backups and letters for years. These files and codes, all made up, must never be regenerated.
import fs from "node:fs";
import path from "node:path";
import { runCall } from "../../src/core/calls/run";
import type { CallDocument } from "../../src/core/calls/outcome";
import { readBackup, unzipBackup } from "../../src/core/firm/backup";
import { memoryFirm } from "../../src/core/firm/memory-firm";
import { memoryFromProperties, readCursor } from "../../src/core/letters/memory";
import { obscureNumber, revealNumber } from "../../src/core/matters/obscured-number";
import { linesOf, partOf } from "../support/docx";
import { TODAY } from "../support/firm";

const frozen = (name: string) => fs.readFileSync(path.join(__dirname, name));
const backup = () => readBackup(unzipBackup(frozen("backup-1.zip")));

const LETTER_TEXT = [
  "Exempel GmbH\nz. H. Herrn Max Mustermann\nPostfach 12 34\n20001 Hamburg",
  "AB 7/24 ab",
  "Exempel ./. Musterfrau",
  "Rechnung 4711",
  "Sehr geehrter Herr Mustermann,",
  "",
  "1.234,50\u00a0€ seit 03.01.2024 für unsere Mandantin (0171 3920020, 12.08.1964, vorsteuerabzugsberechtigt)",
];

async function textAfter(call: string, document?: CallDocument) {
  const outcome = await runCall(call, { firm: memoryFirm(backup().data), today: TODAY, document });
  return outcome.kind === "letters" ? linesOf(outcome.letters[0].bytes) : outcome;
}

function memoryIn(bytes: Uint8Array) {
  const properties = partOf(bytes, "docProps/custom.xml").matchAll(/name="([^"]*)"><[^>]*>([^<]*)/g);
  return memoryFromProperties([...properties].map(([, key, value]) => ({ key, value })));
}

describe("a backup of format 1", () => {
  test("opens without warnings, and keeps fields that we do not know", () => {
    const { data, warnings } = backup();
    expect(warnings).toEqual([]);
    expect(data.addresses[2]).toMatchObject({ number: 30, laterField: "bleibt" });
    expect(data.letterheads).toMatchObject([
      { number: 1, name: "Alt" },
      { number: 2, name: "Neu" },
    ]);
  });

  test("gives the letter that it always gave", async () => {
    expect(await textAfter("*A7/24Gx*daten")).toEqual(["Alt Kanzlei Beispiel", ...LETTER_TEXT]);
  });
});

describe("a letter of the first release", () => {
  const bytes = frozen("letter-1.docx");

  test("remembers its matter, recipient and cursor", () => {
    const { cursor, ...memory } = memoryIn(bytes);
    expect(memory).toEqual({ matterId: "m1", addressId: "a3", party: "G", reversed: "x", letterhead: "1" });
    expect(readCursor(cursor!)).toEqual({
      at: "below",
      text: "Sehr geehrter Herr Mustermann,",
      paragraphs: 1,
    });
  });

  test("can swap its letterhead", async () => {
    expect(await textAfter("#2", { memory: memoryIn(bytes), read: async () => bytes })).toEqual([
      "Neu Kanzlei Beispiel",
      ...LETTER_TEXT,
    ]);
  });
});

test.each([
  ["1/15", "2S4V-6EYG"],
  ["1/15-2", "AAWA-DBPE"],
  ["2/15", "2DM6-APCG"],
  ["42/00", "GW4K-HRC0"],
  ["999999/99-9999", "0CFF-JDM1"],
])("matter %s is printed as %s for good", (number, code) => {
  expect(obscureNumber(number)).toBe(code);
  expect(revealNumber(code)).toBe(number);
});
