import { openDocx } from "../docx/open";
import type { Warning } from "../problems";
import { nearest } from "../text/nearest";
import { fillDocument } from "./fill-document";
import type { Filler, Replacement } from "./fill-paragraph";

// Each guess compares with every name. So many misses are no slips of the fingers but the wrong values.
const MOST_GUESSES = 20;

/**
 * Fills the `{{name}}` placeholders of a DOCX or DOTX, and content controls tagged with a name, in every story.
 * Values are always text. A name without a value becomes the stop mark `??` and gives a warning;
 * an unclosed placeholder stays as it is and gives one too.
 *
 * @throws an error with a German message if `bytes` is no readable Word document
 */
export function fillDocx(
  bytes: Uint8Array,
  values: Record<string, string>,
): { bytes: Uint8Array; warnings: Warning[] } {
  const docx = openDocx(bytes);
  const { warnings } = fillDocument(docx, valueFiller(values));
  return { bytes: docx.parts.toBytes(), warnings };
}

function valueFiller(values: Record<string, string>): Filler {
  // Callers in plain JavaScript pass numbers and nulls as well.
  const valueOf = (name: string): string | undefined =>
    Object.hasOwn(values, name) ? values[name]?.toString() : undefined;
  const missing = new Map<string, Replacement>();
  return {
    dialect: "named",
    bookmark: () => undefined,
    control: (tag) => (valueOf(tag) === undefined ? undefined : `{{${tag}}}`),
    replace(token) {
      if (token.kind !== "named") return undefined;
      const value = valueOf(token.expression);
      if (value !== undefined) return { content: [value] };
      if (!missing.has(token.expression)) {
        const known = missing.size < MOST_GUESSES ? Object.keys(values) : [];
        missing.set(token.expression, missingValue(token.expression, known));
      }
      return missing.get(token.expression);
    },
  };
}

function missingValue(name: string, known: string[]): Replacement {
  const [guess] = nearest(
    name,
    known.filter((other) => other !== name),
    (other) => other,
  );
  const message = `Für „{{${name}}}“ fehlt ein Wert.${guess ? ` Meinten Sie „{{${guess}}}“?` : ""}`;
  return { content: [{ stop: name }], warning: { code: "missing-value", message } };
}
