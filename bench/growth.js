// Shows that cost grows no faster than the document, in the shapes where it easily would.
const assert = require("node:assert/strict");
const path = require("node:path");
const { strFromU8, strToU8, unzipSync, zipSync } = require("fflate");
const { Temporal } = require("temporal-polyfill");
const { fillDocx } = require("..");
const { readFolder } = require("../dist/lib/src/cli/files");
const { runCall } = require("../dist/lib/src/core/calls/run");
const { readBackup } = require("../dist/lib/src/core/firm/backup");
const { memoryFirm } = require("../dist/lib/src/core/firm/memory-firm");
const { wrap, writer } = require("./documents");
const { medians, round } = require("./measure");

const SIZES = [500, 5000];
const BUDGET_MS = 1000;
const NAME = "Lindenstraße 12";
const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

const { run, prose, placeholder, paragraph } = writer();
const { data } = readBackup(readFolder(path.join(__dirname, "../assets/sample-firm")));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1)).join("");
const field = () => run(prose(15)) + placeholder("mandant.strasse");

const fill = (bytes) => fillDocx(bytes, { "mandant.strasse": NAME, kopf: "", fuss: "" }).bytes;

async function intoLetter(bytes, call = "*A1/15G*text") {
  const firm = memoryFirm({ ...data, blocks: [{ name: "text", type: "docx", bytes }] });
  const { letters } = await runCall(call, { firm, today: Temporal.PlainDate.from("2026-03-05") });
  return letters[0].bytes;
}

/** Adds relationships to the main part, and files to the package. */
function linked(bytes, links, added = {}) {
  const files = unzipSync(bytes);
  const list = "word/_rels/document.xml.rels";
  files[list] = strToU8(strFromU8(files[list]).replace("</Relationships>", `${links}$&`));
  return zipSync({ ...files, ...added });
}

const control = () =>
  `<w:sdt><w:sdtPr><w:tag w:val="mandant.strasse"/></w:sdtPr><w:sdtContent>${run("…")}</w:sdtContent></w:sdt>`;
const bookmark = (id, name, content) =>
  `<w:bookmarkStart w:id="${id}" w:name="${name}"/>${content}<w:bookmarkEnd w:id="${id}"/>`;

function withFootnotes(count) {
  const notes = times(count, (id) => `<w:footnote w:id="${id}"><w:p>${run(prose(8))}</w:p></w:footnote>`);
  return linked(
    wrap(times(count, (id) => paragraph(`${field()}<w:r><w:footnoteReference w:id="${id}"/></w:r>`))),
    `<Relationship Id="notes" Type="${OFFICE}/footnotes" Target="footnotes.xml"/>`,
    { "word/footnotes.xml": strToU8(`<w:footnotes xmlns:w="${WORD}">${notes}</w:footnotes>`) },
  );
}

function withHyperlinks(count) {
  const target = (id) => `Target="https://example.org/${id}" TargetMode="External"`;
  return linked(
    wrap(times(count, (id) => paragraph(`<w:hyperlink r:id="link${id}">${field()}</w:hyperlink>`))),
    times(count, (id) => `<Relationship Id="link${id}" Type="${OFFICE}/hyperlink" ${target(id)}/>`),
  );
}

function withPictures(count) {
  const picture = (id) =>
    `<w:r><w:pict><v:shape xmlns:v="urn:schemas-microsoft-com:vml"><v:imagedata r:id="image${id}"/></v:shape></w:pict></w:r>`;
  // Pictures are copied without being opened, so any bytes will do.
  const files = Array.from({ length: count }, (_, index) => [
    `word/media/image${index + 1}.png`,
    new Uint8Array(100),
  ]);
  return linked(
    wrap(times(count, (id) => paragraph(field() + picture(id)))),
    times(
      count,
      (id) => `<Relationship Id="image${id}" Type="${OFFICE}/image" Target="media/image${id}.png"/>`,
    ),
    Object.fromEntries(files),
  );
}

const paragraphs = (make) => (count) => wrap(times(count, (id) => paragraph(make(id))));

/** Each builds a document with `count` placeholders, and says what is done with it. */
const SHAPES = {
  "one paragraph": [(count) => wrap(paragraph(times(count, field))), fill],
  "one run": [(count) => wrap(paragraph(run(times(count, () => `${prose(15)}{{mandant.strasse}}`)))), fill],
  "content controls": [paragraphs(control), fill],
  "block in a letter": [paragraphs(field), intoLetter],
  "block with bookmarks": [paragraphs((id) => bookmark(id, `Marke${id}`, field())), intoLetter],
  "block with footnotes": [withFootnotes, intoLetter],
  "block with hyperlinks": [withHyperlinks, intoLetter],
  "block with pictures, twice": [
    (count) => withPictures(count / 2),
    (bytes) => intoLetter(bytes, "*A1/15G*text*text"),
  ],
};

function job(build, work, count) {
  const bytes = build(count);
  const filled = (output) => strFromU8(unzipSync(output)["word/document.xml"]).split(NAME).length - 1;
  return { work: () => work(bytes), check: (output) => assert.equal(filled(output), count) };
}

async function reportGrowth() {
  console.log("Median milliseconds by number of placeholders. Linear cost gives a factor of 10.");
  const rows = {};
  for (const [name, [build, work]] of Object.entries(SHAPES)) {
    const jobs = SIZES.map((count) => job(build, work, count));
    const [small, large] = await medians(jobs, BUDGET_MS);
    rows[name] = { [SIZES[0]]: round(small), [SIZES[1]]: round(large), factor: round(large / small) };
  }
  console.table(rows);
}

module.exports = { reportGrowth };
