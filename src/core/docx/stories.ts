import type { Docx } from "./open";
import { kindOf, relationshipsOf } from "./relationships";

/** A part that holds text of its own. */
export interface Story {
  part: string;
  /** What users call it. */
  label: string;
}

const LABELS = {
  header: "Kopfzeile",
  footer: "Fußzeile",
  footnotes: "Fußnoten",
  endnotes: "Endnoten",
  comments: "Kommentare",
};

/** The body first. */
export function storiesOf({ parts, main }: Docx): Story[] {
  const links = relationshipsOf(parts, main).filter((link) => !link.external && parts.has(link.target));
  const others = Object.entries(LABELS).flatMap(([kind, label]) => {
    const targets = [...new Set(links.filter((link) => kindOf(link) === kind).map((link) => link.target))];
    return targets.map((part, index) => ({
      part,
      label: targets.length > 1 ? `${label} ${index + 1}` : label,
    }));
  });
  return [{ part: main, label: "Text" }, ...others];
}
