import * as z from "zod/mini";
import { listOf, recordFields, text } from "../record";

/** One change to an address's postal or bank data. It is a record of its own, so that an address never outgrows its row. */
export const historySchema = z.looseObject({
  ...recordFields,
  addressId: z.string(),
  /** An ISO instant. */
  at: z.string(),
  by: text,
  why: text,
  changes: listOf(z.looseObject({ field: z.string(), from: text, to: text })),
});
export type HistoryEntry = z.infer<typeof historySchema>;
