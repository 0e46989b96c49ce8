import { docx, p, partOf, run } from "../support/docx";
import {
  bodyText,
  button,
  commandBox,
  enter,
  openWord,
  runInBox,
  sees,
  toggleSetting,
  uploadLetterhead,
} from "./pane";

test("next and previous go round all stop marks, the header's too", async () => {
  const word = await openWord();
  await word.load(docx(p("a ?? b ??? c") + p("Was???? Wie? d ??"), { header: p("Kopf ??") }));
  const go = async (key: string) => {
    await word.page.keyboard.press(`Control+Alt+Shift+${key}`);
    await word.idle();
    const { text, paragraph, offset } = await word.selection();
    return `${paragraph.slice(0, offset)}[${text}]`;
  };
  expect(await go("J")).toBe("a [??]");
  expect(await go("J")).toBe("a ?? b [???]");
  expect(await go("J")).toBe("Was???? Wie? d [??]");
  expect(await go("J")).toBe("Kopf [??]");
  expect(await go("J")).toBe("a [??]");
  expect(await go("H")).toBe("Kopf [??]");
  expect(await go("H")).toBe("Was???? Wie? d [??]");
  expect(await go("H")).toBe("a ?? b [???]");
});

test("typing replaces the first stop mark of a letter, and the button goes to the next", async () => {
  const word = await openWord();
  await enter(word, "*A1/15?");
  await word.type("Herrn");
  await word.ribbon("Nächste Stoppstelle");
  await word.idle();
  await word.type("Max Muster");
  expect(await bodyText(word)).toContain("Herrn\nMax Muster\n??\n??");
});

test("a first stop mark of three question marks is selected whole", async () => {
  const word = await openWord();
  await uploadLetterhead(word, 3, docx(p("Ihr Schreiben vom ???") + p("$9")));
  await runInBox(word, "*A1/15#3");
  expect((await word.selection()).text).toBe("???");
});

test("by setting the first stop mark is not selected", async () => {
  const word = await openWord();
  await toggleSetting(word, /Erste Stoppstelle/);
  await enter(word, "*A1/15?");
  expect(await word.selection()).toMatchObject({ text: "", offset: 0, paragraph: "??\v??\v??\v??" });
});

test("the pane names what is missing and fills it as a form, as text", async () => {
  const word = await openWord();
  await enter(word, "*A1/15?");
  await sees(word, "Offene Stoppstellen (5)");
  await word.pane.getByLabel("Name", { exact: true }).fill("Wer?? & <Söhne> {{x}}");
  await word.page.keyboard.press("Tab");
  await word.type("Weg 1\n");
  await sees(word, "Offene Stoppstellen (3)");
  expect(await bodyText(word)).toContain("??\nWer?? & <Söhne> {{x}}\nWeg 1\n??");
  expect(partOf(await word.bytes()).match(/kanzleistern:stop/g)).toHaveLength(3);
});

test("the list follows the document when the user turns to the pane", async () => {
  const word = await openWord();
  await word.type("Frist bis zum ?? notiert");
  await commandBox(word).click();
  await word.pane.getByLabel("Frist bis zum ?? notiert").waitFor();
  await button(word, "Im Dokument zeigen").click();
  await word.idle();
  expect((await word.selection()).text).toBe("??");
});

test("the form refuses to fill a document that has changed under it", async () => {
  const word = await openWord();
  await word.load(docx(p("Betrag ??")));
  await commandBox(word).click();
  await word.pane.getByLabel("Betrag ??").fill("100");
  await word.coauthorTypes("\nDatum ??");
  await word.page.keyboard.press("Enter");
  await sees(word, "haben sich inzwischen geändert");
  expect(await word.paragraphs()).toEqual(["Betrag ??", "Datum ??"]);
  expect(await word.pane.getByLabel("Betrag ??").inputValue()).toBe("100");
});

test("without stop marks the pane says so", async () => {
  const word = await openWord();
  await word.load(docx(p(run("Wirklich?"))));
  await word.ribbon("Nächste Stoppstelle");
  await sees(word, "keine offenen Stoppstellen");
  expect((await word.selection()).text).toBe("");
});

test("after Enter in the form the keyboard goes on at the next stop mark, then in the command box", async () => {
  const word = await openWord();
  await enter(word, "*A1/15G*sachstand");
  await word.pane.getByRole("textbox").first().focus();
  await word.type("1. März\n");
  await sees(word, "Offene Stoppstellen (1)");
  await word.type("9. April\n");
  await word.waitForText("bis zum 9. April");
  await word.idle();
  await word.type("*mfg");
  expect(await commandBox(word).inputValue()).toBe("*mfg");
});
