// Writes a message as 7-bit MIME with CRLF line ends.
const CRLF = "\r\n";
const isAscii = (text) => /^[ -~]*$/.test(text);
const hex = (byte) => `=${byte.toString(16).toUpperCase().padStart(2, "0")}`;
const escapeBytes = (text) => [...Buffer.from(text)].map(hex).join("");

/** Short encoded words keep a header line within its 76 characters. */
function headerText(text) {
  if (isAscii(text)) return text;
  const encode = (piece) => `=?UTF-8?B?${Buffer.from(piece).toString("base64")}?=`;
  return text
    .match(/.{1,30}/gu)
    .map(encode)
    .join(`${CRLF} `);
}

const mailbox = ([name, address]) => `${isAscii(name) ? `"${name}"` : headerText(name)} <${address}>`;

/** Breaks an encoded line after at most 75 characters, and never inside an escape. */
const softBreaks = (line) => (line.match(/.{1,75}(?<!=.?)/g) ?? []).join(`=${CRLF}`);

function quotedPrintable(text) {
  const encodeLine = (line) => softBreaks(line.replace(/[^ -<>-~]| $/gu, escapeBytes));
  return text.split("\n").map(encodeLine).join(CRLF);
}

const entity = (headers, body) => [...headers, "", body].join(CRLF);

function textPart(subtype, text) {
  const headers = [
    `Content-Type: text/${subtype}; charset=UTF-8`,
    "Content-Transfer-Encoding: quoted-printable",
  ];
  return entity(headers, quotedPrintable(text));
}

function pdfPart([name, bytes]) {
  const headers = [
    `Content-Type: application/pdf; name="${name}"`,
    `Content-Disposition: attachment; filename="${name}"`,
    "Content-Transfer-Encoding: base64",
  ];
  return entity(
    headers,
    bytes
      .toString("base64")
      .match(/.{1,76}/g)
      .join(CRLF),
  );
}

function multipart(subtype, parts) {
  const boundary = `=_${subtype}`;
  const body = [...parts.flatMap((part) => [`--${boundary}`, part]), `--${boundary}--`].join(CRLF);
  return entity([`Content-Type: multipart/${subtype}; boundary="${boundary}"`], body);
}

function content({ text, html, attachments }) {
  const plain = textPart("plain", text);
  const readable = html ? multipart("alternative", [plain, textPart("html", html)]) : plain;
  return attachments ? multipart("mixed", [readable, ...Object.entries(attachments).map(pdfPart)]) : readable;
}

/** `sent` is the time on a German clock in winter, such as "2026-12-01T09:30". */
function eml(message) {
  const { id, from, to, sent, subject, headers = [] } = message;
  return [
    `From: ${mailbox(from)}`,
    `To: ${mailbox(to)}`,
    `Subject: ${headerText(subject)}`,
    `Date: ${new Date(`${sent}Z`).toUTCString().replace("GMT", "+0100")}`,
    `Message-ID: <${id}@${from[1].split("@")[1]}>`,
    ...headers,
    "MIME-Version: 1.0",
    content(message),
    "",
  ].join(CRLF);
}

module.exports = { eml };
