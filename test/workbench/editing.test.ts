import type { Workbench } from "../support/browser";
import { docx, p, run, stopMark, table } from "../support/docx";
import { inWord, openTinyAddin, savedPart } from "./fixtures";

let word: Workbench;
beforeAll(async () => (word = await openTinyAddin()));
afterEach(() => expect(word.errors).toEqual([]));

test("ranges follow replacements earlier in their paragraph", async () => {
  await word.load(docx(p("$1 und $1 und $1.")));
  const texts = await inWord(word, async (context) => {
    const hits = context.document.body.search("$1").load("items");
    await context.sync();
    const values = ["Dr. Anna Müller", "", "B"];
    const inserted = hits.items.map((hit, at) => hit.insertText(values[at], "Replace"));
    inserted.forEach((range) => range.load("text"));
    await context.sync();
    return inserted.map((range) => range.text);
  });
  expect(texts).toEqual(["Dr. Anna Müller", "", "B"]);
  expect(await word.paragraphs()).toEqual(["Dr. Anna Müller und  und B."]);
});

test("a tracked range follows what the user types, even the same letter or Enter", async () => {
  await word.load(docx(p("Müller zahlt")));
  await inWord(word, async (context) => {
    (window as any).kept = context.document.body.search("Müller").getFirst().track();
  });
  await word.type("M");
  await word.idle();
  await word.type("ail\nan ");
  await word.inPane(() => {
    const { kept } = window as any;
    return Word.run(kept, async () => void kept.insertText("Schäfer", "Replace"));
  });
  expect(await word.paragraphs()).toEqual(["Mail", "an Schäfer zahlt"]);
});

test("new text takes the format of the first replaced character, across its breaks", async () => {
  await word.load(docx(p(run("vor ") + run("$", "<w:b/>") + run("2 nach"))));
  await inWord(word, async (context) => {
    context.document.body.search("$2").getFirst().insertText("eins\vzwei\ndrei\tvier", "Replace");
  });
  expect(await word.paragraphs()).toEqual(["vor eins\vzwei", "drei\tvier nach"]);
  const bold = (await savedPart(word)).match(/<w:r><w:rPr><w:b\/>.*?<\/w:r>/g)!.join("");
  expect(bold.replace(/<[^>]*>/g, "")).toBe("einszweidreivier");
});

test("text at the end joins a range, and text after it does not", async () => {
  await word.load(docx(p("ab")));
  const text = await inWord(word, async (context) => {
    const range = context.document.body.search("a").getFirst();
    for (const location of ["Start", "End", "Before", "After"]) range.insertText(`[${location}]`, location);
    await context.sync(range.load("text"));
    return range.text;
  });
  expect(text).toBe("[Start]a[End]");
  expect(await word.paragraphs()).toEqual(["[Before][Start]a[End][After]b"]);
});

test("a paragraph keeps its identity when others are inserted around it", async () => {
  await word.load(docx(p("Mitte")));
  await inWord(word, async (context) => {
    const middle = context.document.body.paragraphs.getFirst();
    middle.insertParagraph("davor", "Before").insertText("!", "End");
    middle.insertParagraph("danach", "After").insertText("!", "Start");
    middle.insertText("MITTE", "Replace");
  });
  expect(await word.paragraphs()).toEqual(["davor!", "MITTE", "!danach"]);
});

test("deleting across paragraphs takes tables along and joins the ends", async () => {
  await word.load(docx(p("eins [zwei") + table("a", "b") + p(stopMark("x")) + p("drei] vier")));
  await inWord(word, async ({ document: { body } }) => {
    body.search("[").getFirst().expandTo(body.search("]").getFirst()).delete();
  });
  expect(await word.paragraphs()).toEqual(["eins  vier"]);
  expect(await savedPart(word)).not.toMatch(/<w:(tbl|sdt)>/);
});

test("the last paragraph of a cell or of the body is emptied, not removed", async () => {
  await word.load(docx(table("Zelle") + p("weg") + p("Ende")));
  await inWord(word, async (context) => {
    const { items } = await context.sync(context.document.body.paragraphs.load("items"));
    items.forEach((paragraph) => paragraph.delete());
  });
  expect(await word.paragraphs()).toEqual(["", ""]);
});

test("search reads fields, ignores case unless told, and stays inside its range", async () => {
  const field = `<w:fldSimple w:instr="AUTHOR">${run("Stern")}</w:fldSimple>`;
  await word.load(docx(p(field + run(" stern 2^3")) + p("Stern")));
  const found = await inWord(word, async (context) => {
    const { body } = context.document;
    const searches = [
      body.search("stern"),
      body.search("stern", { matchCase: true }),
      body.paragraphs.getLast().search("stern"),
      body.search("2^^3"),
    ].map((hits) => hits.load("items/text"));
    await context.sync();
    return searches.map((hits) => hits.items.map((hit) => hit.text));
  });
  expect(found).toEqual([["Stern", "stern", "Stern"], ["stern"], ["Stern"], ["2^3"]]);
});

test("the reviewed text leaves out tracked deletions", async () => {
  const deletion = '<w:del w:id="1" w:author="A"><w:r><w:delText>alt</w:delText></w:r></w:del>';
  await word.load(docx(p(deletion + run("neu"))));
  const texts = await inWord(word, async (context) => {
    const range = context.document.body.getRange("Content").load("text");
    const reviewed = range.getReviewedText("Current");
    await context.sync();
    return [range.text, reviewed.value];
  });
  expect(texts).toEqual(["altneu", "neu"]);
});

test("a content control can be made, named, filled and removed", async () => {
  await word.load(docx(p("Frist: ?? Tage")));
  const seen = await inWord(word, async (context) => {
    const { body } = context.document;
    Object.assign(body.search("??").getFirst().insertContentControl(), {
      tag: "stop",
      title: "Frist",
      removeWhenEdited: true,
    });
    const inside = body.search("??").getFirst().parentContentControlOrNullObject.load();
    const outside = body.search("Tage").getFirst().parentContentControlOrNullObject.load("tag");
    await context.sync();
    return [inside.tag, inside.title, inside.text, inside.removeWhenEdited, outside.isNullObject];
  });
  expect(seen).toEqual(["stop", "Frist", "??", true, true]);
  expect(await savedPart(word)).toContain("<w:temporary");

  await inWord(word, async (context) => {
    const control = context.document.body.contentControls.getFirst();
    control.removeWhenEdited = false;
    control.insertText("14", "Replace");
  });
  expect(await savedPart(word)).toMatch(/<w:sdtContent>.*14.*<\/w:sdtContent>/);
  await inWord(word, async (context) => context.document.body.contentControls.getFirst().delete(false));
  expect(await word.paragraphs()).toEqual(["Frist:  Tage"]);
});

test("a control that shows its prompt takes text with line breaks", async () => {
  const properties = '<w:sdtPr><w:tag w:val="ort"/><w:showingPlcHdr/></w:sdtPr>';
  await word.load(
    docx(p(`<w:sdt>${properties}<w:sdtContent>${run("Hier klicken")}</w:sdtContent></w:sdt>${run("!")}`)),
  );
  const text = await inWord(word, async (context) => {
    const control = context.document.body.contentControls.getFirst();
    control.insertText("a\vb", "Replace");
    return (await context.sync(control.load("text"))).text;
  });
  expect(text).toBe("a\vb");
  expect(await word.paragraphs()).toEqual(["a\vb!"]);
});

test("typing over a selected stop mark replaces it and removes its control", async () => {
  await word.load(docx(p(run("bis ") + stopMark("Datum") + run("."))));
  await inWord(word, async (context) => context.document.body.search("??").getFirst().select());
  await word.type("morgen");
  expect(await word.paragraphs()).toEqual(["bis morgen."]);
  expect(await savedPart(word)).not.toContain("<w:sdt>");
});

test("select moves the selection without taking the focus from the pane", async () => {
  await word.load(docx(p("eins") + p("zwei")));
  await word.pane.getByLabel("Feld").click();
  await inWord(word, async (context) => {
    context.document.body.paragraphs.getFirst().insertText("!", "End");
    context.document.body.search("zwei").getFirst().select();
  });
  await word.idle();
  await word.type("im Feld");
  expect(await word.pane.getByLabel("Feld").inputValue()).toBe("im Feld");
  expect(await word.selection()).toMatchObject({ text: "zwei", index: 1 });
  await word.focusEditor();
  await word.type("drei");
  expect(await word.paragraphs()).toEqual(["eins!", "drei"]);
});

test("a plain text control is listed only when asked for by type", async () => {
  await word.load(
    docx(p(`<w:sdt><w:sdtPr><w:text/></w:sdtPr><w:sdtContent>${run("Fax")}</w:sdtContent></w:sdt>`)),
  );
  const counts = await inWord(word, async (context) => {
    const { body } = context.document;
    const lists = [body.contentControls, body.getContentControls({ types: ["PlainText"] })];
    await context.sync(lists.map((list) => list.load("items")));
    return lists.map(({ items }) => items.length);
  });
  expect(counts).toEqual([0, 1]);
});
