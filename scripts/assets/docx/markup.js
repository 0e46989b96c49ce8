// The WordprocessingML that the samples are made of. Lengths are millimetres.
const twips = (mm) => Math.round((mm * 1440) / 25.4);
const emu = (mm) => Math.round(mm * 36000);
const escapeXml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** No line may break inside "§ 288 Abs. 1 BGB" or before a currency sign. */
const keepTogether = (text) => text.replace(/(?<=§|Abs\.) | (?=Abs\.|BGB|ZPO|€)/g, "\u00a0");

function run(text, properties = "") {
  const content = keepTogether(text)
    .split("\t")
    .map((part) => part && `<w:t xml:space="preserve">${escapeXml(part)}</w:t>`)
    .join("<w:tab/>");
  return `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}${content}</w:r>`;
}

const bold = (text) => run(text, "<w:b/>");

function field(code, shown) {
  const mark = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
  const instruction = `<w:r><w:instrText xml:space="preserve"> ${code} </w:instrText></w:r>`;
  return mark("begin") + instruction + mark("separate") + run(shown) + mark("end");
}

function paragraph(runs = "", { style, properties = "" } = {}) {
  const all = (style ? `<w:pStyle w:val="${style}"/>` : "") + properties;
  return `<w:p>${all && `<w:pPr>${all}</w:pPr>`}${runs}</w:p>`;
}

const line = (text, style) => paragraph(run(text), { style });
const BLANK = paragraph();

/** A table with fixed columns and no padding, so that text starts exactly where its column does. */
function table(widths, rows) {
  const columns = widths.map(twips);
  const total = columns.reduce((sum, width) => sum + width);
  const padding =
    '<w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar>';
  const properties = `<w:tblW w:w="${total}" w:type="dxa"/><w:tblLayout w:type="fixed"/>${padding}`;
  const grid = columns.map((width) => `<w:gridCol w:w="${width}"/>`).join("");
  const body = rows.map((row) => tableRow(row, columns)).join("");
  return `<w:tbl><w:tblPr>${properties}</w:tblPr><w:tblGrid>${grid}</w:tblGrid>${body}</w:tbl>`;
}

function tableRow({ cells, height, rule = "atLeast" }, columns) {
  const size = height ? `<w:trHeight w:val="${twips(height)}" w:hRule="${rule}"/>` : "";
  const content = cells.map((cell, at) => tableCell(cell, columns[at])).join("");
  return `<w:tr><w:trPr><w:cantSplit/>${size}</w:trPr>${content}</w:tr>`;
}

function tableCell({ content = BLANK, properties = "" }, width) {
  return `<w:tc><w:tcPr><w:tcW w:w="${width}" w:type="dxa"/>${properties}</w:tcPr>${content}</w:tc>`;
}

const border = (side, color, space = 0) =>
  `<w:${side} w:val="single" w:sz="4" w:space="${space}" w:color="${color}"/>`;

module.exports = { BLANK, bold, border, emu, field, line, paragraph, run, table, twips };
