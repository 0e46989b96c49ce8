// Builds templates in the markup that Word writes: revision ids, proofing marks and placeholders split over runs.
const fs = require("node:fs");
const path = require("node:path");
const { strFromU8, strToU8, unzipSync, zipSync } = require("fflate");

// It brings styles, two headers, two footers and a logo.
const LETTERHEAD = path.join(__dirname, "../assets/sample-firm/letterheads/1 Briefkopf.docx");
const W14 = 'xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml"';
const FONT =
  '<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/><w:sz w:val="22"/><w:lang w:val="de-DE"/>';
const WORDS =
  `der die das und in zu den mit von für nicht auf ist nach gemäß wegen bereits jedoch hiermit wurde
  Klägerin Beklagte Vertrag Frist Zahlung Forderung Schreiben Anspruch Gericht Termin Kündigung Mängel Lieferung
  Verzug Zinsen Rechnung Beweis Zeugnis Anlage vereinbart bestritten ausdrücklich fristgerecht unstreitig`.split(
    /\s+/,
  );

/** The same numbers below `limit` on every run, so that each measures the same documents. */
function seededRandom() {
  let state = 1;
  return (limit) => (state = (state * 48271) % 0x7fffffff) % limit;
}

function writer() {
  const random = seededRandom();
  const hex = (number) => number.toString(16).toUpperCase().padStart(8, "0");
  const revision = () => hex(0xa10000 + random(24) * 4099);
  const run = (text, format = "") =>
    `<w:r w:rsidRPr="${revision()}"><w:rPr>${format}${FONT}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;
  return {
    run,
    prose: (words) => Array.from({ length: words }, () => `${WORDS[random(WORDS.length)]} `).join(""),
    // Word's spelling check cuts a name off from its brackets.
    placeholder: (name) =>
      random(3) === 0
        ? run(`{{${name}}}`)
        : `${run("{{")}<w:proofErr w:type="spellStart"/>${run(name)}<w:proofErr w:type="spellEnd"/>${run("}}")}`,
    paragraph: (content) =>
      `<w:p w14:paraId="${hex(1 + random(0x7ffffff0))}" w14:textId="77777777" w:rsidR="${revision()}" w:rsidRDefault="${revision()}">` +
      `<w:pPr><w:spacing w:after="120"/><w:jc w:val="both"/></w:pPr>${content}</w:p>`,
  };
}

/** The sample letterhead around `body`, with one placeholder in the header and one in the footer. */
function wrap(body) {
  const files = unzipSync(fs.readFileSync(LETTERHEAD));
  const edit = (name, change) => (files[name] = strToU8(change(strFromU8(files[name]))));
  const withText = (text) => (xml) =>
    xml
      .replace(/(<w:t(?: [^>]*)?>)[^<]*/g, "$1Kanzlei")
      .replace(/<w:(?:hdr|ftr) [^>]*>/, `$&<w:p><w:r><w:t>${text}</w:t></w:r></w:p>`);
  edit("word/header1.xml", withText("{{kopf}}"));
  edit("word/header2.xml", withText("Kanzlei"));
  edit("word/footer1.xml", withText("Kanzlei"));
  edit("word/footer2.xml", withText("{{fuss}}"));
  edit("word/document.xml", (xml) =>
    xml.replace("<w:document ", `<w:document ${W14} `).replace(/(?<=<w:body>).*(?=<w:sectPr)/s, () => body),
  );
  return zipSync(files);
}

/** A template with `count` placeholders, each with a name of its own, and the text that its body must get. */
function template(count, wordsBetween) {
  const { run, prose, placeholder, paragraph } = writer();
  const values = { kopf: "1/15 Müller ./. Schäfer GmbH", fuss: "Stern & Partner" };
  let [body, text] = ["", ""];
  for (let number = 0; number < count - 2; number += 2) {
    let content = "";
    for (const name of [`feld${number}`, `feld${number + 1}`]) {
      const words = prose(wordsBetween);
      values[name] = `Schäfer & Söhne ${name.slice(4)}. `;
      content += run(words) + placeholder(name);
      text += words + values[name];
    }
    body += paragraph(content);
  }
  return { bytes: wrap(body), values, text };
}

module.exports = { seededRandom, template, wrap, writer };
