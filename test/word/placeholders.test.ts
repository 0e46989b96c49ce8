import type { Workbench } from "../support/browser";
import { docx, linesOf, p, partOf, run, table, textBox } from "../support/docx";
import { button, openTab, openWord, sees } from "./pane";

const control = (tag: string, text: string, kind = "") =>
  `<w:sdt><w:sdtPr><w:tag w:val="${tag}"/>${kind}</w:sdtPr><w:sdtContent>${run(text)}</w:sdtContent></w:sdt>`;

async function fill(word: Workbench, bytes: Uint8Array, isLetterhead?: boolean): Promise<void> {
  await word.load(bytes);
  await word.resetRoundTrips();
  await word.ribbon("Platzhalter füllen");
  if (isLetterhead !== undefined) {
    await word.pane.getByRole("radio", { name: isLetterhead ? /^Ja/ : /^Nein/ }).check();
    await button(word, "Weiter").click();
  }
  await word.pane.getByRole("combobox", { name: "Akte" }).fill("1/15");
  await word.page.keyboard.press("Enter");
  await sees(word, /Platzhalter gefüllt/);
}

test("every story, bookmark and tagged control is filled, and nothing else", async () => {
  const word = await openWord();
  const deleted = '<w:del w:id="9" w:author="A"><w:r><w:delText>{{akte.nummer}}</w:delText></w:r></w:del>';
  const body = [
    p(
      run("{{mandant.") +
        run("nachname}}", "<w:b/>") +
        run(" zahlt $5, unser&lt;@P1A&gt; Anwalt&lt;@S1A&gt;"),
    ),
    table("&lt;$6&gt; und &lt;$6&gt;"),
    p(run("Text") + textBox("{{gegner.ort}}") + '<w:r><w:footnoteReference w:id="1"/></w:r>'),
    p(`<w:bookmarkStart w:id="1" w:name="Adressat"/>${run("alt")}<w:bookmarkEnd w:id="1"/>`),
    p(control("gericht.aktenzeichen", "Az.") + control("kanzleistern:text", " {{Name}}") + deleted),
    p(control("mandant.fax", "Fax", "<w:text/>") + run(" {{mandant.nachnme}}")),
  ];
  const parts = {
    header: p("{{akte.kurzbezeichnung}}"),
    footnotes: `<w:footnote w:id="1">${p("{{kanzlei.name}}")}</w:footnote>`,
  };
  await fill(word, docx(body.join(""), parts), false);

  expect(await word.paragraphs()).toEqual([
    "Müller zahlt $5, unsere Anwältin",
    "1/15 und 1/15",
    "Text\u0002",
    "Frau\vDr. Anna Müller\vLindenstraße 12\v50674 Köln",
    "12 O 345/15 {{Name}}{{akte.nummer}}",
    "?? ??",
  ]);
  const bytes = await word.bytes();
  expect(linesOf(bytes, "word/header.xml")).toEqual(["Müller ./. Schäfer GmbH"]);
  expect(linesOf(bytes, "word/footnotes.xml")).toEqual(["Kanzlei Stern & Partner"]);
  expect(partOf(bytes)).toContain("Münster");
  await sees(word, "Meinten Sie „{{mandant.nachname}}“?");
});

test("a letterhead loses its empty lines, but never a paragraph that anchors something", async () => {
  const word = await openWord();
  const body =
    p("$2") +
    p("$5") +
    p(run("$5") + textBox("Logo")) +
    p(run("$3") + "<w:r><w:br/></w:r>" + run("$5")) +
    p("&amp;BAR$7");
  await fill(word, docx(body), true);
  expect(await word.paragraphs()).toEqual(["Dr. Anna Müller", "", "Lindenstraße 12", ""]);
  expect(partOf(await word.bytes())).toMatch(/Logo[^]*<wp:inline/);
});

test("a hundred placeholders take as many round trips as one", async () => {
  const trips = async (count: number) => {
    const word = await openWord();
    await fill(word, docx(p("{{akte.nummer}} {{gegner.ort}}").repeat(count)));
    expect(await word.paragraphs()).toEqual(Array(count).fill("1/15 Münster"));
    return word.roundTrips();
  };
  expect(await trips(50)).toBe(await trips(1));
});

test("the picker inserts placeholders with a format, and the check finds mistakes", async () => {
  const word = await openWord();
  await word.load(docx(p() + p("{{akte.numer}} und {{offen")));
  await openTab(word, "Platzhalter");
  await button(word, /^Aktennummer/).click();
  await word.pane.getByLabel("Format").selectOption("gross");
  await word.pane.getByLabel("Platzhalter suchen").fill("gegner nachname");
  await word.pane.getByLabel("Platzhalter suchen").press("Enter");
  await word.waitForText("{{akte.nummer}}{{gegner.nachname|gross}}");

  await button(word, "Vorlage prüfen").click();
  await sees(word, "3 Platzhalter, 2 Fehler");
  expect(await word.pane.getByRole("status").getByRole("listitem").allTextContents()).toEqual([
    expect.stringMatching(/Absatz 2: .*Meinten Sie „\{\{akte.nummer\}\}“/),
    expect.stringMatching(/Absatz 2: .*„\{\{offen“ wird nicht geschlossen/),
  ]);
});
