import { docx, linesOf, p } from "../support/docx";
import { validatorErrors } from "../support/judges";
import { expectRefusal, kanzleistern } from "./command";

const TEMPLATE = docx(p("{{gegner.ort}} &lt;$6> $2 {{empfaenger.nachname}}"), {
  header: p("{{akte.zeichen}}"),
});
const UNCLOSED = docx(p("{{akte.nummer}}") + p("Am {{datum geht es weiter"));
const COMPOUND_FILE = Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.alloc(504)]);

const fill = (template: Uint8Array, ...flags: string[]) =>
  kanzleistern(["fill", "in.docx", "--matter", "1/15", "-o", "out.docx", ...flags], { "in.docx": template });
const check = (template: Uint8Array, ...flags: string[]) =>
  kanzleistern(["check", "in.docx", ...flags], { "in.docx": template });

describe("fill", () => {
  test("fills body and header for the first client, and leaves dollars alone", () => {
    const bytes = fill(TEMPLATE).read();
    expect(linesOf(bytes)).toEqual(["Münster 1/15 $2 Müller"]);
    expect(linesOf(bytes, "word/header.xml")).toEqual(["1/15 KS"]);
    expect(validatorErrors(bytes)).toEqual([]);
  });

  test("takes a recipient and a letterhead's placeholders", () => {
    expect(linesOf(fill(TEMPLATE, "--to", "gbev", "--letterhead").read())).toEqual([
      "Münster 1/15 Jonas Zimmermann Zimmermann",
    ]);
    expect(linesOf(fill(TEMPLATE, "--matter", "027/2025", "--to", "M2").read())).toEqual([
      "Bernau bei Berlin 27/25 $2 Nguyen",
    ]);
  });

  test("reports what stays open", () => {
    expect(JSON.parse(fill(docx(p("{{mandant.fax}} {{akte.numer}}")), "--json").stdout)).toMatchObject({
      stopMarks: [{ label: "Mandant: Fax" }, { label: "Unbekannt: {{akte.numer}}" }],
      warnings: [{ code: "unknown-placeholder", place: "Text, Absatz 1" }],
    });
  });

  test("leaves an unclosed placeholder as text, with a warning", () => {
    const result = fill(UNCLOSED);
    expect(result).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("Absatz 2: Der Platzhalter „{{datum“ wird nicht geschlossen"),
    });
    expect(linesOf(result.read())).toEqual(["1/15", "Am {{datum geht es weiter"]);
  });

  test.each([
    ["--matter", "999/99", "Die Akte 999/99 gibt es nicht."],
    ["--matter", "Müller", "keine Aktennummer"],
    ["--to", "RSV", "niemanden in der Rolle RSV"],
  ])("refuses %s %s", (flag, value, cause) => {
    expectRefusal(fill(TEMPLATE, flag, value), cause);
  });
});

describe("check", () => {
  test("lists the placeholders", () => {
    const { status, stdout } = check(TEMPLATE);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^\{\{gegner.ort\}\} +Gegner: Ort\n.*\n4 Platzhalter, 0 Fehler\n$/s);
    expect(check(TEMPLATE, "--letterhead").stdout).toContain("5 Platzhalter");
  });

  test("exits 1 on a mistake", () => {
    const { status, stdout } = check(UNCLOSED, "--json");
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toEqual({
      placeholders: [{ text: "{{akte.nummer}}", meaning: "Akte: Aktennummer" }],
      problems: [
        {
          code: "malformed-placeholder",
          message: expect.stringContaining("„{{datum“"),
          place: "Text, Absatz 2",
        },
      ],
    });
  });

  test.each(["utf8", "utf16le", "latin1"] as const)("reads a text block in %s", (encoding) => {
    const files = { "a.txt": Buffer.from("{{empfänger.straße}}\r\n", encoding) };
    expect(kanzleistern(["check", "a.txt"], files)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Empfänger: Straße"),
    });
  });

  test("names a missing file", () => {
    expectRefusal(kanzleistern(["check", "fehlt.docx"]), "„fehlt.docx“ lässt sich nicht lesen");
  });
});

test.each([
  ["an old .doc", COMPOUND_FILE, "das alte Word-Format"],
  [
    "an encrypted file",
    Buffer.concat([COMPOUND_FILE, Buffer.from("EncryptedPackage", "utf16le")]),
    "verschlüsselt",
  ],
  ["a truncated file", TEMPLATE.subarray(0, TEMPLATE.length - 200), "beschädigt"],
  ["an empty file", new Uint8Array(), "leer"],
  ["plain text", Buffer.from("Hallo"), "kein Word-Dokument"],
])("%s is refused with what it is", (_, bytes, cause) => {
  expectRefusal(fill(bytes), cause);
  expectRefusal(check(bytes), cause);
});
