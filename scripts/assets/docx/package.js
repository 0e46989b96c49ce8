// Zips the parts of a document, with their content types and relationships.
const { strToU8, zipSync } = require("fflate");

const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml";
const NAMESPACES = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main" xmlns:r="${RELATIONSHIPS}"
  xmlns:wp="${SCHEMAS}/drawingml/2006/wordprocessingDrawing"`;
const ROOTS = { header: "hdr", footer: "ftr" };
const COMPATIBILITY = `<w:compat>
  <w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>
</w:compat>`;

// ZIP stores local time, so a local date gives the same bytes in every time zone.
const MODIFIED = new Date(2026, 0, 1, 12);

function xmlFile(xml) {
  const compact = xml.replace(/>\s*\n\s*</g, "><").replace(/\n\s*/g, " ");
  return strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${compact}`);
}

const wordFile = (root, content) => xmlFile(`<w:${root} ${NAMESPACES}>${content}</w:${root}>`);

function relationships(targets) {
  const entries = targets.map(
    ({ id, type, target }) => `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return xmlFile(
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join("")}</Relationships>`,
  );
}

function contentTypes(parts) {
  const override = ({ name, type }) =>
    `<Override PartName="/word/${name}.xml" ContentType="${CONTENT_TYPE}.${type}+xml"/>`;
  return xmlFile(`<Types xmlns="${SCHEMAS}/package/2006/content-types">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    <Default Extension="xml" ContentType="application/xml"/>
    <Default Extension="png" ContentType="image/png"/>
    ${[{ name: "document", type: "document.main" }, ...parts].map(override).join("")}
  </Types>`);
}

function partFiles({ name, type, content, picture }) {
  const files = { [`word/${name}.xml`]: wordFile(ROOTS[type] ?? type, content) };
  if (!picture) return files;
  const target = `media/${picture.id}.png`;
  const links = relationships([{ id: picture.id, type: "image", target }]);
  return { ...files, [`word/_rels/${name}.xml.rels`]: links, [`word/${target}`]: picture.png };
}

/** A part is `{ name, type, content, picture? }`; its name is also the id of its relationship. */
function docx({ body, styles, settings = "", parts = [] }) {
  const all = [
    { name: "styles", type: "styles", content: styles },
    { name: "settings", type: "settings", content: settings + COMPATIBILITY },
    ...parts,
  ];
  const links = all.map(({ name, type }) => ({ id: name, type, target: `${name}.xml` }));
  const files = {
    "[Content_Types].xml": contentTypes(all),
    "_rels/.rels": relationships([{ id: "document", type: "officeDocument", target: "word/document.xml" }]),
    "word/document.xml": wordFile("document", `<w:body>${body}</w:body>`),
    "word/_rels/document.xml.rels": relationships(links),
  };
  return zipSync(Object.assign(files, ...all.map(partFiles)), { mtime: MODIFIED });
}

module.exports = { docx };
