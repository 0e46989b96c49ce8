import { toBase64 } from "../base64";
import { apply, elementOf, type Draft } from "./draft";
import { insertFile } from "./files";
import { fromFlatOpc, PKG } from "./flat-opc";
import { attribute, descendants, W } from "./nodes";
import { notModelled, refusal } from "./refusal";
import type { Story, Stretch } from "./spans";

export interface Picture {
  story: Story;
  id: string;
}

const SCHEMAS = "http://schemas.openxmlformats.org";
const EMU_PER_POINT = 12700;
// Word shows a picture that names no resolution at 96 dpi.
const EMU_PER_PIXEL = 9525;

const part = (name: string, type: string, data: string): string =>
  `<pkg:part pkg:name="${name}" pkg:contentType="${type}">${data}</pkg:part>`;

const link = (name: string, kind: string, target: string): string =>
  part(
    name,
    "application/vnd.openxmlformats-package.relationships+xml",
    `<pkg:xmlData><Relationships xmlns="${SCHEMAS}/package/2006/relationships"><Relationship Id="link"
      Type="${SCHEMAS}/officeDocument/2006/relationships/${kind}" Target="${target}"/></Relationships></pkg:xmlData>`,
  );

function documentWith(png: Uint8Array): string {
  const header = new DataView(png.buffer, png.byteOffset);
  const size = `cx="${header.getUint32(16) * EMU_PER_PIXEL}" cy="${header.getUint32(20) * EMU_PER_PIXEL}"`;
  const xml = `<w:document xmlns:w="${W}" xmlns:r="${SCHEMAS}/officeDocument/2006/relationships"
    xmlns:wp="${SCHEMAS}/drawingml/2006/wordprocessingDrawing" xmlns:a="${SCHEMAS}/drawingml/2006/main"
    xmlns:pic="${SCHEMAS}/drawingml/2006/picture"><w:body><w:p><w:r><w:drawing><wp:inline><wp:extent ${size}/>
    <wp:docPr id="1" name="Bild"/><a:graphic><a:graphicData uri="${SCHEMAS}/drawingml/2006/picture"><pic:pic>
    <pic:nvPicPr><pic:cNvPr id="1" name="Bild"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="link"/>
    <a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${size}/></a:xfrm>
    <a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline>
    </w:drawing></w:r></w:p></w:body></w:document>`.replace(/>\s+</g, "><");
  const mainType = "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml";
  return `<pkg:package xmlns:pkg="${PKG}">${[
    link("/_rels/.rels", "officeDocument", "word/document.xml"),
    link("/word/_rels/document.xml.rels", "image", "media/image.png"),
    part("/word/document.xml", mainType, `<pkg:xmlData>${xml}</pkg:xmlData>`),
    part("/word/media/image.png", "image/png", `<pkg:binaryData>${toBase64(png)}</pkg:binaryData>`),
  ].join("")}</pkg:package>`;
}

export function insertPicture(draft: Draft, stretch: Stretch, bytes: Uint8Array): Picture {
  if (String.fromCharCode(...bytes.subarray(1, 4)) !== "PNG") throw notModelled("pictures other than PNG");
  const { story } = stretch;
  const drawings = (): string[] => descendants(elementOf(draft.pkg, story), "drawing").map(({ id }) => id);
  const known = new Set(drawings());
  insertFile(draft, stretch, fromFlatOpc(documentWith(bytes)));
  const id = drawings().find((other) => !known.has(other));
  if (!id) throw refusal("GeneralException", "The editor made no picture.");
  return { story, id };
}

/** Word keeps the proportions of a picture unless told otherwise. */
export function resizePicture(draft: Draft, { story, id }: Picture, side: "cx" | "cy", points: number): void {
  const [extent] = descendants(elementOf(draft.pkg, id), "extent");
  const size = (name: string): number => Number(extent && attribute(extent, name));
  const scaled = (name: string): number => Math.round((size(name) * points * EMU_PER_POINT) / size(side));
  apply(draft, story, {
    op: "resizeDrawing",
    drawingNodeId: id,
    extentEmu: { cx: scaled("cx"), cy: scaled("cy") },
  });
}
