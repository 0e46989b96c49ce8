import { listFields } from "../../src/core/fields/table";
import { docx, p, run } from "../support/docx";
import {
  addressIn,
  asBlock,
  asLetterhead,
  documentOf,
  lines,
  matterIn,
  withBlock,
  withLetterhead,
} from "./support";

test.each([
  ["{{akte.nummer}}|{{akte.kurzbezeichnung}}", "1/15", "1/15|Müller ./. Schäfer GmbH"],
  ["{{mandant.nachname}}|{{gegner.ort}}|{{gegneranwalt.aktenzeichen}}", "1/15", "Müller|Münster|88/15 JZ"],
  ["{{gericht.aktenzeichen}}|{{A.aktenzeichen}}", "8/19", "19 U 54/25|23 O 88/20"],
  ["{{kanzlei.name}}", "1/15", "Kanzlei Stern & Partner"],
  ["{{anwalt.titel}}|{{benutzer.titel}}", "1/15", "Rechtsanwältin|Rechtsanwaltsfachangestellte"],
  ["{{gegner2.ort}}|{{M2.vorname}}|{{rsv.ort}}", "27/25", "Hamburg|Ngoc Anh|Frankfurt am Main"],
  ["{{sv.nachname}}", "63/23", "Thiel"],
  ["{{ Mandant.Straße }}", "1/15", "Lindenstraße 12"],
  ["{{feld.Schadentag}}", "27/25", "06.05.2025"],
  ["{{feld.kuendigungszugang}}", "58/26", "29.10.2026"],
  ["{{feld.Schadentag}}", "1/15", "??"],
  ["{{akte.mandanten}}", "27/25", "Herrn Peter Müller und Frau Ngoc Anh Nguyen"],
  ["{{akte.gegner}}", "27/25", "Herrn Stefan Weiß und die Musterland Kraftfahrtversicherung AG"],
  ["{{constructor}} {{akte.__proto__}}", "1/15", "?? ??"],
])("%s in %s", async (template, matter, expected) => {
  expect(await asBlock(template, matter)).toBe(expected);
});

test.each([
  ["{{datum}}", "05.03.2026"],
  ["{{datum|lang}}", "5. März 2026"],
  ["{{datum|kurz}}", "05.03.26"],
  ["{{datum | ISO}}", "2026-03-05"],
  ["{{datum|wochentag}}", "Donnerstag, 5. März 2026"],
  ["{{akte.wert}}", "6.000,00 €"],
  ["{{akte.wert|zahl}}", "6.000,00"],
  ["{{gegner.name|gross}} {{gegner.ort|klein}}", "SCHÄFER GMBH münster"],
  ["{{gegner.anschrift|zeile}}", "Schäfer GmbH, Hafenweg 3, 48155 Münster"],
  ["{{mandant.iban}}", "DE54 1234 5678 0001 0060 01"],
  ["Fax {{mandant.fax|optional}}\nEnde", "Ende"],
])("formats %j", async (template, expected) => {
  expect(await asBlock(template)).toBe(expected);
});

test("the recipient's address keeps its lines", async () => {
  expect(await asLetterhead("{{empfaenger.anschrift}}", "*A1/15G")).toBe(
    "Schäfer GmbH\nHafenweg 3\n48155 Münster",
  );
});

test("an abbreviation's full stop also ends the sentence", async () => {
  expect(await asBlock("Für {{mandant.name}}. Und {{mandant.name}}, auch {{mandant.name}}.", "5/22")).toBe(
    "Für Ruderverein Musterufer e. V. Und Ruderverein Musterufer e. V., auch Ruderverein Musterufer e. V.",
  );
});

test("a value is text, whatever it looks like", async () => {
  const name = "A & B <$6> $1 {{datum}} ?? GmbH";
  const change = (data) => (addressIn(data, 1007).lastName = name);
  expect(await asLetterhead("$2", "*A1/15G", { change })).toBe(name);
  const { report } = await documentOf("*A1/15G", { change });
  expect(report).toEqual({ stopMarks: [], warnings: [] });
});

test("every field of the table can be filled, with a matter and without", async () => {
  const template = listFields({ ownRoles: {} })
    .map(({ name }) => `{{${name}}}`)
    .join("\n");
  for (const call of ["*A27/25*alle", "*A*alle"]) {
    const scene = withBlock("alle", template);
    expect((await documentOf(call, scene)).report.warnings).toEqual([]);
    expect((await lines(call, scene)).join()).not.toMatch(/\{\{|undefined|object|NaN/);
  }
});

test("bookmarks and tagged content controls are filled", async () => {
  const bookmark = (name: string, id: number) =>
    p(`<w:bookmarkStart w:id="${id}" w:name="${name}"/>${run("alt")}<w:bookmarkEnd w:id="${id}"/>`);
  const control = (tag: string) =>
    p(`<w:sdt><w:sdtPr><w:tag w:val="${tag}"/></w:sdtPr><w:sdtContent>${run("alt")}</w:sdtContent></w:sdt>`);
  const bookmarks = ["Adressat", "Geschäftsnummer", "Rechnungsnummer", "Berechnung", "Anderes"].map(bookmark);
  const template = docx([...bookmarks, control("gegner.ort"), control("fremd")].join(""));
  const change = (data) => (matterIn(data, "1/15").ownFields = { Rechnungsnummer: "R-17" });
  expect(await lines("*A1/15G#7", withLetterhead(7, template, { change }))).toEqual([
    "Schäfer GmbH",
    "Hafenweg 3",
    "48155 Münster",
    "1/15 KS",
    "R-17",
    "??",
    "alt",
    "Münster",
    "alt",
  ]);
});
