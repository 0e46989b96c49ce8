import type { Field } from "../fields/field";
import { FORMATS, isFormat, type Format } from "../fields/formats";
import { NUMBERED } from "../fields/numbered";
import { findField, listFields } from "../fields/table";
import type { Warning } from "../problems";
import type { Settings } from "../settings/declarations";
import { fold } from "../text/fold";
import { nearest } from "../text/nearest";
import type { Token } from "./syntax";

export type FieldToken = Extract<Token, { kind: "named" | "numbered" }>;
export type Lookup = { field: Field; formats: Format[] } | { problem: Warning };

/** The field that a placeholder means, in whichever spelling. */
export function lookUp(token: FieldToken, settings: Settings): Lookup {
  if (token.kind === "named") return readExpression(token.expression, settings);
  const expression = settings.placeholderMap[token.code] ?? NUMBERED[token.code];
  if (expression) return readExpression(expression.replace(/^\{\{|\}\}$/g, ""), settings);
  const message = `Die Nummer „${token.code}“ ist unbekannt. In den Einstellungen lässt sie sich einem Feld zuordnen.`;
  return { problem: { code: "unknown-placeholder", message } };
}

/** A forgotten group is likelier than a slip, and a party's number stays as typed. */
function nearestField(name: string, settings: Settings): string | undefined {
  const names = listFields(settings).map((field) => field.name);
  const [, group = "", position = "", rest = ""] = /^([^\d.]*)(\d*)(.*)$/s.exec(fold(name)) ?? [];
  const guess =
    names.find((known) => known.endsWith(`.${fold(name)}`)) ??
    nearest(group + rest, names, (known) => known)[0];
  const numbered = guess?.replace(".", `${position}.`);
  return numbered && findField(numbered, settings) ? numbered : guess;
}

export function readExpression(expression: string, settings: Settings): Lookup {
  const [name = "", ...rest] = expression.split("|").map((part) => part.trim());
  const field = findField(name, settings);
  if (!field) {
    const guess = nearestField(name, settings);
    const hint = guess ? ` Meinten Sie „{{${guess}}}“?` : "";
    return {
      problem: {
        code: "unknown-placeholder",
        message: `Den Platzhalter „{{${name}}}“ gibt es nicht.${hint}`,
      },
    };
  }
  const formats = rest.map(fold);
  if (formats.every(isFormat)) return { field, formats };
  const message = `„{{${expression}}}“ nennt ein unbekanntes Format. Möglich sind: ${Object.keys(FORMATS).join(", ")}.`;
  return { problem: { code: "unknown-format", message } };
}
