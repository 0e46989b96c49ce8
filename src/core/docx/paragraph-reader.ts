import { damaged } from "../files/zip-entry";
import { MAX_NESTING } from "../limits";
import { UserError } from "../problems";
import { LITERAL_TAG } from "../text/inline";
import { ATTRIBUTES, attribute, elementAt, unescapeXml } from "./xml";

/** A `w:t`, a tab or a line break: an element that gives characters to a paragraph's text. */
export interface Piece {
  start: number;
  end: number;
  /** Where its characters begin in the paragraph's text. */
  offset: number;
  text: string;
  /** Where its run opens, if a content control may stand beside that run. */
  run: number | undefined;
}

export interface Paragraph {
  start: number;
  end: number;
  /** As a reader sees it: without deleted text and field codes. */
  text: string;
  pieces: Piece[];
  inTextBox: boolean;
  /** The copy of a text box that is kept for older versions of Word. */
  isFallback: boolean;
}

/** Stands in the text for what no placeholder can reach across: pictures, note marks, field borders, literals. */
export const OBSTACLE = "\ufffc";

const OBSTACLES = "drawing|pict|object|sym|footnoteReference|endnoteReference";
const TAGS = new RegExp(
  `<(/?)(?:w:(t|r|p|pPr|tab|br|cr|noBreakHyphen|del|moveFrom|fldChar|sdt|sdtPr|ruby|txbxContent|${OBSTACLES})|mc:(Fallback|AlternateContent))(?![\\w])(${ATTRIBUTES})(/?)>`,
  "g",
);
const LINE_END = /[\r\n]/;
// Content controls of these kinds hold text only (ECMA-376 part 1, 17.5.2).
const TEXT_ONLY_CONTROL = /<w:(?:text|date|comboBox|dropDownList)[\s/>]/;

/** The state of one flow of text. A text box starts a new one in the middle of its host paragraph. */
interface Flow {
  paragraph?: Paragraph;
  run?: number;
  /** For each open field, whether its code is still being read. */
  fields: boolean[];
  controls: ("rich" | "textOnly" | "literal")[];
}

/** Reads every paragraph of a story in one pass, in the order in which they open. */
export function readParagraphs(xml: string): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  const outer: Flow[] = [];
  let flow: Flow = { fields: [], controls: [] };
  let fallbacks = 0;

  TAGS.lastIndex = 0;
  for (let match = TAGS.exec(xml); match; match = TAGS.exec(xml)) {
    const start = match.index;
    const closes = match[1] === "/";
    const isEmpty = match[5] === "/";
    const opens = !closes && !isEmpty;
    const name = match[2] ?? match[3];

    switch (name) {
      case "t":
        if (opens) TAGS.lastIndex = readText(xml, flow, start, TAGS.lastIndex);
        break;
      case "r":
        flow.run = opens ? start : undefined;
        break;
      case "p":
        if (!closes) {
          const [inTextBox, isFallback] = [outer.length > 0, fallbacks > 0];
          flow.paragraph = { start, end: start, text: "", pieces: [], inTextBox, isFallback };
          paragraphs.push(flow.paragraph);
        }
        if (!opens && flow.paragraph) flow.paragraph.end = TAGS.lastIndex;
        break;
      // Properties hold tab stops that look like tabs, and the other two hold what the author took out.
      case "pPr":
      case "del":
      case "moveFrom":
        if (opens) TAGS.lastIndex = elementAt(xml, start).end;
        break;
      case "tab":
      case "br":
      case "cr":
      case "noBreakHyphen":
        if (opens) TAGS.lastIndex = elementAt(xml, start).end;
        if (!closes) addPiece(flow, start, TAGS.lastIndex, characterFor(name, match[4] ?? ""));
        break;
      case "fldChar":
        if (!closes) passFieldBorder(flow, attribute(match[0], "w:fldCharType"));
        break;
      case "sdt":
      case "ruby":
        if (opens) nest(flow.controls, name === "ruby" ? "textOnly" : "rich");
        else if (closes) flow.controls.pop();
        break;
      case "sdtPr":
        if (opens) TAGS.lastIndex = readControlKind(xml, flow, start);
        break;
      case "txbxContent":
        if (opens) {
          nest(outer, flow);
          flow = { fields: [], controls: [] };
        } else if (closes) flow = outer.pop() ?? flow;
        break;
      case "AlternateContent":
        // A run cannot be closed from inside one of the branches.
        flow.run = undefined;
        break;
      case "Fallback":
        if (!isEmpty) fallbacks += opens ? 1 : -1;
        break;
      default:
        if (!closes) addObstacle(flow);
    }
  }
  if (paragraphs.some(({ start, end }) => start === end)) throw damaged("ein Absatz wird nicht geschlossen");
  return paragraphs;
}

/** Returns where the `w:t` ends. */
function readText(xml: string, flow: Flow, start: number, textStart: number): number {
  const textEnd = xml.indexOf("<", textStart);
  if (!xml.startsWith("</w:t", textEnd)) throw damaged("ein Textstück wird nicht geschlossen");
  const end = xml.indexOf(">", textEnd) + 1 || xml.length;
  if (flow.controls.includes("literal")) addObstacle(flow);
  else addPiece(flow, start, end, shownText(xml.slice(textStart, textEnd)));
  return end;
}

/** A line end in the markup is no line break: programs that indent their XML leave them in `w:t`. */
function shownText(content: string): string {
  const text = unescapeXml(content);
  return LINE_END.test(text) ? text.replace(/\r\n?|\n/g, " ") : text;
}

function addPiece(flow: Flow, start: number, end: number, text: string): void {
  const { paragraph } = flow;
  if (!paragraph || text === "" || flow.fields.includes(true)) return;
  if (text === OBSTACLE) return addObstacle(flow);
  const run = flow.controls.includes("textOnly") ? undefined : flow.run;
  paragraph.pieces.push({ start, end, offset: paragraph.text.length, text, run });
  paragraph.text += text;
}

function addObstacle({ paragraph }: Flow): void {
  if (paragraph) paragraph.text += OBSTACLE;
}

function characterFor(name: string, attributes: string): string {
  if (name === "tab") return "\t";
  if (name === "noBreakHyphen") return "\u2011";
  return /page|column/.test(attributes) ? OBSTACLE : "\n";
}

function passFieldBorder(flow: Flow, type: string | undefined): void {
  addObstacle(flow);
  if (type === "begin") nest(flow.fields, true);
  else if (type === "separate") flow.fields.splice(-1, 1, false);
  else flow.fields.pop();
}

/** Returns where the control's properties end. */
function readControlKind(xml: string, flow: Flow, start: number): number {
  const { xml: properties, end } = elementAt(xml, start);
  const kind = TEXT_ONLY_CONTROL.test(properties) ? "textOnly" : "rich";
  flow.controls.splice(-1, 1, properties.includes(LITERAL_TAG) ? "literal" : kind);
  return end;
}

function nest<T>(open: T[], inner: T): void {
  if (open.push(inner) <= MAX_NESTING) return;
  throw new UserError(
    `Die Datei verschachtelt Felder, Steuerelemente oder Textfelder tiefer als ${MAX_NESTING} Ebenen.`,
  );
}
