import * as z from "zod/mini";
import { listOf, recordFields, text } from "../record";

/** The report of an import. What it created carries its id, and so can be taken back. */
export const importSchema = z.looseObject({
  ...recordFields,
  /** An ISO instant. */
  at: z.string(),
  by: text,
  source: text,
  created: z._default(z.int(), 0),
  skipped: z._default(z.int(), 0),
  /** What it set out to create. More than `created` if it was cut short. */
  planned: z._default(z.int(), 0),
  /** How many an undo has deleted. */
  undone: z.optional(z.int()),
  warnings: listOf(z.string()),
});

/** Which column of a table goes to which field, by the column's heading. */
export const mappingSchema = z.looseObject({
  ...recordFields,
  name: z.string(),
  columns: z.record(z.string(), z.string()),
});
