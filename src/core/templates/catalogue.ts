import { NUMBERED } from "../fields/numbered";
import type { Format } from "../fields/formats";
import { describeField, listFields, ownField } from "../fields/table";
import { matchesAll, searchWords } from "../firm/terms";
import type { Settings } from "../settings/declarations";
import { joinFilled } from "../text/fold";
import { STOP_MARK } from "../text/inline";

/** Something that an author can put into a template. */
export interface CatalogueEntry {
  group: string;
  label: string;
  /** What is typed into the template. */
  text: string;
  /** Its numbered spellings. */
  aliases: string[];
}

const CASES = ["Wer", "Wessen", "Wem", "Wen"];

function endings(group: string, side: "A" | "P", noun: string): CatalogueEntry[] {
  return CASES.flatMap((question, index) => {
    const ending = (kind: string): string => `<@${kind}${index + 1}${side}>`;
    const possessive = side === "A" ? `unser${ending("P")} ${noun}` : `dies${ending("P")} ${noun}`;
    const phrases = {
      [side === "A" ? "unser Mandant" : "dieser Gegner"]: possessive + ending("S"),
      [`der ${noun}`]: `${ending("a")} ${noun}${ending("S")}`,
      "er, sie": ending("pp"),
    };
    return Object.entries(phrases).map(([phrase, text]) => ({
      group,
      label: `${phrase}, ${index + 1}. Fall (${question}?)`,
      text,
      aliases: [],
    }));
  });
}

/** @param ownFields the names of the firm's own fields in the matter at hand */
export function catalogue(settings: Settings, ownFields: string[]): CatalogueEntry[] {
  const numbered = Object.entries({ ...NUMBERED, ...settings.placeholderMap });
  const fields = [...listFields(settings), ...ownFields.map(ownField)].map((field) => ({
    group: field.group,
    label: describeField(field),
    text: `{{${field.name}}}`,
    aliases: numbered.filter(([, name]) => name === field.name).map(([code]) => code),
  }));
  return [
    ...fields,
    { group: "Schreiben", label: "Stoppstelle", text: STOP_MARK, aliases: [] },
    ...endings("Endungen, unsere Seite", "A", "Mandant"),
    ...endings("Endungen, Gegenseite", "P", "Gegner"),
  ];
}

export function searchCatalogue(entries: CatalogueEntry[], query: string): CatalogueEntry[] {
  if (query.includes("$"))
    return entries.filter(({ aliases }) => aliases.some((code) => code.includes(query.trim())));
  const words = searchWords(query);
  return entries.filter(({ group, label, text }) =>
    matchesAll(searchWords(joinFilled([group, label, text])), words),
  );
}

/** Only fields take a format. */
export function withFormat({ text }: CatalogueEntry, format: Format | undefined): string {
  return format ? text.replace(/\}\}$/, `|${format}}}`) : text;
}
