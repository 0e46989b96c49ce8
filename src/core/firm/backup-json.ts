// Reads the JSON files of a backup, and says what is wrong with them in a way that lets someone mend it.
import type * as z from "zod/mini";
import { decodeText } from "../files/decode";
import { UserError, type Warning } from "../problems";

// Umlauts in UTF-8 that some program read as Windows-1252 and saved again.
const GARBLED = /Ã[¤¶¼Ÿ„–œ]/;
const LONGEST_VALUE = 40;

export function readJson<T>(
  files: Map<string, Uint8Array>,
  name: string,
  schema: z.ZodMiniType<T>,
  warnings: Warning[],
): T | undefined {
  const bytes = files.get(name);
  if (!bytes) return undefined;
  const text = decodeText(bytes);
  const damaged = (cause: string): UserError => new UserError(`„${name}“ ist beschädigt: ${cause}.`);
  if (text.trim() === "") throw damaged("Die Datei ist leer");
  if (GARBLED.test(text)) {
    const message =
      "Umlaute sind verstümmelt, weil die Datei einmal im falschen Zeichensatz gespeichert wurde. Bitte prüfen Sie die Namen.";
    warnings.push({ code: "garbled-text", place: name, message });
  }
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    // Engines name the position for most mistakes, but not for all.
    const position = /position (\d+)/.exec(String(error))?.[1];
    const line = position && ` (Zeile ${text.slice(0, Number(position)).split("\n").length})`;
    throw damaged(`Die Datei ist kein gültiges JSON${line ?? ""}`);
  }
  const { success, data } = schema.safeParse(value);
  if (!success) throw damaged("Das JSON hat nicht den erwarteten Aufbau");
  return data;
}

export function whyInvalid(row: unknown, issue: z.core.$ZodIssue | undefined): string {
  if (!issue?.path.length) return "Er ist kein Datensatz";
  const field = issue.path.join(".");
  const value = issue.path.reduce(
    (owner, key) => (owner as Record<PropertyKey, unknown> | undefined)?.[key],
    row,
  );
  if (value === undefined) return `„${field}“ fehlt`;
  const hint = issue.code === "invalid_format" && issue.format === "date" ? "; erwartet wird JJJJ-MM-TT" : "";
  return `„${field}“ hat den ungültigen Wert ${JSON.stringify(value).slice(0, LONGEST_VALUE)}${hint}`;
}
