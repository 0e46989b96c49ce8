import { crc32 } from "../files/crc32";
import type { AnyRecord } from "../records/kinds";

const encoder = new TextEncoder();
const NO_CONTENT = ["format", "importChecksum"];

/** In a fixed order and without empty fields, so that neither the sync nor a new field's default looks like an edit. */
function canonical(value: unknown): string {
  if (typeof value !== "object" || !value) return value ? JSON.stringify(value) : "";
  const fields: string[] = [];
  for (const [key, inner] of Object.entries(value)) {
    const content = NO_CONTENT.includes(key) ? "" : canonical(inner);
    if (content) fields.push(`${key}(${content})`);
  }
  return fields.sort().join();
}

const checksumOf = (record: AnyRecord): number => crc32(encoder.encode(canonical(record)));

/** Marks a record as created by an import, in a way that shows any later edit. */
export function stamped<R extends AnyRecord>(record: R, importId: string): R {
  const marked = { ...record, importId };
  return { ...marked, importChecksum: checksumOf(marked) };
}

export function isEdited(record: AnyRecord): boolean {
  return record.importChecksum !== checksumOf(record);
}
