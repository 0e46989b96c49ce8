import type { FillContext } from "../fields/context";
import type { Field } from "../fields/field";
import { formatValue, type Format } from "../fields/formats";
import { BOOKMARKS } from "../fields/numbered";
import { describeField, findField } from "../fields/table";
import type { Settings } from "../settings/declarations";
import { fold } from "../text/fold";
import type { Inline } from "../text/inline";
import { replaceEnding } from "./endings";
import type { Filler, Replacement } from "./fill-paragraph";
import { lookUp, type FieldToken } from "./lookup";
import { looksLikeMarkup, type Dialect } from "./syntax";

/** Fills from the firm's records. */
export function contextFiller(context: FillContext, dialect: Dialect): Filler {
  return {
    dialect,
    ...fieldSlots(context.settings),
    replace(token, text) {
      switch (token.kind) {
        case "named":
        case "numbered":
          return withOneFullStop(replaceField(token, context), text.slice(token.to, token.to + 2));
        case "ending":
          return replaceEnding(token, text, context.file);
        case "control":
          return {
            content: [],
            removesLine: context.settings.removeControlParagraph ? "ifBlank" : undefined,
          };
        default:
          return undefined;
      }
    },
  };
}

export function fieldSlots(settings: Settings): Pick<Filler, "bookmark" | "control"> {
  return {
    bookmark(name) {
      const field = Object.entries(BOOKMARKS).find(([known]) => fold(known) === fold(name))?.[1];
      return field && `{{${field}}}`;
    },
    control(tag) {
      const expression = tag.replace(/^\{\{|\}\}$/g, "");
      return findField(expression.replace(/\|.*/, ""), settings) && `{{${expression}}}`;
    },
  };
}

/** Marks data that would otherwise pass for a placeholder or a stop mark once it is in a document. */
export function asData(inline: Inline): Inline {
  return typeof inline === "string" && looksLikeMarkup(inline) ? { literal: inline } : inline;
}

function replaceField(token: FieldToken, context: FillContext): Replacement {
  const found = lookUp(token, context.settings);
  const replacement: Replacement =
    "problem" in found
      ? { content: [{ stop: `Unbekannt: ${token.source}` }], warning: found.problem }
      : fieldValue(found.field, found.formats, context);
  const hasSpace = token.kind === "numbered" && token.space && replacement.content.length > 0;
  return hasSpace ? { ...replacement, content: [" ", ...replacement.content] } : replacement;
}

/** A sentence that ends in "e. V." or "u. a." gets no second full stop. */
function withOneFullStop(replacement: Replacement, following: string): Replacement {
  const last = replacement.content.at(-1);
  if (typeof last !== "string" || !/\p{L}\.$/u.test(last) || !/^\.\s?$/.test(following)) return replacement;
  return { ...replacement, content: [...replacement.content.slice(0, -1), last.slice(0, -1)] };
}

function fieldValue(field: Field, formats: Format[], context: FillContext): Replacement {
  const content = formatValue(field.read(context), formats);
  if (content.length > 0) return { content: content.map(asData) };
  if (formats.includes("optional")) return { content, removesLine: "withLabel" };

  const { emptyPlaceholders, removeEmptySubjectLines } = context.settings;
  const rule = field.whenEmpty(context);
  if (rule === "normal" || (rule === "subject" && removeEmptySubjectLines))
    return { content, removesLine: "ifBlank" };
  return { content: rule === "stop" || emptyPlaceholders === "stop" ? [{ stop: describeField(field) }] : [] };
}
