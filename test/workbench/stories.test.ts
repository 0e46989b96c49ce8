import type { Workbench } from "../support/browser";
import { docx, HEADER_REFERENCE, p, run, table, textBox } from "../support/docx";
import { inWord, openTinyAddin, savedPart } from "./fixtures";

const DOCUMENT = docx(
  `<w:p><w:pPr><w:sectPr>${HEADER_REFERENCE}</w:sectPr></w:pPr>${run("Text $7")}${textBox("Kasten $7")}</w:p>` +
    table("Zelle") +
    p(`<w:bookmarkStart w:id="1" w:name="Adressat"/>${run("Name")}<w:bookmarkEnd w:id="1"/>
      <w:r><w:footnoteReference w:id="1"/></w:r>`),
  { header: p("Kopf $7"), footnotes: `<w:footnote w:id="1">${p("Note $7")}</w:footnote>` },
);

let word: Workbench;
beforeAll(async () => {
  word = await openTinyAddin();
  await word.inPane(() => {
    (window as any).storiesOf = ({ body, sections }: any) => ({
      body,
      header: sections.getFirst().getHeader("Primary"),
      note: body.footnotes.getFirst().body,
      box: body.shapes.getFirst().body,
    });
  });
});
beforeEach(() => word.load(DOCUMENT));
afterEach(() => expect(word.errors).toEqual([]));

test("the body, a header, a note and a text box are searched and edited apart", async () => {
  const counts = await inWord(word, async (context) => {
    const stories: any[] = Object.values((window as any).storiesOf(context.document));
    const hits = await context.sync(stories.map((story) => story.search("$7").load("items")));
    hits.forEach(({ items }) => items[0].insertText("1/15", "Replace"));
    return hits.map(({ items }) => items.length);
  });
  expect(counts).toEqual([1, 1, 1, 1]);
  for (const part of ["document", "header", "footnotes"]) {
    expect(await savedPart(word, `word/${part}.xml`)).toContain("1/15");
    expect(await savedPart(word, `word/${part}.xml`)).not.toContain("$7");
  }
});

test.each([
  ["header", "Kopf neu"],
  ["note", "Note neu"],
  ["box", "Kasten neu"],
])("a selection in the %s is ready for typing, and can return to the body", async (story, expected) => {
  const select = async (context: any, name: string) =>
    (window as any).storiesOf(context.document)[name].search("$7").getFirst().select();
  await inWord(word, select, story);
  await word.type("neu");
  expect(await word.selection()).toMatchObject({ paragraph: expected, inBody: false });
  await inWord(word, select, "body");
  await word.type("neu");
  expect((await word.paragraphs())[0]).toBe("Text neu");
});

test("a linked header is one story, a missing one is empty, and the body is unrelated to both", async () => {
  const seen = await inWord(word, async (context) => {
    const { items } = await context.sync(context.document.sections.load("items"));
    const [first, second] = items.map((section) => section.getHeader("Primary").getRange());
    const missing = items[0].getFooter("FirstPage").load("text");
    const relations = [second, context.document.body.getRange()].map((range) =>
      first.compareLocationWith(range),
    );
    await context.sync();
    return [missing.text, ...relations.map(({ value }) => value)];
  });
  expect(seen).toEqual(["", "Equal", "Unrelated"]);
});

test("tables, pictures, shapes, notes and bookmarks are reported", async () => {
  const seen = await inWord(word, async (context) => {
    const { document } = context;
    const { body } = document;
    const bookmark = document.getBookmarkRangeOrNullObject("adressat").load("text");
    const absent = [document.getBookmarkRangeOrNullObject("x"), body.inlinePictures.getFirstOrNullObject()];
    body.tables.load("items");
    body.shapes.load("items/type");
    body.footnotes.load("items/body/text");
    body.paragraphs.load("text, tableNestingLevel");
    await context.sync();
    return {
      bookmark: bookmark.text,
      absent: absent.map((object) => object.isNullObject),
      tables: body.tables.items.length,
      shapes: body.shapes.items.map((shape) => shape.type),
      notes: body.footnotes.items.map((note) => note.body.text),
      paragraphs: body.paragraphs.items.map((item) => [item.text, item.tableNestingLevel]),
    };
  });
  expect(seen).toEqual({
    bookmark: "Name",
    absent: [true, true],
    tables: 1,
    shapes: ["TextBox"],
    notes: ["Note $7"],
    paragraphs: [
      ["Text $7", 0],
      ["Zelle", 1],
      ["Name\u0002", 0],
    ],
  });
});

test("ranges in different stories have no union", async () => {
  const seen = await inWord(word, async (context) => {
    const { body, header } = (window as any).storiesOf(context.document);
    const union = await context.sync(body.getRange().expandToOrNullObject(header.getRange()));
    return [
      union.isNullObject,
      await codeOf(() => context.sync(body.getRange().expandTo(header.getRange()))),
    ];
  });
  expect(seen).toEqual([true, "ItemNotFound"]);
});
