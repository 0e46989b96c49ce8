// The address field, the information block, the subject and the salutation.
const { BLANK, line, paragraph, run, table, twips } = require("../docx/markup");
const { lineSpacing } = require("../docx/styles");
const { ADDRESS, INFORMATION, LETTERHEAD_BOTTOM, MARGINS, PAGE } = require("./form");

const RETURN_LINE = "{{kanzlei.name}} · {{kanzlei.strasse}} · {{kanzlei.plz}} {{kanzlei.ort}}";
const SINGLE_BLANK = paragraph("", { properties: lineSpacing(1) });

function entry(label, value, spaceBefore) {
  const properties = spaceBefore ? `<w:spacing w:before="${twips(spaceBefore)}"/>` : "";
  const runs = run(`${label}\t`, '<w:rStyle w:val="Leitwort"/>') + run(value);
  return paragraph(runs, { style: "Informationsblock", properties });
}

/** Only entries that always stay carry a gap: an optional one may be removed with its paragraph. */
function informationBlock() {
  return [
    entry("Unser Zeichen", "$7", INFORMATION.top - LETTERHEAD_BOTTOM),
    entry("Diktatzeichen", "$8"),
    entry("Ihr Zeichen", "{{ihrzeichen|optional}}"),
    entry("Bearbeitung", "{{anwalt.name|optional}}"),
    entry("Telefon", "{{kanzlei.telefon|optional}}"),
    entry("E-Mail", "{{kanzlei.email|optional}}"),
    entry("Datum", "{{datum}}", 4),
  ].join("");
}

/** A table rather than text boxes, which Word's API cannot search. */
function addressAndInformation(left) {
  const widths = [
    ADDRESS.right - left,
    INFORMATION.left - ADDRESS.right,
    PAGE.width - MARGINS.right - INFORMATION.left,
  ];
  const sender = paragraph(run(RETURN_LINE), {
    style: "Absenderzeile",
    properties: '<w:spacing w:after="140"/>',
  });
  const upper = [
    { content: sender, properties: '<w:vAlign w:val="bottom"/>' },
    {},
    { content: informationBlock(), properties: '<w:vMerge w:val="restart"/>' },
  ];
  const lower = [{ content: line("$DINAdresse", "Anschrift") }, {}, { properties: "<w:vMerge/>" }];
  return table(widths, [
    { cells: upper, height: ADDRESS.top - LETTERHEAD_BOTTOM, rule: "exact" },
    { cells: lower, height: ADDRESS.bottom - ADDRESS.top },
  ]);
}

function letterBody({ left }) {
  const subject =
    line("$10", "Betreff") + ["$11", "$12", "$18"].map((name) => line(name, "Betreffzeile")).join("");
  const gap = SINGLE_BLANK.repeat(2);
  return addressAndInformation(left) + gap + subject + gap + line("$9") + BLANK + BLANK;
}

module.exports = { letterBody };
