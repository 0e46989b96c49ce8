import type { Workbench } from "../support/browser";
import { base64, docx, p, run, stopMark, table } from "../support/docx";
import { inWord, openTinyAddin, savedPart } from "./fixtures";

const STYLES = `<w:style w:type="paragraph" w:styleId="Betreff"><w:name w:val="Betreff"/>
  <w:rPr><w:color w:val="C00000"/></w:rPr></w:style>`;
const SUBJECT = `<w:p><w:pPr><w:pStyle w:val="Betreff"/></w:pPr>${run("Mahnung")}</w:p>`;
const LETTER = base64(
  docx(table("Anschrift") + SUBJECT + p("Sehr geehrte Frau Müller,") + p(), {
    header: p("Kanzlei Stern"),
    styles: STYLES,
  }),
);

let word: Workbench;
beforeAll(async () => (word = await openTinyAddin()));
afterEach(() => expect(word.errors).toEqual([]));

const insertLetter = async (context: any, letter: string) => {
  const { document } = context;
  const before = document.body.getOoxml();
  document.body.load("text");
  document.insertFileFromBase64(letter, "Replace", { importStyles: true, importTheme: true });
  document.properties.customProperties.add("Akte", "1/15");
  document.body.search("Sehr geehrte").getFirst().paragraphs.getFirst().getNext().select("Start");
  await context.sync();
  return { text: document.body.text, ooxml: before.value };
};

test("a letter takes over the document in one round trip, ready for typing", async () => {
  await word.type("*A1/15\n");
  await word.resetRoundTrips();
  const before = await inWord(word, insertLetter, LETTER);
  await word.type("wir mahnen");

  expect(before.text).toBe("*A1/15\r");
  expect(await word.roundTrips()).toBe(1);
  expect(await word.paragraphs()).toEqual([
    "Anschrift",
    "Mahnung",
    "Sehr geehrte Frau Müller,",
    "wir mahnen",
  ]);
  expect(await savedPart(word, "docProps/custom.xml")).toMatch(/name="Akte".*1\/15/);
  await word.page.getByText("Kanzlei Stern").waitFor();
  const colour = await word.page.getByText("Mahnung").evaluate((node) => getComputedStyle(node).color);
  expect(colour).toBe("rgb(192, 0, 0)");
});

test("keystrokes during a slow sync land before or after the batch", async () => {
  await word.load(docx(p()));
  await word.setLatency(200);
  const typed = "abcdefghijklmnopqrstuvwxyz";
  const [before] = await Promise.all([
    inWord(word, insertLetter, LETTER),
    word.page.keyboard.type(typed, { delay: 25 }),
  ]);
  await word.setLatency(0);
  expect(before.text + (await word.paragraphs()).at(-1)).toBe(typed);
});

test("insertOoxml brings back the text from getOoxml, but leaves the header", async () => {
  await word.load(docx(table("alt") + p(run("fett", "<w:b/>") + stopMark("Datum"))));
  const { ooxml } = await inWord(word, insertLetter, LETTER);
  await inWord(word, async (context, flat) => void context.document.body.insertOoxml(flat, "Replace"), ooxml);
  expect(await word.paragraphs()).toEqual(["alt", "fett??"]);
  expect(await savedPart(word)).toMatch(/<w:tbl>.*<w:b\/>.*<w:sdt>.*<w:headerReference/);
  await inWord(word, async (context) => context.document.body.clear());
  await word.type("neu");
  expect(await word.paragraphs()).toEqual(["neu"]);
});

test("a block brings its table, styles and controls, and its range can be deleted later", async () => {
  await word.load(docx(p("vor") + p("*block") + p("nach")));
  const block = docx(SUBJECT + table("Zelle") + p(stopMark("Betrag")) + p("ENDE"), {
    header: p("nicht übernehmen"),
    styles: STYLES,
  });
  await inWord(
    word,
    async (context, file) => {
      const range = context.document.body.paragraphs
        .getFirst()
        .getNext()
        .insertFileFromBase64(file, "Replace");
      range.search("ENDE").getFirst().paragraphs.getFirst().delete();
      context.trackedObjects.add(range);
      (window as any).kept = range;
    },
    base64(block),
  );
  expect(await word.paragraphs()).toEqual(["vor", "Mahnung", "Zelle", "??", "nach"]);
  expect(await savedPart(word)).toMatch(/Betreff.*<w:tbl>.*<w:alias w:val="Betrag"/);
  expect(await savedPart(word)).not.toContain("headerReference");
  expect(await savedPart(word, "word/styles.xml")).toContain("C00000");

  await word.type("be");
  await word.inPane(() => {
    const { kept } = window as any;
    return Word.run([kept], async () => kept.delete());
  });
  expect(await word.paragraphs()).toEqual(["bevor", "nach"]);
});

test("a block may start with a table", async () => {
  await word.load(docx(p("*block") + p("nach")));
  const text = await inWord(
    word,
    async (context, file) => {
      const range = context.document.body.paragraphs.getFirst().insertFileFromBase64(file, "Replace");
      range.search("ENDE").getFirst().paragraphs.getFirst().delete();
      await context.sync(range.load("text"));
      range.delete();
      return range.text;
    },
    base64(docx(table("Zelle") + p() + p("ENDE"))),
  );
  expect(text).toBe("Zelle\r\r");
  expect(await word.paragraphs()).toEqual(["nach"]);
});

test("custom properties stay unless the inserted file's are asked for", async () => {
  const add = async (context: any, values: object) =>
    Object.entries(values).forEach(([key, value]) =>
      context.document.properties.customProperties.add(key, value),
    );
  await word.load(docx(p("Brief")));
  await inWord(word, add, { Akte: "2/20", Neu: "ja" });
  const letter = base64(await word.bytes());
  await word.load(docx(p()));
  await inWord(word, add, { akte: "1/15", Alt: "ja" });
  const insert = async (context: any, [file, options]: any) =>
    void context.document.insertFileFromBase64(file, "Replace", {
      importStyles: true,
      importTheme: true,
      ...options,
    });

  await inWord(word, insert, [letter]);
  expect(await word.customProperties()).toEqual({ akte: "1/15", Alt: "ja" });
  await inWord(word, insert, [letter, { importCustomProperties: true }]);
  expect(await word.customProperties()).toEqual({ Akte: "2/20", Alt: "ja", Neu: "ja" });
  await inWord(word, async (context) =>
    context.document.properties.customProperties.getItemOrNullObject("ALT").delete(),
  );
  expect(await word.customProperties()).toEqual({ Akte: "2/20", Neu: "ja" });
});

test("a file whose main part has another name is inserted too", async () => {
  await word.load(docx(p("alt")));
  await inWord(word, insertLetter, base64(docx(p("Sehr geehrte Damen,") + p(), {}, "document2")));
  await word.type("neu");
  expect(await word.paragraphs()).toEqual(["Sehr geehrte Damen,", "neu"]);
});

test("a created document opens in a tab of its own, with a fresh pane and the focus", async () => {
  await word.load(docx(p("erstes")));
  await inWord(
    word,
    async (context, file) => {
      (window as any).marker = true;
      context.application.createDocument(file).open();
    },
    base64(docx(p("zweites"))),
  );
  await word.ready();
  await word.type("mein ");
  expect(await word.documentCount()).toBe(2);
  expect(await word.paragraphs()).toEqual(["mein zweites"]);
  expect(await word.inPane(() => "marker" in window)).toBe(false);

  await word.page.getByRole("button", { name: "Dokument 1", exact: true }).click();
  await word.type("mein ");
  expect(await word.paragraphs()).toEqual(["mein erstes"]);
  expect(await word.inPane(() => "marker" in window)).toBe(true);
});
