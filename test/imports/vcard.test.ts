import fs from "node:fs";
import path from "node:path";
import { addressesOf, codesOf, planOf } from "./support";

const card = (version: string, ...lines: string[]) =>
  ["BEGIN:VCARD", `VERSION:${version}`, ...lines, "END:VCARD", ""].join("\r\n");
const latin1 = (text: string) => Buffer.from(text, "latin1");

test("2.1 has quoted-printable text, a charset a property, and plain backslashes", async () => {
  const file = card(
    "2.1",
    "N;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:K=C3=\r\n=BChn;J=C3=B6rg;;Herr",
    "ADR;HOME;PREF;:;;Mühlenweg 3;Köln;;50674;Deutschland",
    "ORG;CHARSET=ISO-8859-2;QUOTED-PRINTABLE:=A3=F3d=BC AG",
    "NOTE;CHARSET=Windows-1252;QUOTED-PRINTABLE:5 =80=0D=0A=\r\nC:\\neu",
    "TEL;CELL:0170\r\n 1",
  );
  expect(await addressesOf(latin1(file))).toMatchObject([
    {
      salutationKey: 1,
      firstName: "Jörg",
      lastName: "Kühn",
      city: "Köln",
      supplement: "Łódź AG",
      note: "5 €\nC:\\neu",
      phones: [{ kind: "mobile", number: "0170 1" }],
    },
  ]);
});

test("3 has groups and escapes, and may be folded within a letter", async () => {
  const file = card(
    "3.0",
    "N:K\xc3\r\n \xbchn;Eva",
    "item1.EMAIL:b@example.com",
    "EMAIL;type=pref:a@example.com",
    "NOTE:a\\, b\\; c\\nd\\\\n",
  );
  expect(await addressesOf(latin1(file))).toMatchObject([
    { lastName: "Kühn", emails: ["a@example.com", "b@example.com"], note: "a, b; c\nd\\n" },
  ]);
});

test("4 has quoted parameters and kinds, also in UTF-16", async () => {
  const file =
    card(
      "4.0",
      "FN:Eva Kühn",
      'ADR;LABEL="a:b":;;Weg 1;Köln;;50674;',
      "ADR:12;;;Köln;;50441;",
      "TEL;VALUE=uri:tel:+49-30-1",
    ) + card("4.0", "KIND:org", "FN:Bäckerei Weiß");
  expect(await addressesOf(Buffer.from(`\ufeff${file}`, "utf16le"))).toMatchObject([
    {
      firstName: "Eva",
      lastName: "Kühn",
      street: "Weg 1",
      poBox: "12",
      poBoxPostcode: "50441",
      phones: [{ number: "+49-30-1" }],
    },
    { firstName: "", lastName: "Bäckerei Weiß", salutationKey: 4 },
  ]);
});

test("an agent's card is not its owner's, and what is not taken over is reported", async () => {
  const agent = card("2.1", "N:Weiß").trim();
  const plan = await planOf(
    `${card("2.1", "AGENT:", agent, "N:Kühn", "NICKNAME:Evi", "BDAY:--0221")}BEGIN:VCARD\nN:Berg`,
  );
  expect(plan.read).toMatchObject([{ lastName: "Kühn" }, { lastName: "Berg" }]);
  expect(codesOf(plan)).toEqual(["unplaced-column", "invalid-date", "incomplete"]);
});

const CORPUS = path.join(__dirname, "../../../shared/corpus/vcard");

(fs.existsSync(CORPUS) ? test : test.skip)("every card of the corpus is read, with its umlauts", async () => {
  let all = "";
  for (const name of fs.readdirSync(CORPUS)) {
    const bytes = fs.readFileSync(path.join(CORPUS, name));
    const read = await addressesOf(bytes);
    expect([name, read.length]).toEqual([name, bytes.toString().match(/^BEGIN:VCARD/gm)?.length]);
    all += JSON.stringify(read);
  }
  expect(all).not.toMatch(/\ufffd|Ã|=[C-F][\dA-F]/);
  for (const letter of "äöüßÑ") expect(all).toContain(letter);
});
