// A list numbered 1., 2., 3. and the part that defines its numbers.
const { paragraph, run, twips } = require("../docx/markup");

const INDENT = twips(8);

const LIST_STYLE = { id: "Listenpunkt", paragraph: '<w:spacing w:before="120"/>' };

const NUMBERING = {
  name: "numbering",
  type: "numbering",
  content: `<w:abstractNum w:abstractNumId="0"><w:multiLevelType w:val="singleLevel"/>
    <w:lvl w:ilvl="0">
      <w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/><w:lvlJc w:val="left"/>
      <w:pPr><w:ind w:left="${INDENT}" w:hanging="${INDENT}"/></w:pPr>
    </w:lvl>
  </w:abstractNum>
  <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>`,
};

function numberedList(...items) {
  const properties = '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>';
  return items.map((item) => paragraph(run(item), { style: LIST_STYLE.id, properties })).join("");
}

module.exports = { LIST_STYLE, NUMBERING, numberedList };
