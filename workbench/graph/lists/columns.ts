import { randomUUID } from "node:crypto";
import * as z from "zod/mini";
import { invalid, nameTaken } from "../errors";
import type { Column, ListState } from "../tenant";
import { guidOf } from "../users";

export const SINGLE_LINE_LENGTH = 255;
const MAX_INDEXES = 20;

const flag = z.optional(z.boolean());
export const columnChangeSchema = z.strictObject({
  displayName: z.optional(z.string()),
  description: z.optional(z.string()),
  indexed: flag,
  enforceUniqueValues: flag,
  required: flag,
  hidden: flag,
});

export const columnSchema = z.strictObject({
  ...columnChangeSchema.shape,
  // SharePoint would escape or cut any other name, and the client would then miss its column.
  name: z.string().check(z.regex(/^[A-Za-z]\w{0,31}$/)),
  text: z.optional(
    z.strictObject({
      allowMultipleLines: flag,
      appendChangesToExistingText: z.optional(z.literal(false)),
      linesForEditing: z.optional(z.int()),
      maxLength: z.optional(z.int().check(z.positive(), z.maximum(SINGLE_LINE_LENGTH))),
      textType: z.optional(z.literal("plain")),
    }),
  ),
  boolean: z.optional(z.strictObject({})),
  number: z.optional(
    z.strictObject({
      decimalPlaces: z.optional(z.enum(["automatic", "none", "one", "two", "three", "four", "five"])),
      minimum: z.optional(z.number()),
      maximum: z.optional(z.number()),
    }),
  ),
});

const DEFAULTS = {
  indexed: false,
  enforceUniqueValues: false,
  required: false,
  hidden: false,
  readOnly: false,
};

export const COLUMN_PROPERTIES = ["id", "readOnly", "dateTime", ...Object.keys(columnSchema.shape)];

export const BUILT_IN_COLUMNS: Column[] = [
  { name: "Title", text: { allowMultipleLines: false, maxLength: SINGLE_LINE_LENGTH } },
  { name: "Modified", readOnly: true, dateTime: { format: "dateTime" } },
  { name: "Created", readOnly: true, dateTime: { format: "dateTime" } },
].map((column) => ({ ...DEFAULTS, id: guidOf(column.name), displayName: column.name, ...column }));

export function columnNamed(list: ListState, name: string): Column {
  return list.columns.find((column) => column.name === name) ?? invalid(`The list has no column '${name}'.`);
}

export function newColumn(existing: Column[], given: z.infer<typeof columnSchema>): Column {
  const { name } = given;
  if (["id", ...existing.map((column) => column.name.toLowerCase())].includes(name.toLowerCase()))
    nameTaken(name);
  if ([given.text, given.boolean, given.number].filter(Boolean).length !== 1)
    invalid(`The column '${name}' needs exactly one of text, boolean and number.`);
  const column = { ...DEFAULTS, id: randomUUID(), displayName: name, ...given };
  checkIndexes([...existing, column]);
  return column;
}

export function checkIndexes(columns: Column[]): void {
  for (const { name, indexed, enforceUniqueValues, text, boolean, readOnly } of columns) {
    if (indexed && text?.allowMultipleLines) invalid(`The multi-line column '${name}' cannot be indexed.`);
    if (enforceUniqueValues && (boolean || readOnly)) invalid(`The column '${name}' cannot be unique.`);
    if (enforceUniqueValues && !indexed) invalid(`The unique column '${name}' must be indexed.`);
  }
  if (columns.filter(({ indexed }) => indexed).length > MAX_INDEXES)
    invalid(`A list has at most ${MAX_INDEXES} indexes.`);
}
