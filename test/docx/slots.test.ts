import { fillDocx } from "../../src";
import { docx, linesOf, p, partOf, run, table, textBox } from "../support/docx";
import { validatorErrors } from "../support/judges";
import { isWellFormed } from "./inspect";
import { letterWith } from "./letter";
import { bookmark, control } from "./parts";

const TAG = '<w:tag w:val="name"/>';
const BINDING = '<w:dataBinding w:xpath="/a" w:storeItemID="{6C3C8BC8-F283-45AE-878A-BAB7291924A1}"/>';
const PROMPT = '<w:rStyle w:val="Platzhaltertext"/>';

const fill = (body: string) => fillDocx(docx(body), { name: "Müller" }).bytes;

describe("a content control tagged with a name", () => {
  const cases: [string, string, string[]][] = [
    ["in a line", p(run("An ") + control(TAG, run("al") + run("t")) + run(".")), ["An Müller."]],
    ["for plain text", p(control(`${TAG}<w:text/>`, run("alt"))), ["Müller"]],
    ["around a paragraph", control(TAG, p("alt")), ["Müller"]],
    ["around a cell", table("alt").replace(/<w:tc>.*<\/w:tc>/, (cell) => control(TAG, cell)), ["Müller"]],
    ["that is empty, in a line", p(run("An ") + control(TAG, "")), ["An Müller"]],
    ["that is empty, between paragraphs", p("a") + control(TAG, "") + p("b"), ["a", "Müller", "b"]],
    ["around an empty paragraph", control(TAG, "<w:p/>"), ["Müller"]],
    ["that is empty, after a text box", p(textBox("Box") + control(TAG, "")), ["Box", "Box", "Müller"]],
    ["that is empty, in another control", p(control("", run("An ") + control(TAG, ""))), ["An Müller"]],
    ["around another of its kind", p(control(TAG, control(TAG, run("alt")))), ["Müller"]],
  ];

  test.each(cases)("is filled %s", (_, body, lines) => {
    expect(linesOf(fill(body))).toEqual(lines);
  });

  test("leaves the document valid in all those places", () => {
    expect(validatorErrors(fill(cases.map(([, body]) => body).join("")))).toEqual([]);
  });

  test("stays a control, with the format of its text", () => {
    expect(partOf(fill(p(control(TAG, run("alt", "<w:b/>")))))).toContain(
      control(TAG, run("Müller", "<w:b/>")),
    );
  });

  test("loses its prompt and its data binding, which Word would show instead", () => {
    const bytes = fill(p(control(`${TAG}<w:showingPlcHdr/>${BINDING}`, run("Klicken Sie hier", PROMPT))));
    expect(partOf(bytes)).toContain(control(TAG, run("Müller")));
  });
});

test("a bound control loses its binding only if a placeholder in it is filled", () => {
  const untouched = control(BINDING, run("Titel"));
  const bytes = fill(p(untouched + control(BINDING, run("Akte {{name}}")) + untouched + run("{{name}}")));
  expect(partOf(bytes)).toContain(p(untouched + control("", run("Akte Müller")) + untouched + run("Müller")));
});

test("a control with another tag stays as it is", () => {
  const body = p(control('<w:tag w:val="anderes"/><w:showingPlcHdr/>', run("Klicken Sie hier", PROMPT)));
  expect(partOf(fill(body))).toBe(partOf(docx(body)));
});

describe("in a letterhead", () => {
  const ADDRESS = "Frau\nDr. Anna Müller\nLindenstraße 12\n50674 Köln";
  const letterFrom = async (body: string) => (await letterWith([], docx(body))).bytes;

  test.each([
    ["around text", p(bookmark("Adressat", run("Name") + "<w:r><w:br/></w:r>" + run("Ort"))), ADDRESS],
    ["that is empty", p(run("An: ") + bookmark("adressat")), `An: ${ADDRESS}`],
    ["before a paragraph", bookmark("Adressat") + p(), ADDRESS],
    ["after a text box", p(textBox("Box") + run("An: ") + bookmark("Adressat")), `An: ${ADDRESS}`],
  ])("the recipient's bookmark is filled %s", async (_, body, line) => {
    const bytes = await letterFrom(body + p("Ende"));
    expect(linesOf(bytes)).toEqual(expect.arrayContaining([line, "Ende"]));
    expect(partOf(bytes)).toMatch(
      /<w:bookmarkStart w:id="0" w:name="adressat"\/>.*<w:bookmarkEnd w:id="0"\/>/is,
    );
    expect(isWellFormed(partOf(bytes))).toBe(true);
  });

  test("the reference's bookmark and a tagged control are filled, and other bookmarks keep their text", async () => {
    const bytes = await letterFrom(
      p(bookmark("Geschäftsnummer", run("alt"), 1)) +
        p(control('<w:tag w:val="gegner.ort"/>', run("Ort"))) +
        p(bookmark("Anlage", run("K 1"), 2)),
    );
    expect(linesOf(bytes).slice(0, 3)).toEqual([expect.stringMatching(/^1\/15/), "Münster", "K 1"]);
    expect(validatorErrors(bytes)).toEqual([]);
  });
});
