import { ensureWordPart, relatedPart } from "../relationships";
import { appendToRoot, withAttribute } from "../xml";
import {
  importOnce,
  inBatches,
  numbersAbove,
  sourceElements,
  type Importer,
  type Transfer,
} from "./transfer";

type NoteKind = "footnote" | "endnote" | "comment";

/** The lines that Word draws above the notes of a page. */
function separators(kind: NoteKind): string {
  if (kind === "comment") return "";
  return ["separator", "continuationSeparator"]
    .map(
      (type, index) =>
        `<w:${kind} w:type="${type}" w:id="${index - 1}"><w:p><w:r><w:${type}/></w:r></w:p></w:${kind}>`,
    )
    .join("");
}

export function noteImporter(transfer: Transfer, kind: NoteKind): Importer {
  const { source, target } = transfer;
  const from = relatedPart(source.parts, source.main, `${kind}s`);
  const notes = from ? sourceElements(transfer, from, `w:${kind}`, "w:id") : undefined;
  const targetPart = (): string => ensureWordPart(target.parts, target.main, `${kind}s`, separators(kind));
  const ids = new RegExp(`<w:${kind}\\s[^<>]*w:id=["'](\\d+)`, "g");
  let nextId: (() => string) | undefined;

  const copy = inBatches<string>(transfer, (batch) => {
    const adopted = transfer.adopt(batch.join(""), from!, targetPart());
    target.parts.update(targetPart(), (xml) => appendToRoot(xml, adopted));
  });
  return importOnce((id) => {
    const newId = (nextId ??= numbersAbove(target.parts.xml(targetPart()), ids))();
    const note = notes?.get(id);
    if (note) copy(withAttribute(note, "w:id", newId));
    return newId;
  });
}
