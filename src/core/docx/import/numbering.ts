import { crc32 } from "../../files/crc32";
import { ensureWordPart, relatedPart } from "../relationships";
import { appendToRoot, findElement, insertAt, removeElements, replaceElements, withAttribute } from "../xml";
import {
  importOnce,
  inBatches,
  numbersAbove,
  sourceElements,
  type Importer,
  type Transfer,
} from "./transfer";

// The order that the schema demands in the numbering part.
const ORDER = ["w:numPicBullet", "w:abstractNum", "w:num", "w:numIdMacAtCleanup"];

export interface NumberingImporters {
  list: Importer;
  definition: Importer;
  bullet: Importer;
}

/** Every list is copied with its own definition, so that it counts from its own start. */
export function numberingImporters(transfer: Transfer): NumberingImporters {
  const list = importer(transfer, "w:num", "w:numId");
  return {
    list: (id) => (id === "0" ? id : list(id)),
    definition: importer(transfer, "w:abstractNum", "w:abstractNumId"),
    bullet: importer(transfer, "w:numPicBullet", "w:numPicBulletId"),
  };
}

function importer(transfer: Transfer, element: string, idAttribute: string): Importer {
  const { source, target } = transfer;
  const from = relatedPart(source.parts, source.main, "numbering");
  // List 0 means "no numbering", which is also what Word makes of a list that does not exist.
  if (!from) return () => "0";
  const originals = sourceElements(transfer, from, element, idAttribute);
  const targetPart = (): string => ensureWordPart(target.parts, target.main, "numbering");
  const ids = new RegExp(`${idAttribute}=["'](\\d+)`, "g");
  let nextId: (() => string) | undefined;

  const copy = inBatches<string>(transfer, (batch) => {
    const adopted = transfer.adopt(batch.join(""), from, targetPart());
    target.parts.update(targetPart(), (part) => insertInOrder(part, element, adopted));
  });
  return importOnce((id) => {
    const xml = originals.get(id);
    if (!xml) return "0";
    const newId = (nextId ??= numbersAbove(target.parts.xml(targetPart()), ids))();
    copy(standalone(withAttribute(xml, idAttribute, newId)));
    return newId;
  });
}

function standalone(xml: string): string {
  // Word takes definitions with the same `w:nsid` for one list, and counts on across them.
  const nsid = crc32(new TextEncoder().encode(xml)).toString(16).toUpperCase().padStart(8, "0");
  const own = replaceElements(xml, "w:nsid", () => `<w:nsid w:val="${nsid}"/>`);
  return removeElements(own, "w:tmpl").replace(/\sw16cid:durableId=["']\d+["']/, "");
}

function insertInOrder(part: string, element: string, copy: string): string {
  const later = ORDER.slice(ORDER.indexOf(element) + 1).flatMap((name) => findElement(part, name) ?? []);
  return later[0] ? insertAt(part, later[0].start, copy) : appendToRoot(part, copy);
}
