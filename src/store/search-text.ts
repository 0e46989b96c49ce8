// The text in which the search looks: a line a record, made of its terms, a carriage return and its id.

const [ID, END] = ["\r", "\n"];
const INITIALS = "abcdefghijklmnopqrstuvwxyz0123456789~=@";

/** Where two runs of characters begin that folded text does not have, or too seldom to matter. */
export const PLACES = { anywhere: 0x80, name: 0xa8 };
const LAST_MARK = 0xcf;
// About a fifth of these are set in a full shard.
const FILTER_BITS = 17;

/**
 * A term starts with a mark, which stands for its first character and occurs nowhere else.
 * So `indexOf` finds only starts of words, and leaps from one such mark to the next.
 */
export function marked(term: string, place: number): string {
  const initial = INITIALS.indexOf(term.charAt(0));
  return initial < 0
    ? String.fromCharCode(place + INITIALS.length) + term
    : String.fromCharCode(place + initial) + term.slice(1);
}

export function lineOf(id: string, terms: string[]): string {
  return terms.join("") + ID + id + END;
}

export function replaceLine(text: string, id: string, line: string): string {
  const at = text.indexOf(ID + id + END);
  return at < 0
    ? text + line
    : text.slice(0, text.lastIndexOf(END, at) + 1) + line + text.slice(at + id.length + 2);
}

/** Hashes every start of every term in `text`. */
function eachPrefix(text: string, visit: (bit: number) => void): void {
  for (let at = 0, hash = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (text[at] === ID) at = text.indexOf(END, at);
    else {
      hash = Math.imul((code >= PLACES.anywhere && code <= LAST_MARK ? 0 : hash) + code, 0x9e3779b1);
      visit(hash >>> (32 - FILTER_BITS));
    }
  }
}

/** A Bloom filter, by which a search passes over most of the text unread. */
export function filterOf(text: string): Uint8Array {
  const filter = new Uint8Array(2 ** FILTER_BITS / 8);
  eachPrefix(text, (bit) => (filter[bit >> 3]! |= 1 << (bit & 7)));
  return filter;
}

/** Adds to `found` the ids of the lines that have all of `patterns`, until it has `most`. */
export function scan(
  shards: { text: string; filter: Uint8Array }[],
  patterns: string[],
  found: Set<string>,
  most: number,
): void {
  const bits: number[] = [];
  eachPrefix(patterns.join(""), (bit) => bits.push(bit));
  // The longest word is likely the rarest.
  const lead = patterns.reduce(
    (longest, pattern) => (pattern.length > longest.length ? pattern : longest),
    patterns[0] ?? ID,
  );
  for (const { text, filter } of shards) {
    if (!bits.every((bit) => filter[bit >> 3]! & (1 << (bit & 7)))) continue;
    for (let at = text.indexOf(lead); at >= 0; at = text.indexOf(lead, text.indexOf(END, at))) {
      if (found.size >= most) return;
      const line = text.slice(text.lastIndexOf(END, at) + 1, text.indexOf(END, at));
      if (patterns.every((pattern) => line.includes(pattern))) found.add(line.slice(line.indexOf(ID) + 1));
    }
  }
}
