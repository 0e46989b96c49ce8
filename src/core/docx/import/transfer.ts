import type { Docx } from "../open";
import { attribute, findElements } from "../xml";

/** Copying from one document into another. */
export interface Transfer {
  source: Docx;
  target: Docx;
  /**
   * Rewrites XML from the source part `from` for use in the target part `to`,
   * and copies over whatever it refers to.
   */
  adopt(xml: string, from: string, to: string): string;
  /** Runs `task` when the work in hand is done, so that references may form long chains and circles. */
  later(task: () => void): void;
}

/** Maps an id of the source to its id in the target, copying the thing itself on first use. */
export type Importer = (id: string) => string;

/** Hands out the numbers above all that `pattern` captures in `xml`. */
export function numbersAbove(xml: string, pattern: RegExp): () => string {
  let highest = 0;
  for (const match of xml.matchAll(pattern)) highest = Math.max(highest, Number(match[1]));
  return () => String(++highest);
}

/** Remembers each answer, so that what many places refer to is imported once. */
export function importOnce(importer: Importer): Importer {
  const known = new Map<string, string>();
  return (id) => {
    let newId = known.get(id);
    if (newId === undefined) known.set(id, (newId = importer(id)));
    return newId;
  };
}

/** Collects items and hands them to `write` together, because each write goes through the whole target part. */
export function inBatches<T>(transfer: Transfer, write: (items: T[]) => void): (item: T) => void {
  const waiting: T[] = [];
  return (item) => {
    if (waiting.push(item) === 1) transfer.later(() => write(waiting.splice(0)));
  };
}

/** The XML of each element called `name` in a part of the source, by its id. */
export function sourceElements(
  { source }: Transfer,
  part: string,
  name: string,
  idAttribute: string,
): Map<string | undefined, string> {
  const elements = findElements(source.parts.xml(part), name);
  return new Map(elements.map(({ tag, xml }) => [attribute(tag, idAttribute), xml]));
}

/** `wanted`, or the same with a number that makes it free. The result counts as taken from then on. */
export function claimName(taken: Set<string>, wanted: string, separator = ""): string {
  let name = wanted;
  for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${wanted}${separator}${number}`;
  taken.add(name.toLowerCase());
  return name;
}
