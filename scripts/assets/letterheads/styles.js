// The look of both letterheads.
const { twips } = require("../docx/markup");
const { exactSpacing, lineSpacing, size } = require("../docx/styles");

const COLORS = { navy: "1B365D", brass: "B8964F", grey: "5A6270" };
const color = (name) => `<w:color w:val="${COLORS[name]}"/>`;
const SINGLE = lineSpacing(1);
const SMALL_PRINT = color("grey") + size(8);
const LABEL_WIDTH = twips(23);

const STYLES = [
  { id: "Header", name: "header", builtIn: true, paragraph: SINGLE, font: SMALL_PRINT },
  {
    id: "Footer",
    name: "footer",
    builtIn: true,
    paragraph: exactSpacing(10),
    font: color("grey") + size(7.5),
  },
  { id: "Kanzleiname", paragraph: SINGLE, font: `${color("navy")}<w:spacing w:val="16"/>${size(19)}` },
  { id: "Absenderzeile", paragraph: SINGLE, font: color("grey") + size(7) },
  // Seven lines of 11 points fit the 27.3 mm of the address zone.
  { id: "Anschrift", paragraph: exactSpacing(11), font: size(10) },
  {
    id: "Informationsblock",
    paragraph: `<w:tabs><w:tab w:val="left" w:pos="${LABEL_WIDTH}"/></w:tabs>${exactSpacing(12.5)}
      <w:ind w:left="${LABEL_WIDTH}" w:hanging="${LABEL_WIDTH}"/>`,
    font: size(9),
  },
  { id: "Leitwort", type: "character", font: SMALL_PRINT },
  { id: "Kanzleiangabe", type: "character", font: `<w:b/>${color("navy")}` },
  { id: "Betreff", next: "Betreffzeile", paragraph: SINGLE, font: "<w:b/>" },
  { id: "Betreffzeile", next: "Normal", paragraph: SINGLE },
];

module.exports = { COLORS, STYLES };
