// Fills the same templates with Kanzleistern and with its peers. Fails if an output is wrong or a target is missed.
const assert = require("node:assert/strict");
const os = require("node:os");
const Docxtemplater = require("docxtemplater");
const { TemplateHandler } = require("easy-template-x");
const { strFromU8, unzipSync, zipSync } = require("fflate");
const PizZip = require("pizzip");
const { fillDocx } = require("..");
const { template } = require("./documents");
const { reportGrowth } = require("./growth");
const { medians, round } = require("./measure");

const BUDGET_MS = 8000;
const LOGO = "word/media/logo.png";

/** `words` stand between two placeholders. `target` is how many times as fast as the fastest peer we must be. */
const CASES = [
  { name: "2 pages", placeholders: 30, words: 30, target: 2 },
  { name: "20 pages", placeholders: 500, words: 17 },
  { name: "200 pages", placeholders: 5000, words: 17, target: 4 },
];

const handler = new TemplateHandler({ delimiters: { tagStart: "{{", tagEnd: "}}" } });

const FILLERS = {
  kanzleistern: (bytes, values) => fillDocx(bytes, values).bytes,
  docxtemplater(bytes, values) {
    const options = { delimiters: { start: "{{", end: "}}" }, linebreaks: true };
    const document = new Docxtemplater(new PizZip(bytes), options);
    return document.render(values).getZip().generate({ type: "uint8array", compression: "DEFLATE" });
  },
  "easy-template-x": (bytes, values) => handler.process(bytes, values),
};

function textOf(part) {
  const texts = [...strFromU8(part).matchAll(/<w:t(?: [^>]*)?>([^<]*)/g)].map((match) => match[1]);
  return texts.join("").replaceAll("&amp;", "&");
}

function checkFilled(output, { bytes, values, text }) {
  const files = unzipSync(output);
  assert.ok(textOf(files["word/document.xml"]) === text, "the body's text is wrong");
  assert.ok(textOf(files["word/header1.xml"]).startsWith(values.kopf), "the header is not filled");
  assert.ok(textOf(files["word/footer2.xml"]).startsWith(values.fuss), "the footer is not filled");
  assert.deepEqual(files[LOGO], unzipSync(bytes, { filter: ({ name }) => name === LOGO })[LOGO]);
}

async function measure({ placeholders, words, target }) {
  const input = template(placeholders, words);
  const bytes = Buffer.from(input.bytes);
  const jobs = Object.values(FILLERS).map((fill) => ({
    work: () => fill(bytes, input.values),
    check: (output) => checkFilled(output, input),
  }));
  const floorJob = {
    work: () => zipSync(unzipSync(bytes)),
    check: (output) => assert.deepEqual(unzipSync(output), unzipSync(input.bytes)),
  };
  const [floor, ours, ...peers] = await medians([floorJob, ...jobs], BUDGET_MS);
  const lead = Math.min(...peers) / ours;
  if (lead < target) process.exitCode = 1;
  return {
    placeholders,
    ...Object.fromEntries(Object.keys(FILLERS).map((name, index) => [name, round([ours, ...peers][index])])),
    floor: round(floor),
    lead: round(lead),
    target: target ?? "none",
  };
}

async function main() {
  console.log(`Node ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0].model}`);
  console.log("Median milliseconds. Floor: fflate unzips and zips. Lead: the fastest peer's time over ours.");
  const rows = {};
  for (const scenario of CASES) rows[scenario.name] = await measure(scenario);
  console.table(rows);
  await reportGrowth();
}

main();
