// Pictures and shapes. Lengths are millimetres; an id must be unique in the whole document.
const { emu } = require("./markup");

const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";
const SHAPE = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape";

const extent = (width, height) => `cx="${emu(width)}" cy="${emu(height)}"`;
const geometry = (size, preset) =>
  `<a:xfrm><a:off x="0" y="0"/><a:ext ${size}/></a:xfrm><a:prstGeom prst="${preset}"><a:avLst/></a:prstGeom>`;
const graphic = (uri, content) =>
  `<a:graphic xmlns:a="${DRAWING}/main"><a:graphicData uri="${uri}">${content}</a:graphicData></a:graphic>`;

function squarePicture({ id, name, relationship, side }) {
  const size = extent(side, side);
  const picture = `<pic:pic xmlns:pic="${DRAWING}/picture">
    <pic:nvPicPr><pic:cNvPr id="${id}" name="${name}"/><pic:cNvPicPr/></pic:nvPicPr>
    <pic:blipFill><a:blip r:embed="${relationship}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>
    <pic:spPr>${geometry(size, "rect")}</pic:spPr>
  </pic:pic>`;
  return `<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">
    <wp:extent ${size}/><wp:docPr id="${id}" name="${name}" descr="${name}"/>
    ${graphic(`${DRAWING}/picture`, picture)}
  </wp:inline></w:drawing></w:r>`;
}

/** A horizontal hairline, placed from the corner of the page. */
function hairline({ id, name, left, top, length, color }) {
  const size = extent(length, 0);
  const shape = `<wps:wsp xmlns:wps="${SHAPE}"><wps:cNvCnPr/>
    <wps:spPr>${geometry(size, "line")}
      <a:ln w="6350"><a:solidFill><a:srgbClr val="${color}"/></a:solidFill></a:ln>
    </wps:spPr><wps:bodyPr/>
  </wps:wsp>`;
  return `<w:r><w:drawing>
    <wp:anchor distT="0" distB="0" distL="0" distR="0" simplePos="0" relativeHeight="${id}" behindDoc="1"
      locked="1" layoutInCell="0" allowOverlap="1">
      <wp:simplePos x="0" y="0"/>
      <wp:positionH relativeFrom="page"><wp:posOffset>${emu(left)}</wp:posOffset></wp:positionH>
      <wp:positionV relativeFrom="page"><wp:posOffset>${emu(top)}</wp:posOffset></wp:positionV>
      <wp:extent ${size}/><wp:wrapNone/><wp:docPr id="${id}" name="${name}"/>
      ${graphic(SHAPE, shape)}
    </wp:anchor>
  </w:drawing></w:r>`;
}

module.exports = { hairline, squarePicture };
