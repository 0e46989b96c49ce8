// The two letterheads, by file name.
const { twips } = require("../docx/markup");
const { docx } = require("../docx/package");
const { styleSheet } = require("../docx/styles");
const { letterBody } = require("./body");
const { MARGINS, PAGE } = require("./form");
const { headersAndFooters } = require("./headers");
const { STYLES } = require("./styles");

function section(parts, left) {
  const references = parts.map(
    ({ name, type, page }) => `<w:${type}Reference w:type="${page}" r:id="${name}"/>`,
  );
  const margins = Object.entries({ ...MARGINS, left, gutter: 0 }).map(
    ([side, mm]) => `w:${side}="${twips(mm)}"`,
  );
  return `<w:sectPr>${references.join("")}
    <w:pgSz w:w="${twips(PAGE.width)}" w:h="${twips(PAGE.height)}"/><w:pgMar ${margins.join(" ")}/><w:titlePg/>
  </w:sectPr>`;
}

function letterhead(layout) {
  const parts = headersAndFooters(layout);
  const body = letterBody(layout) + section(parts, layout.left);
  return docx({ body, styles: styleSheet(STYLES, layout.text), parts });
}

module.exports = {
  "1 Briefkopf.docx": letterhead({ left: 25, folded: true, text: { points: 10.5, spacing: 1 } }),
  "2 Schriftsatz.docx": letterhead({ left: 35, folded: false, text: { points: 11, spacing: 1.35 } }),
};
