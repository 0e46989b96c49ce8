import { unzipSync } from "fflate";
import { fillDocx } from "../../src";
import { packageFaults, stories, withFiles } from "../docx/inspect";
import { newValidatorErrors, testEachDocument, visibleText } from "./corpus";

const VALUES = { absatz: "Müller & Söhne <GmbH>", lauf: "Zeile 1\nZeile 2" };
const SPLIT_OVER_RUNS =
  '<w:r><w:t>{</w:t></w:r><w:proofErr w:type="spellStart"/><w:r><w:rPr><w:b/></w:rPr><w:t>{abs</w:t></w:r>' +
  '<w:proofErr w:type="spellEnd"/><w:r><w:t>atz}</w:t></w:r><w:r><w:t>}</w:t></w:r>';

/** Ends every paragraph with a placeholder, and lets another begin in each of the document's own runs. */
function plant(xml: string): string {
  return xml
    .replace(/<w:p((?: [^>]*)?)\/>/g, "<w:p$1></w:p>")
    .replace(/<w:moveFrom [^>]*[^/]>.*?<\/w:moveFrom>|<\/w:t>\s*<\/w:r>/gs, (found) =>
      found.startsWith("<w:moveFrom") ? found : "{{la</w:t></w:r><w:r><w:t>uf}}</w:t></w:r>",
    )
    .replaceAll("</w:p>", `${SPLIT_OVER_RUNS}</w:p>`);
}

const withValues = (text: string) => text.replace(/\{\{(absatz|lauf)\}\}/g, (_, name) => VALUES[name]);

/** All but the text, and the data binding and prompt that a filled content control gives up. */
const withoutText = (xml: string) =>
  xml
    .replace(/<w:t(?: [^>]*)?>[^<]*<\/w:t>|<w:br\/>/g, "")
    .replace(/<(?:w|w15):(?:dataBinding |showingPlcHdr|rStyle w:val="PlaceholderText")[^>]*>/g, "");

testEachDocument("fills every story of %s and changes nothing else", ({ bytes }) => {
  const planted = Object.fromEntries(Object.entries(stories(bytes)).map(([name, xml]) => [name, plant(xml)]));
  const template = withFiles(bytes, planted);

  const result = fillDocx(template, VALUES);

  expect(result.warnings).toEqual([]);
  const filled = stories(result.bytes);
  for (const [name, xml] of Object.entries(planted)) {
    const { paragraphs, boxes } = visibleText(xml);
    expect([...paragraphs, ...boxes].filter((text) => !text.endsWith("{{absatz}}"))).toEqual([]);
    expect(visibleText(filled[name])).toEqual({
      paragraphs: paragraphs.map(withValues),
      boxes: boxes.map(withValues),
    });
    expect(withoutText(filled[name])).toBe(withoutText(xml));
  }

  const after = unzipSync(result.bytes);
  const changed = Object.entries(unzipSync(template))
    .filter(([name]) => !(name in planted || name.endsWith("/") || name === "[Content_Types].xml"))
    .filter(([name, content]) => !Buffer.from(content).equals(after[name]));
  expect(changed.map(([name]) => name)).toEqual([]);
  expect(packageFaults(result.bytes)).toEqual(packageFaults(template));
  expect(newValidatorErrors(result.bytes, bytes)).toEqual([]);
});
