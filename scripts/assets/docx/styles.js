// The style sheet that letterheads and blocks share. Font sizes are points.
const FONT = '<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:eastAsia="Arial" w:cs="Arial"/>';
const LANGUAGE = '<w:lang w:val="de-DE"/>';

const size = (points) => `<w:sz w:val="${points * 2}"/><w:szCs w:val="${points * 2}"/>`;
const lineSpacing = (factor) => `<w:spacing w:after="0" w:line="${factor * 240}" w:lineRule="auto"/>`;
const exactSpacing = (points) => `<w:spacing w:line="${points * 20}" w:lineRule="exact"/>`;

function style({ id, name = id, type = "paragraph", builtIn = false, next, paragraph = "", font = "" }) {
  return `<w:style w:type="${type}" ${builtIn ? "" : 'w:customStyle="1" '}w:styleId="${id}">
    <w:name w:val="${name}"/>${type === "paragraph" ? '<w:basedOn w:val="Normal"/>' : ""}
    ${next ? `<w:next w:val="${next}"/>` : ""}${builtIn ? "" : "<w:qFormat/>"}
    ${paragraph && `<w:pPr>${paragraph}</w:pPr>`}${font && `<w:rPr>${font}</w:rPr>`}
  </w:style>`;
}

/** Normal repeats the defaults, because Word carries styles into another document but not its defaults. */
function styleSheet(styles, { points = 10.5, spacing = 1 } = {}) {
  const font = `<w:rPr>${FONT}${size(points)}${LANGUAGE}</w:rPr>`;
  return `<w:docDefaults><w:rPrDefault>${font}</w:rPrDefault><w:pPrDefault/></w:docDefaults>
    <w:style w:type="paragraph" w:default="1" w:styleId="Normal">
      <w:name w:val="Normal"/><w:qFormat/><w:pPr><w:widowControl/>${lineSpacing(spacing)}</w:pPr>${font}
    </w:style>
    ${styles.map(style).join("")}`;
}

module.exports = { exactSpacing, lineSpacing, size, styleSheet };
