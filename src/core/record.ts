import * as z from "zod/mini";

/** Building blocks of the stored records. Missing fields get a default, so new fields need no migration. */
export const text = z._default(z.string(), "");
export const flag = z._default(z.boolean(), false);
export const isoDate = z.optional(z.iso.date());

export function listOf<T extends z.ZodMiniType>(item: T): z.ZodMiniDefault<z.ZodMiniArray<T>> {
  return z._default(z.array(item), () => []);
}

/** Records are loose objects: fields that a newer release added survive a write by this one. */
export const recordFields = {
  id: z.string().check(z.minLength(1)),
  format: z._default(z.int(), 1),
  /** A deleted record stays as a tombstone, so that every cache hears of it and a colleague's edit is not lost. */
  deleted: z.optional(z.literal(true)),
};

export function newId(): string {
  return crypto.randomUUID();
}
