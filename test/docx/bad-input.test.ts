import { strToU8, zipSync } from "fflate";
import { fillDocx } from "../../src";
import { UserError } from "../../src/core/problems";
import { docx, p, partOf, run } from "../support/docx";
import { edited, withFiles } from "./inspect";
import { letterWith } from "./letter";
import { fieldBorder, MAIN, withMainType } from "./parts";

const GOOD = docx(p("An {{name}}"));
const withMain = (edit: (xml: string) => string) => edited(GOOD, MAIN, edit);

/** The start of an OLE compound file, with the name of one stream. */
const compoundFile = (stream: string) =>
  Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.alloc(1016), Buffer.from(stream, "utf16le")]);

/** Makes the ZIP directory claim another unpacked size for the main part. */
function claiming(size: number): Uint8Array {
  const bytes = Buffer.from(GOOD);
  bytes.writeUInt32LE(size, bytes.lastIndexOf(MAIN) - 46 + 24);
  return bytes;
}

const ENTITIES = '<!DOCTYPE w:document [<!ENTITY a "viel"><!ENTITY b "&a;&a;&a;">]>';
const nested = (open: string, close: string) => docx(open.repeat(201) + p("x") + close.repeat(201));

test.each([
  ["an empty file", new Uint8Array(), "Die Datei ist leer."],
  ["an old Word file", compoundFile("WordDocument"), "das alte Word-Format (.doc)"],
  ["an encrypted DOCX", compoundFile("EncryptedPackage"), "Die Datei ist verschlüsselt."],
  ["a PDF", strToU8("%PDF-1.7\n"), "ein PDF, kein Word-Dokument"],
  ["an RTF file", strToU8("{\\rtf1\\ansi Text}"), "ein RTF-Dokument"],
  ["plain text", strToU8("PKW-Unfall"), "kein Word-Dokument (.docx)"],
  [
    "an OpenDocument",
    zipSync({ mimetype: strToU8("application/vnd.oasis.opendocument.text") }),
    "ein OpenDocument",
  ],
  ["another ZIP", zipSync({ "a.txt": strToU8("a") }), "ein anderes ZIP- oder Office-Format"],
  ["a workbook", withMain(() => "<workbook/>"), "ein anderes ZIP- oder Office-Format"],
  [
    "a document with macros",
    withMainType(GOOD, "application/vnd.ms-word.document.macroEnabled.main+xml"),
    "enthält Makros",
  ],
  [
    "a template with macros",
    withMainType(GOOD, "application/vnd.ms-word.template.macroEnabledTemplate.main+xml"),
    "enthält Makros",
  ],
  ["a truncated file", GOOD.subarray(0, GOOD.length - 40), "beschädigt oder unvollständig (ihr Ende fehlt)"],
  ["a file without its main part", withFiles(GOOD, { [MAIN]: undefined }), "(„word/document.xml“ fehlt)"],
  ["an empty main part", withMain(() => ""), "ein Teil ist kein XML"],
  ["truncated XML", withMain((xml) => xml.slice(0, -20)), "„word/document.xml“ bricht mitten im Text ab"],
  [
    "an unclosed comment",
    withMain((xml) => xml.replace("<w:p>", "<!--".repeat(100_000))),
    "bricht mitten im Text ab",
  ],
  [
    "an unclosed paragraph",
    withMain((xml) => xml.replace("</w:p>", "")),
    "ein Absatz wird nicht geschlossen",
  ],
  ["unclosed text", withMain((xml) => xml.replace("</w:t>", "")), "ein Textstück wird nicht geschlossen"],
  ["declared entities", withMain((xml) => ENTITIES + xml.replace("An", "&b;")), "Dokumenttyp-Deklaration"],
  ["a part that is larger than it claims", claiming(100), "lässt sich nicht entpacken"],
  ["a part past the limit for XML", claiming(201 * 2 ** 20), "„word/document.xml“ ist größer als 200 MB."],
  ["a file past the limit when unpacked", claiming(2 ** 30), "entpackt größer als 512 MB"],
  [
    "controls nested past the limit",
    nested("<w:sdt><w:sdtContent>", "</w:sdtContent></w:sdt>"),
    "tiefer als 200 Ebenen",
  ],
  ["fields nested past the limit", docx(p(fieldBorder("begin").repeat(201))), "tiefer als 200 Ebenen"],
  [
    "a million attributes",
    withMain((xml) => xml.replace("<w:document", `$&${' a=""'.repeat(1e6)}`)),
    "beschädigt",
  ],
])("%s is refused with the cause", (_, bytes, cause) => {
  expect(() => fillDocx(bytes, {})).toThrow(UserError);
  expect(() => fillDocx(bytes, {})).toThrow(cause);
});

test("a refusal names the block or letterhead that is at fault", async () => {
  const old = compoundFile("WordDocument");
  await expect(letterWith([old])).rejects.toThrow(/^Baustein „probe0“: Die Datei hat das alte Word-Format/);
  await expect(letterWith([], old)).rejects.toThrow(/^Briefkopf 1: Die Datei hat das alte Word-Format/);
});

test("text that only talks about a document type is no declaration", () => {
  const bytes = docx(p(run("<![CDATA[<!DOCTYPE html> {{name}}]]>")));
  expect(partOf(fillDocx(bytes, { name: "x" }).bytes)).toContain("&lt;!DOCTYPE html&gt; x");
});
