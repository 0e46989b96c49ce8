/** Where the cursor goes in a new letter. */
export type Cursor =
  | { at: "end" }
  /** `mark` is its spelling, with two question marks or three. */
  | { at: "stop"; mark: string }
  /** So many paragraphs below the first one that holds `text`. */
  | { at: "below"; text: string; paragraphs: number };

/**
 * What a document remembers, in custom properties that travel with the file.
 * They hold ids, not numbers or names, so they tell a recipient nothing.
 */
export interface Memory {
  matterId?: string;
  addressId?: string;
  /** The recipient's key in the matter, since one address can have several roles. */
  party?: string;
  /** The key of the party whose subject lines were printed in place of the recipient's. */
  subjectParty?: string;
  /** `x` where the call reversed the title. */
  reversed?: string;
  /** Set in the letters that we made. */
  letterhead?: string;
  /** Set in a letterhead that is open for editing. */
  editsLetterhead?: string;
  /** For a letter that opens in a window of its own, where nobody has placed the cursor yet. */
  cursor?: string;
}

export const MEMORY_PREFIX = "Kanzleistern.";
const KEYS: (keyof Memory)[] = [
  "matterId",
  "addressId",
  "party",
  "subjectParty",
  "reversed",
  "letterhead",
  "editsLetterhead",
  "cursor",
];

export function memoryToProperties(memory: Memory): Record<string, string> {
  return Object.fromEntries(KEYS.flatMap((key) => (memory[key] ? [[MEMORY_PREFIX + key, memory[key]]] : [])));
}

/** Word compares property names without letter case. */
export function memoryFromProperties(properties: { key: string; value: unknown }[]): Memory {
  const values = new Map(properties.map(({ key, value }) => [key.toLowerCase(), String(value)]));
  return Object.fromEntries(
    KEYS.flatMap((key) => {
      const value = values.get((MEMORY_PREFIX + key).toLowerCase());
      return value ? [[key, value]] : [];
    }),
  );
}

export function writeCursor(cursor: Cursor): string {
  if (cursor.at === "below") return `${cursor.paragraphs} ${cursor.text}`;
  return cursor.at === "stop" ? cursor.mark : cursor.at;
}

export function readCursor(stored: string): Cursor {
  const [, paragraphs, text] = /^(\d) (.+)$/.exec(stored) ?? [];
  if (text) return { at: "below", text, paragraphs: Number(paragraphs) };
  return stored.startsWith("?") ? { at: "stop", mark: stored } : { at: "end" };
}
