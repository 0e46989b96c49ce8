import { fillDocx } from "../../src";
import { flatToDocx } from "../../src/core/docx/flat";
import { UserError } from "../../src/core/problems";
import { docx, linesOf, p } from "../support/docx";
import { validatorErrors } from "../support/judges";
import { packageFaults, picturesOf, xmlParts } from "./inspect";
import { MAIN, PICTURE_RUN, png, withPicture } from "./parts";

const PICTURE = png("Logo").toString("base64");
const LINKS = "application/vnd.openxmlformats-package.relationships+xml";
const WORD = "application/vnd.openxmlformats-officedocument.wordprocessingml";

const part = (name: string, type: string, data: string) =>
  `<pkg:part pkg:name="/${name}" pkg:contentType="${type}">${data}</pkg:part>`;

/** A document as Word's `getOoxml` gives it, with line ends in the picture's Base64. */
function flat(picture = PICTURE.replace(/.{76}/g, "$&\r\n")): string {
  const xml = xmlParts(withPicture(docx(p("Grüße &amp; {{name}}") + p(PICTURE_RUN)), png("")));
  const types = {
    "_rels/.rels": LINKS,
    "word/_rels/document.xml.rels": LINKS,
    [MAIN]: `${WORD}.document.main+xml`,
  };
  const parts = Object.entries(types).map(([name, type]) =>
    part(name, type, `<pkg:xmlData>\n${xml[name]}</pkg:xmlData>`),
  );
  return `<?xml version="1.0" standalone="yes"?><?mso-application progid="Word.Document"?>
    <pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">${parts.join("\n")}
    ${part("word/media/image1.png", "image/png", `<pkg:binaryData>${picture}</pkg:binaryData>`)}</pkg:package>`;
}

test("Flat OPC becomes a valid DOCX with its text and pictures", () => {
  const bytes = flatToDocx(flat());
  expect(linesOf(fillDocx(bytes, { name: "Dank" }).bytes)).toEqual(["Grüße & Dank", ""]);
  expect(picturesOf(bytes)).toEqual([PICTURE]);
  expect([...packageFaults(bytes), ...validatorErrors(bytes)]).toEqual([]);
});

test.each([
  ["that breaks off", flat().slice(0, 900), "„pkg:part“ wird nicht geschlossen"],
  ["with a picture that is no Base64", flat("%%%"), "„word/media/image1.png“ ist unlesbar"],
])("Flat OPC %s is refused", (_, text, cause) => {
  expect(() => flatToDocx(text)).toThrow(UserError);
  expect(() => flatToDocx(text)).toThrow(cause);
});
