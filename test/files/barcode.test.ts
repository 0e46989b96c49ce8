import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { barcode } from "../../src/core/files/barcode";
import { packageFaults, picturesOf } from "../docx/inspect";
import { letterWith } from "../docx/letter";
import { docx, linesOf, p } from "../support/docx";
import { renderPdf, tempFolder, testWith, validatorErrors } from "../support/judges";

const LETTERHEAD = docx(p("$7") + p("&amp;BAR$7"), { header: p("&amp;BAR$7") });

const scan = (file: string) =>
  execFileSync("zbarimg", ["--quiet", "--nodbus", file], { encoding: "utf8" }).replace(/\n$/, "");

testWith("zbarimg").each([
  ["1/15", "1/15"],
  ["123456/2026-12 ST", "123456/2026-12 ST"],
  ["1/15 MÜ €", "1/15 MU "],
])("a scanner reads the barcode of %j as %j", (text, read) => {
  const file = path.join(tempFolder(), "barcode.png");
  fs.writeFileSync(file, barcode(text).png);
  expect(scan(file)).toBe(`CODE-128:${read}`);
});

testWith(
  "soffice",
  "pdftoppm",
  "zbarimg",
)("a letter scanned at 200 dpi gives its reference back", async () => {
  const { bytes } = await letterWith([], docx(p("$7") + p("&amp;BAR$7")));
  const pdf = renderPdf(bytes);
  execFileSync("pdftoppm", ["-r", "200", "-gray", "-png", "-singlefile", pdf, pdf]);
  const [reference] = linesOf(bytes);
  expect(reference).toMatch(/^1\/15/);
  expect(scan(`${pdf}.png`)).toBe(`CODE-128:${reference}`);
});

test("barcodes in the body and the header leave the letter valid", async () => {
  const { bytes } = await letterWith([], LETTERHEAD);
  const picture = Buffer.from(barcode(linesOf(bytes)[0]).png).toString("base64");
  expect([picturesOf(bytes), picturesOf(bytes, "word/header.xml")]).toEqual([[picture], [picture]]);
  expect([...packageFaults(bytes), ...validatorErrors(bytes)]).toEqual([]);
});
