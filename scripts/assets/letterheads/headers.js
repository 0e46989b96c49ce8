// The headers and footers of the first and the follow-on pages.
const fs = require("node:fs");
const path = require("node:path");
const { hairline, squarePicture } = require("../docx/drawings");
const { border, field, line, paragraph, run, table, twips } = require("../docx/markup");
const { INFORMATION, LETTERHEAD_BOTTOM, MARGINS, MARKS, PAGE } = require("./form");
const { COLORS } = require("./styles");

const LOGO = { id: "logo", png: fs.readFileSync(path.join(__dirname, "../logo.png")) };
const LOGO_SIDE = 16;
const MARK_LEFT = 5;
const NAME_ROW_HEIGHT = 22;
const CENTERED = '<w:vAlign w:val="center"/>';

const firmName = run("{{kanzlei.name}}", '<w:rStyle w:val="Kanzleiangabe"/>');
const textWidth = (left) => PAGE.width - MARGINS.right - left;
const rule = (side, space) => `<w:pBdr>${border(side, COLORS.brass, space)}</w:pBdr>`;
const exactHeight = (mm) => `<w:spacing w:line="${twips(mm)}" w:lineRule="exact"/>`;

function nameAndLogo(left) {
  const logo = squarePicture({ id: 1, name: "Logo der Kanzlei", relationship: LOGO.id, side: LOGO_SIDE });
  const properties = `<w:tcBorders>${border("bottom", COLORS.brass)}</w:tcBorders>${CENTERED}`;
  const cells = [
    { content: line("{{kanzlei.name}}", "Kanzleiname"), properties },
    { content: paragraph(logo, { style: "Header", properties: '<w:jc w:val="right"/>' }), properties },
  ];
  const logoColumn = LOGO_SIDE + 4;
  return table(
    [textWidth(left) - logoColumn, logoColumn],
    [{ cells, height: NAME_ROW_HEIGHT, rule: "exact" }],
  );
}

function foldMarks() {
  return MARKS.map((mark, at) => hairline({ ...mark, id: at + 2, left: MARK_LEFT, color: COLORS.grey })).join(
    "",
  );
}

/** Its exact height pushes the body down to where the letterhead ends, on the first page only. */
function firstHeader({ left, folded }) {
  const rest = exactHeight(LETTERHEAD_BOTTOM - MARGINS.header - NAME_ROW_HEIGHT);
  return nameAndLogo(left) + paragraph(folded ? foldMarks() : "", { style: "Header", properties: rest });
}

function firstFooter({ left }) {
  const lines = (...texts) => texts.map((text) => line(text, "Footer")).join("");
  const columns = [
    paragraph(firmName, { style: "Footer" }) +
      lines("{{kanzlei.strasse}}", "{{kanzlei.plz}} {{kanzlei.ort}}"),
    lines(
      "Telefon {{kanzlei.telefon|optional}}",
      "Telefax {{kanzlei.fax|optional}}",
      "{{kanzlei.web|optional}}",
    ),
    lines("{{kanzlei.bank|optional}}", "IBAN {{kanzlei.iban|optional}}"),
  ];
  const half = (INFORMATION.left - left) / 2;
  const cells = columns.map((content) => ({ content }));
  return (
    paragraph("", { style: "Footer", properties: rule("top", 0) + exactHeight(2) }) +
    table([half, half, textWidth(INFORMATION.left)], [{ cells }]) +
    paragraph("", { style: "Footer", properties: exactHeight(1) })
  );
}

function followOnHeader({ left }) {
  const tab = `<w:tabs><w:tab w:val="right" w:pos="${twips(textWidth(left))}"/></w:tabs>`;
  const pages = run("\tSeite ") + field("PAGE", "2") + run(" von ") + field("NUMPAGES", "2");
  const properties = `${rule("bottom", 4)}${tab}<w:spacing w:after="80"/>`;
  return (
    paragraph(firmName + pages, { style: "Header", properties }) +
    line("Unser Zeichen: {{akte.zeichen|optional}}", "Header")
  );
}

/** `page` says which pages of the section show the part. */
function headersAndFooters(layout) {
  return [
    { name: "header1", type: "header", page: "default", content: followOnHeader(layout) },
    { name: "header2", type: "header", page: "first", content: firstHeader(layout), picture: LOGO },
    { name: "footer1", type: "footer", page: "default", content: paragraph("", { style: "Footer" }) },
    { name: "footer2", type: "footer", page: "first", content: firstFooter(layout) },
  ];
}

module.exports = { headersAndFooters };
