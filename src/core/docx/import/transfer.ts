import type { Docx } from "../open";

/** Copying from one document into another. */
export interface Transfer {
  source: Docx;
  target: Docx;
  /**
   * Rewrites XML from the source part `from` for use in the target part `to`,
   * and copies over whatever it refers to.
   */
  adopt(xml: string, from: string, to: string): string;
}

/** Maps an id of the source to its id in the target, copying the thing itself on first use. */
export type Importer = (id: string) => string;

/** Hands out the numbers above all that `pattern` captures in `xml`. */
export function numbersAbove(xml: string, pattern: RegExp): () => string {
  let highest = 0;
  for (const match of xml.matchAll(pattern)) highest = Math.max(highest, Number(match[1]));
  return () => String(++highest);
}

/**
 * An importer that settles the new id before it copies.
 * Styles and lists refer to each other, and would otherwise be copied in an endless circle.
 */
export function importOnce(chooseId: Importer, copy?: (id: string, newId: string) => void): Importer {
  const known = new Map<string, string>();
  return (id) => {
    let newId = known.get(id);
    if (newId === undefined) {
      known.set(id, (newId = chooseId(id)));
      copy?.(id, newId);
    }
    return newId;
  };
}

/** `wanted`, or the same with a number that makes it free. The result counts as taken from then on. */
export function claimName(taken: Set<string>, wanted: string, separator = ""): string {
  let name = wanted;
  for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${wanted}${separator}${number}`;
  taken.add(name.toLowerCase());
  return name;
}
