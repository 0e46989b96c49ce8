import type { Picture } from "../files/barcode";
import { pack } from "../files/zip-entry";
import { registerPart } from "./content-types";
import { NAMESPACES } from "./namespaces";
import type { Docx } from "./open";
import { addRelationship, officeType } from "./relationships";
import type { PlacePicture } from "./run-writer";
import { storiesOf } from "./stories";
import { escapeXml } from "./xml";

const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";
const EMU_PER_MM = 36000;

/** The highest id that one of `elements` has in any story. Such ids are unique across the document. */
export function highestId(docx: Docx, elements: RegExp): number {
  let highest = 0;
  for (const { part } of storiesOf(docx)) {
    for (const match of docx.parts.xml(part).matchAll(elements))
      highest = Math.max(highest, Number(match[1]));
  }
  return highest;
}

// Word also writes random ids near 2^31. Counting on from those would overflow, so long ones are passed over.
export const DRAWING_IDS = /<wp:docPr\s[^<>]*?\bid=["'](\d{1,8})["']/g;

export function picturePlacer(docx: Docx, part: string): PlacePicture {
  let id: number | undefined;
  return (picture) => {
    id = (id ?? highestId(docx, DRAWING_IDS)) + 1;
    const name = docx.parts.freeName("word/media/image1.png");
    docx.parts.addPacked(name, pack(name, picture.png));
    registerPart(docx.parts, name, "image/png");
    const link = addRelationship(docx.parts, part, {
      type: officeType("image"),
      target: name,
      external: false,
    });
    return drawingXml(picture, id, link);
  };
}

function drawingXml({ widthMm, heightMm, description }: Picture, id: number, link: string): string {
  const size = `cx="${Math.round(widthMm * EMU_PER_MM)}" cy="${Math.round(heightMm * EMU_PER_MM)}"`;
  const label = `id="${id}" name="Bild ${id}" descr="${escapeXml(description)}"`;
  return (
    `<w:drawing><wp:inline xmlns:wp="${NAMESPACES.wp}"><wp:extent ${size}/><wp:docPr ${label}/>` +
    `<a:graphic xmlns:a="${DRAWING}/main"><a:graphicData uri="${DRAWING}/picture">` +
    `<pic:pic xmlns:pic="${DRAWING}/picture"><pic:nvPicPr><pic:cNvPr ${label}/><pic:cNvPicPr/></pic:nvPicPr>` +
    `<pic:blipFill><a:blip xmlns:r="${NAMESPACES.r}" r:embed="${link}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>` +
    `<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>` +
    "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing>"
  );
}
