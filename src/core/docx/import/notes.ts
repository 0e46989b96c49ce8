import { ensureWordPart, relatedPart } from "../relationships";
import { appendToRoot, attribute, findElements, withAttribute } from "../xml";
import { importOnce, numbersAbove, type Importer, type Transfer } from "./transfer";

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
  const notes = findElements(from ? source.parts.xml(from) : "", `w:${kind}`);
  const targetPart = (): string => ensureWordPart(target.parts, target.main, `${kind}s`, separators(kind));
  let nextId: (() => string) | undefined;

  return importOnce(
    () => {
      nextId ??= numbersAbove(
        target.parts.xml(targetPart()),
        new RegExp(`<w:${kind}\\s[^>]*w:id=["'](\\d+)`, "g"),
      );
      return nextId();
    },
    (id, newId) => {
      const note = notes.find(({ tag }) => attribute(tag, "w:id") === id);
      if (!note || !from) return;
      const copy = transfer.adopt(withAttribute(note.xml, "w:id", newId), from, targetPart());
      target.parts.update(targetPart(), (xml) => appendToRoot(xml, copy));
    },
  );
}
