import { docx, HEADER_REFERENCE, linesOf, p, partOf, run, textBox } from "../support/docx";
import { renderedPages, testWith, validatorErrors } from "../support/judges";
import { captures, edited, packageFaults, picturesOf, xmlParts } from "./inspect";
import { letterWith } from "./letter";
import { asStrict, bookmark, control, field, instruction, MAIN, note, noteMark, PICTURE_RUN } from "./parts";
import { png, tracked, withFile, withLink, withPart, withPicture } from "./parts";

const style = (id: string, name: string, content: string, custom = 1) =>
  `<w:style w:type="paragraph" w:customStyle="${custom}" w:styleId="${id}"><w:name w:val="${name}"/>${content}</w:style>`;
const styled = (id: string, text: string) => p(`<w:pPr><w:pStyle w:val="${id}"/></w:pPr>${run(text)}`);
const item = (text: string) => p(`<w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr>${run(text)}`);
const list = (format: string) =>
  '<w:abstractNum w:abstractNumId="0"><w:nsid w:val="0A0A0A0A"/><w:lvl w:ilvl="0"><w:start w:val="1"/>' +
  `<w:numFmt w:val="${format}"/><w:lvlText w:val="%1."/></w:lvl></w:abstractNum>` +
  '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>';

const HEAD = p("$9");
const letter = async (blocks: Uint8Array[], head = docx(HEAD)) => (await letterWith(blocks, head)).bytes;

/** Uses the same ids for everything, whatever its `name`. */
function richDocument(name: string, format: string, end = ""): Uint8Array {
  const body = [
    item(`Punkt ${name}`),
    styled("Zitat", `Zitat ${name}`),
    p(PICTURE_RUN + noteMark("footnote") + noteMark("endnote") + noteMark("comment")),
    p(
      bookmark("Anlage", run("K 1"), 5) +
        tracked("ins", run("neu"), 6) +
        control('<w:id w:val="7"/>', run("x")),
    ),
    p(
      `<w:hyperlink r:id="rId2">${run("Link")}</w:hyperlink>${field(instruction("REF Anlage \\h"), run("K 1"))}`,
    ),
  ];
  let bytes = docx(body.join("") + end, { styles: style("Zitat", "Zitat", "<w:rPr><w:i/></w:rPr>") });
  bytes = withPart(withPicture(bytes, png(name)), "numbering", list(format));
  for (const kind of ["footnote", "endnote", "comment"]) {
    bytes = withPart(bytes, `${kind}s`, note(kind, p(`${kind} ${name}`)));
  }
  return withLink(bytes, "rId2", "hyperlink", `https://example.org/${name}?a=1&amp;b=2`);
}

describe("blocks that use the same ids as the letterhead and each other", () => {
  let bytes: Uint8Array;
  beforeAll(async () => {
    const block = richDocument("A", "decimal");
    bytes = await letter(
      [block, richDocument("B", "upperRoman"), block],
      richDocument("Kopf", "decimal", HEAD),
    );
  });
  const NAMES = ["Kopf", "A", "B", "A"];

  test("give a valid letter without a clash or a dangling link", () => {
    expect(packageFaults(bytes)).toEqual([]);
    expect(validatorErrors(bytes)).toEqual([]);
  });

  test("each show their own picture", () => {
    expect(picturesOf(bytes)).toEqual(NAMES.map((name) => png(name).toString("base64")));
  });

  test.each(["footnote", "endnote", "comment"])("each keep their own %s", (kind) => {
    const notes = partOf(bytes, `word/${kind}s.xml`);
    const texts = captures(partOf(bytes), new RegExp(`<w:${kind}Reference w:id="(\\d+)"`, "g")).map(
      (id) => new RegExp(`<w:${kind} w:id="${id}".*?>([^<]+)</w:t>`).exec(notes)?.[1],
    );
    expect(texts).toEqual(NAMES.map((name) => `${kind} ${name}`));
  });

  test("each link to their own address", () => {
    const links = partOf(bytes, "word/_rels/document.xml.rels");
    const targets = captures(partOf(bytes), /<w:hyperlink r:id="(.*?)"/g).map(
      (id) => new RegExp(`Id="${id}".*?Target="(.*?)"`).exec(links)?.[1],
    );
    expect(targets).toEqual(NAMES.map((name) => `https://example.org/${name}?a=1&amp;b=2`));
  });

  test("each refer to their own bookmark", () => {
    const names = ["Anlage", "Anlage_2", "Anlage_3", "Anlage_4"];
    expect(captures(partOf(bytes), /w:name="(Anlage.*?)"/g)).toEqual(names);
    expect(captures(partOf(bytes), /REF (\S+)/g)).toEqual(names);
  });

  testWith("soffice", "pdftotext")("each count their list from its start, in its own format", () => {
    expect(captures(renderedPages(bytes).join(""), /(\w+)\.\s*Punkt/g)).toEqual(["1", "1", "I", "1"]);
  });
});

describe("a block's styles", () => {
  const stylesOf = (bytes: Uint8Array) => partOf(bytes, "word/styles.xml");
  const BOLD = "<w:rPr><w:b/></w:rPr>";

  test("come along with those they are based on, and unused ones stay behind", async () => {
    const used = style("Antrag", "Antrag", '<w:basedOn w:val="Basis"/>') + style("Basis", "Basis", BOLD);
    const bytes = await letter([
      docx(styled("Antrag", "Text"), { styles: used + style("Rest", "Rest", "") }),
    ]);
    expect(stylesOf(bytes)).toContain(`${used}</w:styles>`);
    expect(stylesOf(bytes)).not.toContain("Rest");
  });

  test("follow the letter where they are Word's own, in whichever language", async () => {
    const head = docx(HEAD, { styles: style("berschrift1", "heading 1", "", 0) });
    const block = docx(styled("Heading1", "Titel"), { styles: style("Heading1", "heading 1", BOLD, 0) });
    const bytes = await letter([block], head);
    expect(partOf(bytes)).toContain(styled("berschrift1", "Titel"));
    expect(stylesOf(bytes)).toBe(stylesOf(head));
  });

  test("get a new name where the letter means something else by theirs", async () => {
    const head = docx(HEAD, { styles: style("Antrag", "Antrag", "") });
    const bytes = await letter(
      [docx(styled("Antrag", "Text"), { styles: style("Antrag", "Antrag", BOLD) })],
      head,
    );
    expect(partOf(bytes)).toContain(styled("Antrag2", "Text"));
    expect(stylesOf(bytes)).toContain(style("Antrag", "Antrag", "") + style("Antrag2", "Antrag 2", BOLD));
  });

  test("may be based on each other in a long circle", async () => {
    const basedOnNext = (_: unknown, at: number) =>
      style(`S${at}`, `S${at}`, `<w:basedOn w:val="S${(at + 1) % 1500}"/>`);
    const styles = Array.from({ length: 1500 }, basedOnNext).join("");
    expect(stylesOf(await letter([docx(styled("S0", "Text"), { styles })]))).toContain(styles);
  });
});

test("a letterhead without notes, lists or pictures gets the parts that a block needs", async () => {
  const bytes = await letter([richDocument("A", "decimal"), docx(p(textBox("Box")))]);
  expect(linesOf(bytes, "word/footnotes.xml")).toEqual(["", "", "footnote A"]);
  expect(packageFaults(bytes)).toEqual([]);
  expect(validatorErrors(bytes)).toEqual([]);
});

test("a block's footnote is filled and brings its picture", async () => {
  const block = docx(p(noteMark("footnote")), {
    footnotes: note("footnote", p(run("{{gegner.ort}}") + PICTURE_RUN)),
  });
  const bytes = await letter([withPicture(block, png("Note"), "footnotes")]);
  expect(linesOf(bytes, "word/footnotes.xml").at(-1)).toBe("Münster");
  expect(picturesOf(bytes, "word/footnotes.xml")).toEqual([png("Note").toString("base64")]);
});

test("an embedded part brings the parts that it links to, even in a circle", async () => {
  let block = withLink(docx('<w:altChunk r:id="rId1"/>'), "rId1", "aFChunk", "a.xml");
  for (const [name, other] of ["ab", "ba"]) {
    block = withLink(
      withFile(block, `word/${name}.xml`, "application/xml", `<${name}/>`),
      "next",
      "x",
      `${other}.xml`,
      name,
    );
  }
  const bytes = await letter([block, block]);
  const parts = xmlParts(bytes);
  expect([parts["word/a1.xml"], parts["word/b1.xml"]]).toEqual(["<a/>", "<b/>"]);
  expect(parts["word/_rels/a1.xml.rels"]).toContain('Target="b1.xml"');
  expect(packageFaults(bytes)).toEqual([]);
});

test("a renamed bookmark avoids the block's other bookmarks", async () => {
  const block = docx(p(bookmark("Anlage_2", "", 1) + bookmark("Anlage")));
  expect(packageFaults(await letter([block], docx(p(bookmark("Anlage")) + HEAD)))).toEqual([]);
});

test("a shape type that a block defines twice gets two ids, and shapes keep pointing at theirs", async () => {
  const shape = p('<w:r><w:pict><v:shapetype id="box"/><v:shape type="#box"/></w:pict></w:r>');
  const xml = partOf(await letter([docx(shape + shape)], docx(shape + HEAD)));
  expect(captures(xml, /<v:shapetype id="(.*?)"/g)).toEqual(["box", "box2", "box3"]);
  expect(captures(xml, /type="#(.*?)"/g)).toEqual(["box", "box2", "box2"]);
});

test("a block's section break becomes a page break, and its header stays behind", async () => {
  const body = p(`<w:pPr><w:sectPr>${HEADER_REFERENCE}</w:sectPr></w:pPr>${run("eins")}`) + p("zwei");
  const { bytes, report } = await letterWith([docx(body, { header: p("Kopf") })], docx(HEAD));
  expect(partOf(bytes)).toContain(`${run("eins")}<w:r><w:br w:type="page"/></w:r></w:p>${p("zwei")}`);
  expect(Object.keys(xmlParts(bytes))).not.toContain("word/header.xml");
  expect(report.warnings.map(({ code }) => code)).toEqual(["sections-dropped"]);
});

test("a block brings the namespaces of newer versions of Word", async () => {
  const W14 = 'xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml"';
  const block = edited(docx(p(run("Text", '<w14:ligatures w14:val="standard"/>'))), MAIN, (xml) =>
    xml
      .replace("<w:document ", `$&${W14} mc:Ignorable="w14" `)
      .replace("<w:p>", '<w:p w14:paraId="0000ABCD">'),
  );
  const bytes = await letter([block, block]);
  expect(partOf(bytes)).toMatch(/<w:document [^>]*mc:Ignorable="w14"/);
  expect([...packageFaults(bytes), ...validatorErrors(bytes)]).toEqual([]);
});

test("a strict block's measures and links are converted for the letter", async () => {
  const body = p(
    `<w:pPr><w:ind w:start="36pt"/></w:pPr>${run("Text", '<w:sz w:val="10pt"/>')}${PICTURE_RUN}`,
  );
  const bytes = await letter([asStrict(withPicture(docx(body), png("A")))]);
  expect(partOf(bytes)).toContain(`<w:ind w:start="720"/></w:pPr>${run("Text", '<w:sz w:val="20"/>')}`);
  expect(Object.values(xmlParts(bytes)).join("")).not.toContain("purl.oclc.org");
  expect(picturesOf(bytes)).toEqual([png("A").toString("base64")]);
  expect(validatorErrors(bytes)).toEqual([]);
});
