// A single footnote, with the separators, styles and settings that Word expects beside it.
const { paragraph, run } = require("../docx/markup");
const { lineSpacing, size } = require("../docx/styles");

const STYLES = [
  { id: "FootnoteText", name: "footnote text", builtIn: true, paragraph: lineSpacing(1), font: size(8.5) },
  {
    id: "FootnoteReference",
    name: "footnote reference",
    builtIn: true,
    type: "character",
    font: '<w:vertAlign w:val="superscript"/>',
  },
];

const mark = (element) => `<w:r><w:rPr><w:rStyle w:val="FootnoteReference"/></w:rPr>${element}</w:r>`;
const separator = (type, id) =>
  `<w:footnote w:type="${type}" w:id="${id}">${paragraph(`<w:r><w:${type}/></w:r>`)}</w:footnote>`;

function footnote(text) {
  const note = paragraph(mark("<w:footnoteRef/>") + run(` ${text}`), { style: "FootnoteText" });
  const separators = separator("separator", -1) + separator("continuationSeparator", 0);
  return {
    reference: mark('<w:footnoteReference w:id="1"/>'),
    styles: STYLES,
    settings: '<w:footnotePr><w:footnote w:id="-1"/><w:footnote w:id="0"/></w:footnotePr>',
    parts: [
      {
        name: "footnotes",
        type: "footnotes",
        content: `${separators}<w:footnote w:id="1">${note}</w:footnote>`,
      },
    ],
  };
}

module.exports = { footnote };
