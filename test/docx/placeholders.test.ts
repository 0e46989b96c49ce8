import { fillDocx } from "../../src";
import { docx, linesOf, p, partOf, run, table, textBox } from "../support/docx";
import { renderedPages, testWith, validatorErrors } from "../support/judges";
import { edited, isWellFormed } from "./inspect";
import { asStrict, bookmark, control, field, instruction, MAIN, note, noteMark } from "./parts";
import { tracked, withMainType, withPart } from "./parts";

const VALUES = { name: "Müller", ort: "Köln" };
const SPLIT = run("{") + run("{na") + run("me}") + run("}");

const fill = (body: string) => fillDocx(docx(body), VALUES);

/** Has `content` in every kind of story and container. */
function everywhere(content: string): Uint8Array {
  const references = ["header", "footer"]
    .flatMap((kind) => ["default", "first", "even"].map((type) => [kind, type]))
    .map(([kind, type]) => ({ kind, type, name: `${kind}-${type}` }));
  const body = [
    p(content + noteMark("footnote") + noteMark("endnote")),
    table(content),
    p(textBox(content)),
    p(`<w:hyperlink w:anchor="_top">${content}</w:hyperlink>`),
    p(control("", content)),
    control("", p(content)),
    p(control("<w:text/>", content)),
    p(tracked("ins", content)),
    p(`<w:fldSimple w:instr="AUTHOR">${content}</w:fldSimple>`),
  ];
  const section = references.map(
    ({ kind, type, name }) => `<w:${kind}Reference w:type="${type}" r:id="${name}"/>`,
  );
  let bytes = edited(docx(body.join("")), MAIN, (xml) => xml.replace("<w:sectPr>", `$&${section.join("")}`));
  for (const { kind, name } of references) bytes = withPart(bytes, kind, p(content), name);
  for (const kind of ["footnote", "endnote"]) bytes = withPart(bytes, `${kind}s`, note(kind, p(content)));
  return bytes;
}

describe("a placeholder is found", () => {
  test.each([
    ["in one run", p("An {{name}}."), ["An Müller."]],
    ["several times in a run", p("{{name}}{{ort}}, {{ name }}"), ["MüllerKöln, Müller"]],
    ["across runs", p(run("An ") + SPLIT + run(".")), ["An Müller."]],
    [
      "where a run ends one and begins the next",
      p(run("{{na") + run("me}} in {{o") + run("rt}}")),
      ["Müller in Köln"],
    ],
    [
      "across bookmarks, proofing marks and Word's page marks",
      p(
        `${run("{{n")}${bookmark("_GoBack")}<w:proofErr w:type="spellEnd"/><w:r><w:lastRenderedPageBreak/><w:t>ame}}</w:t></w:r>`,
      ),
      ["Müller"],
    ],
    ["across the edge of a tracked insertion", p(run("{{na") + tracked("ins", run("me}}"))), ["Müller"]],
    [
      "across deleted text",
      p(run("{{na") + tracked("del", "<w:r><w:delText>h</w:delText></w:r>") + run("me}}")),
      ["Müller"],
    ],
    ["in a field's result", p(field(instruction("AUTHOR"), SPLIT)), ["Müller"]],
    [
      "in a table within a table",
      table(run("{{ort}}")).replace("<w:tc>", `$&${table(SPLIT)}`),
      ["Müller", "Köln"],
    ],
    ["in both branches of a text box", p(textBox(SPLIT) + run("{{ort}}")), ["Müller", "Müller", "Köln"]],
    ["behind character references", p("&#123;&#x7B;name}}"), ["Müller"]],
    ["inside further braces", p("{{{name}}}"), ["{Müller}"]],
  ])("%s", (_, body, lines) => {
    const { bytes, warnings } = fill(body);
    expect(linesOf(bytes)).toEqual(lines);
    expect(warnings).toEqual([]);
  });

  test("in every story and container, and the result is valid", () => {
    const { bytes } = fillDocx(everywhere(SPLIT), VALUES);
    expect(linesOf(bytes).filter(Boolean)).toEqual(Array(10).fill("Müller"));
    const pages = ["default", "first", "even"].flatMap((type) => [`header-${type}`, `footer-${type}`]);
    for (const name of [...pages, "footnotes", "endnotes"]) {
      expect(linesOf(bytes, `word/${name}.xml`)).toEqual(["Müller"]);
    }
    expect(validatorErrors(bytes)).toEqual([]);
  });

  testWith("soffice", "pdftotext")("so that LibreOffice shows the values", () => {
    const template = docx(p(SPLIT) + table("in {{ort}}"), { header: p("Akte {{name}}") });
    const [page] = renderedPages(fillDocx(template, VALUES).bytes);
    expect(page.trim().split(/\s+/)).toEqual(["Akte", "Müller", "Müller", "in", "Köln"]);
  });

  test("in a strict document, which stays strict", () => {
    const { bytes } = fillDocx(asStrict(docx(p(SPLIT), { header: p("{{ort}}") })), VALUES);
    expect([linesOf(bytes), linesOf(bytes, "word/header.xml")]).toEqual([["Müller"], ["Köln"]]);
    expect(partOf(bytes)).toContain('xmlns:w="http://purl.oclc.org/ooxml/wordprocessingml/main"');
    expect(validatorErrors(bytes)).toEqual([]);
  });

  test("in a template, which becomes a document", () => {
    const type = "application/vnd.openxmlformats-officedocument.wordprocessingml.template.main+xml";
    const { bytes } = fillDocx(withMainType(docx(p(SPLIT)), type), VALUES);
    expect(linesOf(bytes)).toEqual(["Müller"]);
    expect(partOf(bytes, "[Content_Types].xml")).toContain("wordprocessingml.document.main+xml");
  });

  test("in a main part of another name, as Word for the web writes", () => {
    const { bytes } = fillDocx(docx(p(SPLIT), {}, "document2"), VALUES);
    expect(linesOf(bytes, "word/document2.xml")).toEqual(["Müller"]);
  });
});

describe("a placeholder is left alone", () => {
  test.each([
    ["in deleted text", p(tracked("del", "<w:r><w:delText>{{name}}</w:delText></w:r>"))],
    ["in text that was moved away", p(tracked("moveFrom", SPLIT))],
    ["in a field code", p(field(instruction("QUOTE {{name}}"), run("x")))],
    ["in the result of a field within a field code", p(field(field(instruction("AUTHOR"), SPLIT), run("x")))],
    ["in a simple field's code", p('<w:fldSimple w:instr="QUOTE {{name}}"/>')],
    ["in the spellings of letterheads and blocks", p("$1 &lt;$6&gt; &lt;@S2A&gt;")],
  ])("%s", (_, body) => {
    const { bytes, warnings } = fill(body);
    expect(partOf(bytes)).toBe(partOf(docx(body)));
    expect(warnings).toEqual([]);
  });

  test.each([
    ["it is never closed", p("Text") + p("An {{name und so fort"), "{{name", "Text, Absatz 2"],
    ["one bracket is missing", p("{{name}"), "{{name}", "Text, Absatz 1"],
    ["it ends in the next paragraph", p("{{na") + p("me}}"), "{{na", "Text, Absatz 1"],
    [
      "a footnote mark stands in it",
      p(run("{{na") + noteMark("footnote") + run("me}}")),
      "{{na",
      "Text, Absatz 1",
    ],
  ])("with a warning if %s", (_, body, source, place) => {
    const { bytes, warnings } = fill(body);
    expect(partOf(bytes)).toBe(partOf(docx(body)));
    const message = `Der Platzhalter „${source}“ wird nicht geschlossen: Es fehlt „}}“.`;
    expect(warnings).toEqual([{ code: "malformed-placeholder", message, place }]);
  });
});

describe("a name without a value", () => {
  test("becomes a stop mark, with a warning that names the place and the nearest name", () => {
    const { bytes, warnings } = fillDocx(docx(p("Text"), { header: p("An {{nahme}}.") }), VALUES);
    expect(linesOf(bytes, "word/header.xml")).toEqual(["An ??."]);
    const message = "Für „{{nahme}}“ fehlt ein Wert. Meinten Sie „{{name}}“?";
    expect(warnings).toEqual([{ code: "missing-value", message, place: "Kopfzeile, Absatz 1" }]);
  });

  test("gives a valid stop mark in every story and container", () => {
    const { bytes, warnings } = fillDocx(everywhere(SPLIT), {});
    expect(linesOf(bytes).filter(Boolean)).toEqual(Array(10).fill("??"));
    expect(warnings).toHaveLength(17);
    expect(validatorErrors(bytes)).toEqual([]);
  });

  test("is reported once for a text box, though that is stored twice", () => {
    const places = fill(p(textBox("{{fehlt}}"))).warnings.map(({ place }) => place);
    expect(places).toEqual(["Text, Textfeld bei Absatz 1"]);
  });

  test("leaves a run whole whose text has two branches", () => {
    const text = "<w:t>{{fehlt}}</w:t>";
    const branches = `<mc:Choice Requires="wps">${text}</mc:Choice><mc:Fallback>${text}</mc:Fallback>`;
    const xml = partOf(fill(p(`<w:r><mc:AlternateContent>${branches}</mc:AlternateContent></w:r>`)).bytes);
    expect(xml.match(/\?\?/g)).toHaveLength(2);
    expect(isWellFormed(xml)).toBe(true);
  });

  test("is not taken from what every object inherits", () => {
    expect(linesOf(fill(p("{{constructor}} {{__proto__}}")).bytes)).toEqual(["?? ??"]);
  });
});

test("the validator names what is wrong with an invalid document", () => {
  expect(validatorErrors(docx(p(`<w:r>${p("Absatz im Lauf")}</w:r>`)))).toEqual([
    expect.stringMatching(/^The element has (invalid|unexpected) child element '.*:p'/),
  ]);
});
