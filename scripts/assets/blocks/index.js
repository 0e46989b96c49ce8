// The blocks that need formatting, by file name. The plain ones are text files in the sample firm.
const { BLANK, bold, border, line, paragraph, run, table, twips } = require("../docx/markup");
const { docx } = require("../docx/package");
const { styleSheet } = require("../docx/styles");
const { PAGE } = require("../letterheads/form");
const { footnote } = require("./footnote");
const { LIST_STYLE, NUMBERING, numberedList } = require("./list");

const SECTION = `<w:sectPr><w:pgSz w:w="${twips(PAGE.width)}" w:h="${twips(PAGE.height)}"/></w:sectPr>`;
const WITH_LIST = { styles: [LIST_STYLE], parts: [NUMBERING] };

function block(content, { styles = [], parts, settings } = {}) {
  return docx({ body: content.join("") + SECTION, styles: styleSheet(styles), parts, settings });
}

function motions() {
  const content = [
    paragraph(
      run("namens und in Vollmacht <@a2A> Kläger<@S2A> erheben wir ") +
        bold("Klage") +
        run(" und werden beantragen,"),
    ),
    numberedList(
      "<@a4P> Beklagte<@S4P> zu verurteilen, an <@a4A> Kläger<@S4A> {{akte.wert}} nebst Zinsen in Höhe von fünf Prozentpunkten über dem jeweiligen Basiszinssatz seit dem ?? zu zahlen,",
      "<@a4P> Beklagte<@S4P> zu verurteilen, an <@a4A> Kläger<@S4A> vorgerichtliche Rechtsanwaltskosten von ?? € zu zahlen,",
      "<@a3P> Beklagte<@S3P> die Kosten des Rechtsstreits aufzuerlegen.",
    ),
    BLANK,
    line(
      "Für den Fall, dass im schriftlichen Vorverfahren die Verteidigungsbereitschaft nicht rechtzeitig angezeigt wird, beantragen wir schon jetzt den Erlass eines Versäumnisurteils (§ 331 Abs. 3 ZPO).",
    ),
    BLANK,
    paragraph(bold("Begründung"), { properties: "<w:keepNext/>" }),
    paragraph("", { properties: "<w:keepNext/>" }),
    line("??"),
  ];
  return block(content, WITH_LIST);
}

function documentRequest() {
  const content = [
    paragraph(run("um Ihre Sache prüfen zu können, benötigen wir ") + bold("bis zum ??") + run(" noch:")),
    numberedList(
      "die unterschriebene Vollmacht,",
      "den Vertrag mit allen Anlagen und Nachträgen,",
      "den bisherigen Schriftwechsel mit der Gegenseite, auch E-Mails und Kurznachrichten,",
      "Rechnungen und Zahlungsbelege,",
      "den Versicherungsschein, falls Sie rechtsschutzversichert sind.",
    ),
    BLANK,
    line("Von der Vollmacht abgesehen genügen zunächst gut lesbare Kopien."),
  ];
  return block(content, WITH_LIST);
}

function amountRow(label, amount, { format = run, rule } = {}) {
  const borders = rule ? `<w:tcBorders>${border(rule, "auto")}</w:tcBorders>` : "";
  const properties = `${borders}<w:vAlign w:val="center"/>`;
  const cells = [
    { content: paragraph(format(label)), properties },
    { content: paragraph(format(amount), { properties: '<w:jc w:val="right"/>' }), properties },
  ];
  return { cells, height: 7 };
}

function statementOfClaim() {
  const rows = [
    amountRow("Position", "Betrag", { format: bold, rule: "bottom" }),
    amountRow("Hauptforderung", "{{akte.wert}}"),
    amountRow("Zinsen bis zum {{datum}}", "?? €"),
    amountRow("Kosten der Rechtsverfolgung", "?? €"),
    amountRow("abzüglich geleisteter Zahlungen", "?? €"),
    amountRow("Offener Betrag", "?? €", { format: bold, rule: "top" }),
  ];
  return block([
    line("Die Forderung unser<@P2A> Mandant<@S2A> setzt sich wie folgt zusammen:"),
    BLANK,
    table([115, 40], rows),
    BLANK,
    line("Bis zum Eingang der Zahlung fallen weitere Zinsen an."),
  ]);
}

function defaultInterest() {
  const note = footnote(
    "§ 288 Abs. 1 BGB. Der Basiszinssatz kann sich jeweils zum 1. Januar und zum 1. Juli ändern (§ 247 Abs. 1 BGB).",
  );
  const runs = [
    run(
      "Sie befinden sich seit dem ?? in Verzug. Von diesem Tag an schulden Sie unser<@P3A> Mandant<@S3A> Zinsen in Höhe von jährlich ",
    ),
    bold("fünf Prozentpunkten über dem Basiszinssatz"),
    run("."),
    note.reference,
    run(" Einen höheren Schaden geltend zu machen, bleibt vorbehalten."),
  ];
  return block([paragraph(runs.join(""))], note);
}

module.exports = {
  "klageantrag.docx": motions(),
  "unterlagen.docx": documentRequest(),
  "forderungsaufstellung.docx": statementOfClaim(),
  "verzugszinsen.docx": defaultInterest(),
};
