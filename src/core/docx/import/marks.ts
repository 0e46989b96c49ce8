import type { Docx } from "../open";
import { DRAWING_IDS } from "../picture-writer";
import { storiesOf } from "../stories";
import { unescapeXml } from "../xml";
import { claimName, importOnce, numbersAbove, type Importer, type Transfer } from "./transfer";

/** Ids and names that must be unique in a document, but have nothing behind them to copy. */
export interface MarkImporters {
  /** For bookmarks and other ranges, whose start and end share an id. */
  range: Importer;
  bookmarkName: Importer;
  /** For references to a VML shape, and `shapeDefinition` for the shape's own id. */
  shape: Importer;
  shapeDefinition: Importer;
  newAnnotationId: () => string;
  newDrawingId: () => string;
}

// Word allows 40 characters in a bookmark's name. This leaves room for the number.
const BOOKMARK_STEM = 37;
const BOOKMARK_NAMES = /<w:bookmarkStart\s[^<>]*w:name=["']([^"']*)/g;

function allText(docx: Docx): string {
  return storiesOf(docx)
    .map(({ part }) => docx.parts.xml(part))
    .join("");
}

function captured(xml: string, pattern: RegExp): Set<string> {
  return new Set([...xml.matchAll(pattern)].map((match) => unescapeXml(match[1] ?? "").toLowerCase()));
}

export function markImporters({ source, target }: Transfer, imported: string[]): MarkImporters {
  const existing = allText(target) + imported.join("");
  const newAnnotationId = numbersAbove(existing, /(?:\sw:id|<w:id w:val)=["'](\d{1,8})["']/g);
  const ownBookmarks = captured(allText(source), BOOKMARK_NAMES);
  const bookmarks = captured(existing, BOOKMARK_NAMES);
  const clashes = (name: string): boolean =>
    ownBookmarks.has(name.toLowerCase()) && bookmarks.has(name.toLowerCase());
  // A new name must avoid the source's other bookmarks too.
  const taken = new Set([...bookmarks, ...ownBookmarks]);
  return {
    range: importOnce(newAnnotationId),
    bookmarkName: importOnce((name) =>
      clashes(name) ? claimName(taken, name.slice(0, BOOKMARK_STEM), "_") : name,
    ),
    ...shapeImporters(existing),
    newAnnotationId,
    newDrawingId: numbersAbove(existing, DRAWING_IDS),
  };
}

function shapeImporters(existing: string): Pick<MarkImporters, "shape" | "shapeDefinition"> {
  const taken = captured(existing, /<v:\w+\s[^<>]*?\bid=["']([^"']*)/g);
  const shape = importOnce((id) => claimName(taken, id));
  const defined = new Set<string>();
  return {
    shape,
    shapeDefinition(id) {
      // Word at times defines a shape type again under the same id. References go to the first.
      if (defined.has(id)) return claimName(taken, id);
      defined.add(id);
      return shape(id);
    },
  };
}
