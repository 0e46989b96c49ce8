// A one-page PDF of a heading and some lines, in a font that every reader has.
const WIN_ANSI = { "€": "\x80", "–": "\x96" };

function literal(text) {
  return `(${text.replace(/[\\()]/g, "\\$&").replace(/[€–]/g, (character) => WIN_ANSI[character])})`;
}

function pageContent(heading, lines) {
  const text = lines.map((line) => `${literal(line)} '`).join("\n");
  return `BT 71 760 Td 16 TL /F1 15 Tf ${literal(heading)} Tj T* /F1 11 Tf\n${text}\nET`;
}

function pdfObjects(content) {
  return [
    "<< /Type /Catalog /Pages 2 0 R >>",
    "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
    "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Resources << /Font << /F1 4 0 R >> >> /Contents 5 0 R >>",
    "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>",
    `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
  ];
}

function pdf(heading, lines) {
  const objects = pdfObjects(pageContent(heading, [...lines, "", "Muster: Der Inhalt ist frei erfunden."]));
  let file = "%PDF-1.4\n";
  let index = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [at, object] of objects.entries()) {
    index += `${String(file.length).padStart(10, "0")} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file + index + trailer, "latin1");
}

module.exports = { pdf };
