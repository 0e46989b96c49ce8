import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import Papa from "papaparse";
import { UserError } from "../../src/core/problems";
import { addressesOf, codesOf, messagesOf, planOf } from "./support";
import { xlsx } from "./xlsx";

const HEADER = ["Vorname", "Nachname", "Straße", "PLZ", "Ort", "Geburtsdatum", "Notiz"];
const ROWS = [
  ["Jörg", "Kühn", "Große Straße 12", "01067", "Dresden", "21.02.1960", 'Sagt "nein"; bleibt,\nwo er ist'],
  ["Änne", "Weiß", "Mühlenweg 3a", "50674", "Köln", "03.11.1985", ""],
];
const csv = (rows = [HEADER, ...ROWS], delimiter = ";") => Papa.unparse(rows, { delimiter });
const dated = (...dates: string[]) => csv([HEADER, ...ROWS.map((row, at) => row.with(5, dates[at]!))]);
const recoded = (bytes: number[]) =>
  Uint8Array.from(csv(), (letter) => bytes["öüÄß".indexOf(letter)] ?? letter.charCodeAt(0));
const workbook = () =>
  xlsx({
    Deckblatt: [["Adressen der Kanzlei"]],
    Liste: [
      ["Stand März"],
      [],
      HEADER,
      [...ROWS[0]!.slice(0, 5), new Date("1960-02-21"), ROWS[0]![6]!],
      [...ROWS[1]!.slice(0, 3), 50674, "Köln", new Date("1985-11-03"), null],
    ],
  });

const SPELLINGS: Record<string, () => string | Uint8Array | Promise<Uint8Array>> = {
  "UTF-8 with a mark": () => `\ufeff${csv()}`,
  "UTF-16": () => Buffer.from(`\ufeff${csv(undefined, "\t")}`, "utf16le"),
  "Windows-1252": () => Buffer.from(csv(), "latin1"),
  "DOS 850": () => recoded([0x94, 0x81, 0x8e, 0xe1]),
  "Mac Roman": () => recoded([0x9a, 0x9f, 0x80, 0xa7]),
  "decomposed umlauts": () => csv().normalize("NFD"),
  commas: () => csv(undefined, ","),
  bars: () => csv(undefined, "|"),
  "a sep line": () => `sep=~\r\n${csv(undefined, "~")}`,
  "spaces after the separator": () => csv(undefined, ", "),
  "bare carriage returns": () => csv().replace(/\r?\n/g, "\r"),
  "headings in capitals": () => csv([HEADER.map((name) => name.toUpperCase()), ...ROWS]),
  "English headings": () =>
    csv([["first_name", "Last Name", "Street", "ZIP", "City", "DOB", "Notes"], ...ROWS]),
  "a title and empty rows": () =>
    csv([["Adressen, Stand März"], [], HEADER, ROWS[0]!, ["", ""], HEADER, ROWS[1]!, []]),
  "postcodes as formulas": () => csv().replace("01067", '="01067"'),
  "ISO dates": () => dated("1960-02-21", "1985-11-03"),
  "short dates": () => dated("210260", "3.11.85"),
  "month names": () => dated("21. Februar 1960", "Nov 3, 1985"),
  "British dates": () => dated("21/02/1960", "03/11/1985"),
  "American dates": () => dated("2/21/1960", "11/3/1985"),
  XLSX: workbook,
};

test.each(Object.keys(SPELLINGS))("a table reads the same with %s", async (name) => {
  const plan = await planOf(await SPELLINGS[name]!());
  const clean = await addressesOf(csv());
  expect(clean[0]).toMatchObject({
    lastName: "Kühn",
    postcode: "01067",
    birthDate: "1960-02-21",
    note: ROWS[0]![6],
  });
  expect(plan.read).toEqual(clean.map((address) => ({ ...address, id: expect.any(String) })));
  expect(plan.warnings).toEqual([]);
});

test("a date that its column leaves open is reported, until the order is given", async () => {
  const file = dated("01/02/1960", "03/03/1985");
  const plan = await planOf(file);
  expect(plan.read.map(({ birthDate }) => birthDate)).toEqual([undefined, "1985-03-03"]);
  expect(messagesOf(plan)).toEqual([
    expect.stringMatching(/^Zeile 2: Geburtsdatum „01\/02\/1960“ ist mehrdeutig/),
  ]);
  expect((await planOf(file, { dateOrder: "mdy" })).read[0]?.birthDate).toBe("1960-01-02");
});

test("Excel's day numbers are read with a warning, unless they could be dates without their zero", async () => {
  const plan = await planOf(dated("21967", "31354"));
  expect(plan.read.map(({ birthDate }) => birthDate)).toEqual(["1960-02-21", "1985-11-03"]);
  expect(codesOf(plan)).toEqual(["day-number", "day-number"]);
  expect(codesOf(await planOf(dated("10260", "210260")))).toEqual(["invalid-date"]);
});

test("only a German postcode gets its zero back", async () => {
  const plan = await planOf("Name;PLZ;Land\nA;1067;\nB;1010;Österreich\nC;CH-8001;\nD;D-01067;Germany");
  expect(plan.read.map(({ postcode, country }) => `${country} ${postcode}`)).toEqual([
    "DE 01067",
    "AT 1010",
    "CH 8001",
    "DE 01067",
  ]);
  expect(plan.warnings).toMatchObject([{ code: "postcode-zero", place: "Zeile 2" }]);
});

test("nothing is dropped without a word", async () => {
  const plan = await planOf(
    "Name;Hobby;Geburtstag;IBAN\nKühn;Schach;31.02.1960;DE00\n;Golf;;\nA;;;;B\nSumme: 3",
  );
  expect(codesOf(plan)).toEqual([
    "unplaced-column",
    "invalid-date",
    "invalid-iban",
    "name-missing",
    "extra-cells",
    "footer",
  ]);
  expect(plan.warnings[0]?.message).toContain("„Hobby“ und „Spalte 5“");
  expect(plan.read[0]?.remark).toBe("Geburtsdatum: 31.02.1960\nIBAN: DE00");
});

test.each([
  "Anrede,Vorname,Weitere Vornamen,Nachname,Firma,Straße geschäftlich,Land/Region geschäftlich,Straße privat,Ort privat,Postleitzahl privat,Telefon geschäftlich 2,Geburtstag,E-Mail-Adresse,E-Mail 2: Adresse",
  "Title,First Name,Middle Name,Last Name,Company,Business Street,Business Country/Region,Home Street,Home City,Home Postal Code,Business Phone 2,Birthday,E-mail Address,E-mail 2 Address",
])("Outlook's export is understood: %s", async (header) => {
  const plan = await planOf(
    `${header}\nFrau Dr.,Eva,Maria,Kühn,Kühn KG,,Deutschland,Weg 1,Köln,50674,0221 1,0.0.00,a@example.com,b@example.com\n,,,,Weiß AG,Ring 2,,,,,,0/0/00,,`,
  );
  expect(plan.warnings).toEqual([]);
  expect(plan.read).toMatchObject([
    {
      salutationKey: 2,
      title: "Dr.",
      firstName: "Eva Maria",
      supplement: "Kühn KG",
      street: "Weg 1",
      postcode: "50674",
      phones: [{ number: "0221 1" }],
      emails: ["a@example.com", "b@example.com"],
    },
    { salutationKey: 4, lastName: "Weiß AG", supplement: "", street: "Ring 2" },
  ]);
});

test("what an export protected with an apostrophe comes back as it was", async () => {
  const [address] = await addressesOf(
    `Nachname;Zusatz;Telefon;PLZ Postfach\n't Hart;"'=1+1";"'+49 30 1, 030 2";50441`,
  );
  expect(address).toMatchObject({
    lastName: "'t Hart",
    supplement: "=1+1",
    poBoxPostcode: "50441",
    phones: [{ number: "+49 30 1" }, { number: "030 2" }],
  });
});

test("a whole name is split only where it shows a person", async () => {
  const read = await addressesOf("Name\nKühn, Eva\nDr. Jan von Berg\nBäckerei Weiß\nKühn, Weiß & Partner");
  expect(read.map(({ lastName }) => lastName)).toEqual([
    "Kühn",
    "von Berg",
    "Bäckerei Weiß",
    "Kühn, Weiß & Partner",
  ]);
});

async function withSheet(change: (xml: string) => string): Promise<Uint8Array> {
  const parts = unzipSync(await workbook());
  const sheet = "xl/worksheets/sheet2.xml";
  return zipSync({ ...parts, [sheet]: strToU8(change(strFromU8(parts[sheet]!))) });
}

test("an unreadable file is refused with its cause", async () => {
  await expect(planOf('Name;Ort\nA;B\n"C;D\nE;F')).rejects.toThrow("Zeile 3: Ein Anführungszeichen");
  await expect(planOf(" \n")).rejects.toThrow("leer");
  await expect(planOf(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0))).rejects.toThrow("alte Excel-Format");
  await expect(planOf(await withSheet((xml) => xml.replace('r="A5"', 'r="XFD1048576"')))).rejects.toThrow(
    "zu groß",
  );
});

test("a mutated file gives a result or a message", async () => {
  const card =
    "BEGIN:VCARD\nVERSION:2.1\nN;CHARSET=UTF-8;QUOTED-PRINTABLE:K=C3=BChn;=\nEva\nADR:;;Weg 1;Köln;;50674\nBDAY:19600221\nEND:VCARD";
  const files = [Buffer.from(csv()), Buffer.from(card), await workbook()];
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('";,:=\\\n/<>09')));
  const edits = fc.array(fc.tuple(fc.nat(), byte), { minLength: 1, maxLength: 8 });
  const property = fc.asyncProperty(fc.nat(3), edits, async (kind, changes) => {
    const mutated = (bytes: Uint8Array) =>
      changes.reduce((all, [at, to]) => all.with(at % all.length, to), new Uint8Array(bytes));
    const file = files[kind]
      ? mutated(files[kind])
      : await withSheet((xml) => strFromU8(mutated(strToU8(xml))));
    await planOf(file).catch((error) => expect(error).toBeInstanceOf(UserError));
  });
  await fc.assert(property, { seed: 1, numRuns: 600 });
});
