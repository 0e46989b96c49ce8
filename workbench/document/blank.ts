import { strToU8, zipSync } from "fflate";
import { W } from "./nodes";

const OPC = "http://schemas.openxmlformats.org/package/2006";
const WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml";

const relationship = (type: string, target: string): string =>
  `<Relationships xmlns="${OPC}/relationships"><Relationship Id="rId1" Target="${target}"
    Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}"/></Relationships>`;

const FILES = {
  "[Content_Types].xml": `<Types xmlns="${OPC}/content-types">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    <Override PartName="/word/document.xml" ContentType="${WORD_TYPE}.document.main+xml"/>
    <Override PartName="/word/styles.xml" ContentType="${WORD_TYPE}.styles+xml"/></Types>`,
  "_rels/.rels": relationship("officeDocument", "word/document.xml"),
  "word/_rels/document.xml.rels": relationship("styles", "styles.xml"),
  "word/document.xml": `<w:document xmlns:w="${W}"><w:body><w:p/><w:sectPr><w:pgSz w:w="11906" w:h="16838"/>
    <w:pgMar w:top="1417" w:right="1417" w:bottom="1134" w:left="1417" w:header="708" w:footer="708" w:gutter="0"/>
    </w:sectPr></w:body></w:document>`,
  "word/styles.xml": `<w:styles xmlns:w="${W}"><w:docDefaults><w:rPrDefault><w:rPr>
    <w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/><w:sz w:val="22"/><w:lang w:val="de-DE"/>
    </w:rPr></w:rPrDefault></w:docDefaults>
    <w:style w:type="paragraph" w:default="1" w:styleId="Standard"><w:name w:val="Normal"/><w:qFormat/></w:style>
    </w:styles>`,
};

/** An empty A4 page with the margins of a German Word. The editor's own blank page is US Letter. */
export function blankDocument(): Uint8Array {
  const entries = Object.entries(FILES).map(
    ([name, xml]) => [name, strToU8(xml.replace(/>\s+</g, "><"))] as const,
  );
  return zipSync(Object.fromEntries(entries));
}
