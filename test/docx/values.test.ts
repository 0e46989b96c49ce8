import { strToU8, unzipSync } from "fflate";
import { fillDocx } from "../../src";
import { docx, linesOf, p, partOf, run } from "../support/docx";
import { validatorErrors } from "../support/judges";
import { edited, isWellFormed, withFiles } from "./inspect";
import { letterWith } from "./letter";
import { MAIN, PICTURE_RUN, png, tracked, withPicture } from "./parts";

const filledWith = (wert: string) => fillDocx(docx(p("[{{wert}}]")), { wert, x: "ausgewertet" });

describe("a value", () => {
  test("takes the format of the placeholder's first character, and the text around it keeps its own", () => {
    const body = p(run("An ") + run("{", "<w:b/>") + run("{name}} in Köln", "<w:i/>"));
    expect(partOf(fillDocx(docx(body), { name: "Müller" }).bytes)).toContain(
      p(run("An ") + run("Müller", "<w:b/>") + run(" in Köln", "<w:i/>")),
    );
  });

  test("keeps its line breaks, tabs and outer spaces", () => {
    const { bytes } = filledWith(" a\nb\r\nc\rd\ve\n\n\tf ");
    expect(linesOf(bytes)).toEqual(["[ a\nb\nc\nd\ne\n\n\tf ]"]);
    expect(partOf(bytes)).not.toMatch(/<w:t>|[\r\t\v]/);
    expect(validatorErrors(bytes)).toEqual([]);
  });

  test.each([
    'Müller & Söhne <"GmbH">',
    "</w:t></w:r><w:r><w:t>",
    "&amp; &#60; ]]>",
    "{{x}} {{wert}} {{offen",
    "?? $1 <$6> $& $` $$",
    "שלום 😀",
    "",
  ])("is always text: %j", (value) => {
    const { bytes, warnings } = filledWith(value);
    expect(linesOf(bytes)).toEqual([`[${value}]`]);
    expect(isWellFormed(partOf(bytes))).toBe(true);
    expect(warnings).toEqual([]);
  });

  test("loses only the characters that XML forbids", () => {
    expect(linesOf(filledWith("a\0b\x1bc\ud800d\uffffe").bytes)).toEqual(["[abcde]"]);
  });

  test("may be a number for callers in plain JavaScript, and null counts as missing", () => {
    const { bytes, warnings } = fillDocx(docx(p("{{a}} {{b}}")), { a: 0, b: null } as any);
    expect(linesOf(bytes)).toEqual(["0 ??"]);
    expect(warnings.map(({ code }) => code)).toEqual(["missing-value"]);
  });
});

test("a stop mark has its placeholder's format, without repeating a tracked change of it", () => {
  const format = `<w:b/>${tracked("rPrChange", "<w:rPr/>")}`;
  const xml = partOf(fillDocx(docx(p(run("a {{fehlt}} b", format))), {}).bytes);
  expect(xml).toContain(`<w:sdtContent>${run("??", "<w:b/>")}</w:sdtContent></w:sdt>${run(" b", "<w:b/>")}`);
  expect(xml.match(/<w:rPrChange/g)).toHaveLength(1);
});

describe("what is not filled", () => {
  const header = "\ufeff<?xml version='1.0'?>\r\n<!-- bleibt -->";
  const plain = docx(p("{{name}}") + p(PICTURE_RUN), { header: p("Kopf"), styles: "" });
  const template = withFiles(withPicture(plain, png("Logo")), {
    "word/header.xml": header + partOf(plain, "word/header.xml"),
    "customXml/item1.xml": "kein XML {{name}}",
  });

  test("stays byte for byte and in its order, whether it was read or not", () => {
    const { bytes } = fillDocx(template, { name: "Müller" });
    const others = (zip: Uint8Array) => Object.entries(unzipSync(zip)).filter(([name]) => name !== MAIN);
    expect(others(bytes)).toEqual(others(template));
    expect(partOf(bytes)).toBe(partOf(template).replace("{{name}}", "Müller"));
  });

  test("leaves the input as it was, and equal input gives equal bytes", () => {
    const copy = template.slice();
    expect(fillDocx(template, { name: "x" }).bytes).toEqual(fillDocx(copy, { name: "x" }).bytes);
    expect(template).toEqual(copy);
  });

  test("keeps the unused namespace that Word 2007 declares", () => {
    const old = edited(docx(p("{{name}}")), MAIN, (xml) => xml.replace("xmlns:mc=", "xmlns:ve="));
    expect(partOf(fillDocx(old, { name: "x" }).bytes)).toBe(partOf(old).replace("{{name}}", "x"));
  });
});

describe("markup that other programs write is read:", () => {
  const template = docx(p(run("Grüße an {{na") + run("me}}", '<w:color w:val="FF0000"/>')));
  const xml = partOf(template);
  const declared = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>${xml}`;
  const defaultNamespace = xml.replace(/(<\/?)w:/g, "$1").replace(/xmlns:w=("[^"]*")/, "xmlns=$1 $&");

  test.each([
    ["generated prefixes", xml.replace(/\bw(?=[:=])/g, "ns0")],
    ["a default namespace", defaultNamespace],
    ["single quotes", xml.replaceAll('"', "'")],
    ["indentation", xml.replace(/<w:(?:p|r|t)\b|<\/w:[rp]>/g, "\n\t$&")],
    ["comments and CDATA", xml.replace("{{na", "<!-- <w:p> --><![CDATA[{{]]>na")],
    ["a line end inside the text", xml.replace("Grüße an", "Grüße\nan")],
    ["a byte-order mark", strToU8(`\ufeff${xml}`)],
    ["UTF-16", Buffer.from(`\ufeff${declared("UTF-16")}`, "utf16le")],
    ["Latin-1", Buffer.from(declared("ISO-8859-1"), "latin1")],
  ])("%s", async (_, content) => {
    const variant = withFiles(template, { [MAIN]: content });
    const { bytes } = fillDocx(variant, { name: "Müller" });
    expect(linesOf(bytes)).toEqual(["Grüße an Müller"]);
    expect(partOf(bytes)).not.toMatch(/UTF-16|ISO-8859/);
    expect(isWellFormed(partOf(bytes))).toBe(true);
    expect(linesOf((await letterWith([bytes])).bytes)).toContain("Grüße an Müller");
  });

  test("a part's name in other letter case than its relationship has it", () => {
    const renamed = withFiles(template, { [MAIN]: undefined, "word/Document.xml": xml });
    expect(linesOf(fillDocx(renamed, { name: "Müller" }).bytes, "word/Document.xml")).toEqual([
      "Grüße an Müller",
    ]);
  });
});
