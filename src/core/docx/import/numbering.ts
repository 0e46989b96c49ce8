import { crc32 } from "../../files/crc32";
import { ensureWordPart, relatedPart } from "../relationships";
import {
  appendToRoot,
  attribute,
  findElement,
  findElements,
  insertAt,
  removeElements,
  replaceElements,
  withAttribute,
} from "../xml";
import { importOnce, numbersAbove, type Importer, type Transfer } from "./transfer";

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
    // List 0 means "no numbering".
    list: (id) => (id === "0" ? id : list(id)),
    definition: importer(transfer, "w:abstractNum", "w:abstractNumId"),
    bullet: importer(transfer, "w:numPicBullet", "w:numPicBulletId"),
  };
}

function importer(transfer: Transfer, element: string, idAttribute: string): Importer {
  const { source, target } = transfer;
  const from = relatedPart(source.parts, source.main, "numbering");
  const targetPart = (): string => ensureWordPart(target.parts, target.main, "numbering");
  const original = (id: string): string | undefined =>
    findElements(from ? source.parts.xml(from) : "", element).find(
      ({ tag }) => attribute(tag, idAttribute) === id,
    )?.xml;
  let nextId: (() => string) | undefined;

  return importOnce(
    (id) => {
      if (!original(id)) return "0";
      nextId ??= numbersAbove(target.parts.xml(targetPart()), new RegExp(`${idAttribute}=["'](\\d+)`, "g"));
      return nextId();
    },
    (id, newId) => {
      const xml = original(id);
      if (!xml || !from) return;
      const copy = transfer.adopt(standalone(withAttribute(xml, idAttribute, newId)), from, targetPart());
      target.parts.update(targetPart(), (part) => insertInOrder(part, element, copy));
    },
  );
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
