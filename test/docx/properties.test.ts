import fc from "fast-check";
import { fillDocx } from "../../src";
import { UserError } from "../../src/core/problems";
import { docx, linesOf, p, partOf, run, table, textBox } from "../support/docx";
import { edited, isWellFormed, xmlParts } from "./inspect";
import { letterWith } from "./letter";
import { bookmark, control, field, instruction, MAIN, note, noteMark, PICTURE_RUN, png } from "./parts";
import { tracked, withPicture } from "./parts";

const SEED = Number(process.env.SEED ?? 20260305);
const RUNS = Number(process.env.RUNS ?? 400);
const options = { seed: SEED, numRuns: RUNS };

const escape = (text: string) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
const textOf = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 8 });

/** The ways in which Word cuts a text into pieces. */
const WRAPPERS = [
  (text: string) => run(text),
  (text: string) => run(text, "<w:b/>"),
  (text: string) => `<w:proofErr w:type="spellStart"/>${run(text)}`,
  (text: string) => bookmark("_GoBack", run(text)),
  (text: string) => tracked("ins", run(text)),
  (text: string) => tracked("del", "<w:r><w:delText>}}</w:delText></w:r>") + run(text),
  (text: string) => `<w:hyperlink w:anchor="_top">${run(text)}</w:hyperlink>`,
  (text: string) => control("", run(text)),
];

test("however a text is split into runs, filling gives the same text", () => {
  const word = fc.oneof(fc.constantFrom("{{a}}", "{{ b }}", "{{fehlt}}"), textOf(..."xä &<}", "😀"));
  const value = textOf(..."y{}&<$?\n\t ", "{{a}}");
  const cut = fc.tuple(fc.nat(6), fc.constantFrom(...WRAPPERS));
  const property = fc.property(
    fc.array(word),
    fc.array(cut, { size: "medium" }),
    value,
    value,
    (words, cuts, a, b) => {
      const rest = [...words.join("")];
      const runs = cuts.map(([length, wrap]) => wrap(escape(rest.splice(0, length).join(""))));
      const body = p(runs.join("") + run(escape(rest.join(""))));
      // Set afterwards, because the builder drops runs that hold only spaces.
      const template = edited(docx("BODY"), MAIN, (xml) => xml.replace("BODY", () => body));

      const { bytes } = fillDocx(template, { a, b });

      const filled = { "{{a}}": a, "{{ b }}": b, "{{fehlt}}": "??" };
      expect(linesOf(bytes)).toEqual([words.map((text) => filled[text] ?? text).join("")]);
      expect(isWellFormed(partOf(bytes))).toBe(true);
    },
  );
  fc.assert(property, options);
});

const SAMPLE = withPicture(
  docx(
    p(`<w:pPr><w:pStyle w:val="A"/></w:pPr>${run("{{na")}${run("me}} {{fehlt}}")}${noteMark("footnote")}`) +
      table(bookmark("Adressat", run("x")), control('<w:tag w:val="name"/><w:showingPlcHdr/>', run("y"))) +
      p(textBox("{{akte.nummer}}") + PICTURE_RUN + field(instruction("REF Adressat"), run("&amp;BAR$7 $9"))),
    {
      header: p("{{name}}"),
      footnotes: note("footnote", p("{{name}}")),
      styles: '<w:style w:type="paragraph" w:styleId="A"><w:name w:val="A"/><w:basedOn w:val="A"/></w:style>',
    },
  ),
  png(""),
);

async function expectResultOrRefusal(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
}

test("a ZIP with changed or missing bytes gives a result or a refusal", async () => {
  // Counted from the end, where the directory is, because small numbers come up most.
  const changes = fc.array(fc.tuple(fc.nat(SAMPLE.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const lost = fc.oneof(fc.constant(0), fc.nat(SAMPLE.length));
  const property = fc.asyncProperty(changes, lost, (bytesToSet, cut) => {
    const bytes = SAMPLE.slice();
    for (const [at, byte] of bytesToSet) bytes[bytes.length - 1 - at] = byte;
    return expectResultOrRefusal(() => fillDocx(bytes.subarray(0, bytes.length - cut), { name: "x" }));
  });
  await fc.assert(property, { ...options, numRuns: RUNS * 5 });
});

const SCRAPS = [
  ..."<>\"'&/",
  "",
  "<!--",
  "<![CDATA[",
  "<?x",
  "&#x110000;",
  "&#;",
  "{{",
  "<w:p>",
  "</w:p>",
  "<w:t>",
  "</w:r>",
];

/** Replaces some of a part's tags, attributes and texts by scraps, or by others of its own. */
const mutated = fc
  .constantFrom(...Object.entries(xmlParts(SAMPLE)), [MAIN, partOf(SAMPLE)])
  .chain(([name, xml]) => {
    const tokens = xml.split(/(?=[<\s])|(?<=>)/);
    const change = fc.tuple(
      fc.nat(tokens.length - 1),
      fc.oneof(fc.constantFrom(...SCRAPS), fc.constantFrom(...tokens)),
    );
    return fc.array(change, { minLength: 1, maxLength: 4 }).map((changes) => {
      return { name, xml: changes.reduce((all, [at, token]) => all.with(at, token), tokens).join("") };
    });
  });

test.each<[string, (bytes: Uint8Array) => unknown]>([
  ["template", (bytes) => fillDocx(bytes, { name: "x" })],
  ["block", (bytes) => letterWith([bytes], SAMPLE)],
  ["letterhead", (bytes) => letterWith([SAMPLE], bytes)],
])("mutated XML in a %s gives a result or a refusal", async (_, use) => {
  const property = fc.asyncProperty(mutated, ({ name, xml }) =>
    expectResultOrRefusal(() => use(edited(SAMPLE, name, () => xml))),
  );
  await fc.assert(property, options);
});
