// Real documents from other projects' tests. They belong to others, and so lie outside the project.
import fs from "node:fs";
import path from "node:path";
import { ROOT, validatorErrors } from "../support/judges";

const FOLDER = path.join(ROOT, "../shared/corpus/docx");
const INDEX = path.join(FOLDER, "expected.json");

export interface Sample {
  bytes: Uint8Array;
  /** The text of the body's paragraphs, and of those in its text boxes. */
  paragraphs: string[];
  textBoxParagraphs: string[];
}

/** One test for each document, or a reported skip where there are none. `%s` in the title is its name. */
export function testEachDocument(title: string, check: (sample: Sample) => void | Promise<void>): void {
  if (!fs.existsSync(INDEX)) return test.skip(title.replace("%s", "each real document"), () => {});
  const expected = JSON.parse(fs.readFileSync(INDEX, "utf8"));
  test.each(Object.keys(expected))(title, async (name) => {
    await check({ ...expected[name], bytes: new Uint8Array(fs.readFileSync(path.join(FOLDER, name))) });
  });
}

/** The source is validated only where the result has errors, because each run takes a second. */
export function newValidatorErrors(result: Uint8Array, source: Uint8Array): string[] {
  const errors = validatorErrors(result);
  const inherited = errors.length > 0 ? validatorErrors(source) : [];
  return errors.filter((error) => !inherited.includes(error));
}

const ENTITIES = { lt: "<", gt: ">", quot: '"', apos: "'", amp: "&" };
const CHARACTERS = { tab: "\t", br: "\n", cr: "\n" };

/** The paragraphs of a story as a reader sees them. Those of text boxes come apart, from both branches. */
export function visibleText(xml: string): { paragraphs: string[]; boxes: string[] } {
  const [paragraphs, boxes, open]: string[][] = [[], [], []];
  const visible = xml.replace(/<w:(tabs|del|moveFrom)(?: [^>]*[^/])?>.*?<\/w:\1>/gs, "");
  for (const [, closes, name, empty, text] of visible.matchAll(
    /<(\/?)w:(p|t|tab|br|cr)\b[^>]*?(\/?)>([^<]*)/g,
  )) {
    if (name === "p") {
      if (!closes) open.push("");
      if (closes || empty) (open.length > 1 ? boxes : paragraphs).push(open.pop()!);
    } else if (!closes && !(empty && name === "t")) {
      open[open.length - 1] += CHARACTERS[name] ?? text.replace(/&(\w+);/g, (_, entity) => ENTITIES[entity]);
    }
  }
  return { paragraphs, boxes };
}
