import type { Docx } from "../open";
import { ensureWordPart, relatedPart } from "../relationships";
import {
  appendToRoot,
  attribute,
  findElements,
  removeElements,
  replaceElements,
  valueOf,
  withAttribute,
} from "../xml";
import { claimName, importOnce, inBatches, type Importer, type Transfer } from "./transfer";

interface Style {
  id: string;
  name: string;
  type: string | undefined;
  isCustom: boolean;
  isDefault: boolean;
  xml: string;
}

function stylesOf({ parts, main }: Docx): Style[] {
  const part = relatedPart(parts, main, "styles");
  return findElements(part ? parts.xml(part) : "", "w:style").map(({ tag, xml }) => {
    const id = attribute(tag, "w:styleId") ?? "";
    const isOn = (name: string): boolean => /^(1|true|on)$/.test(attribute(tag, name) ?? "");
    const name = valueOf(xml, "w:name") ?? id;
    return {
      id,
      name,
      type: attribute(tag, "w:type"),
      isCustom: isOn("w:customStyle"),
      isDefault: isOn("w:default"),
      xml,
    };
  });
}

function formatting(style: Style): string {
  return ["w:pPr", "w:rPr", "w:tblPr"]
    .flatMap((name) => findElements(style.xml, name).map(({ xml }) => xml))
    .join("");
}

/**
 * Word's built-in styles follow the target, so that a block looks like the letter around it.
 * An author's own style keeps its look: if the target means something else by its name, it gets a new one.
 */
function counterpart(style: Style, existing: Style[]): Style | undefined {
  const sameType = existing.filter((other) => other.type === style.type);
  if (style.isDefault) return sameType.find((other) => other.isDefault);
  // Ids differ with Word's language ("berschrift1", "Heading1"); the names of built-in styles do not.
  const namesake = sameType.find((other) => other.name.toLowerCase() === style.name.toLowerCase());
  return namesake && (!style.isCustom || formatting(namesake) === formatting(style)) ? namesake : undefined;
}

export function styleImporter(transfer: Transfer): Importer {
  const { source, target } = transfer;
  const from = relatedPart(source.parts, source.main, "styles");
  if (!from) return (id) => id;
  const offered = new Map(stylesOf(source).map((style) => [style.id, style]));
  const existing = stylesOf(target);
  const takenIds = new Set(existing.map((style) => style.id.toLowerCase()));
  const takenNames = new Set(existing.map((style) => style.name.toLowerCase()));

  const copy = inBatches<string>(transfer, (batch) => {
    const to = ensureWordPart(target.parts, target.main, "styles");
    const adopted = transfer.adopt(batch.join(""), from, to);
    target.parts.update(to, (xml) => appendToRoot(xml, adopted));
  });
  return importOnce((id) => {
    const style = offered.get(id);
    if (!style) return id;
    const same = counterpart(style, existing);
    if (same) return same.id;
    const newId = claimName(takenIds, id);
    copy(renamed(style, newId, claimName(takenNames, style.name, " ")));
    return newId;
  });
}

function renamed(style: Style, id: string, name: string): string {
  // A linked style is half of a pair, and the other half may be paired differently in the target.
  const unlinked = removeElements(style.xml, "w:link").replace(/\sw:default=["']\w+["']/, "");
  const named = replaceElements(unlinked, "w:name", ({ xml }) => withAttribute(xml, "w:val", name));
  return withAttribute(named, "w:styleId", id);
}
