// Search reads plain text that is held in memory, a line a record. For 100,000 addresses that is a tenth of the
// size of an inverted index, loads at once, and spares IndexedDB a million index entries.
import {
  addressNameTerms,
  addressTerms,
  matterNameTerms,
  matterTerms,
  surnameKeys,
} from "../core/firm/terms";
import { linksOf, type Records } from "../core/records/kinds";
import type { Database, Row, Shard } from "./database";

const SHARD_SIZE = 500;
// A line is: name terms, tab, other terms, carriage return, id, line feed.
const [OTHERS, ID, END] = ["\t", "\r", "\n"];

/** A term's first character is one that occurs nowhere else, so `indexOf` finds starts of words, and finds them fast. */
function marked(term: string): string {
  const first = term.charAt(0);
  if (first >= "a" && first <= "z") return first.toUpperCase() + term.slice(1);
  if (first >= "0" && first <= "9") return String.fromCharCode(0x10 + Number(first)) + term.slice(1);
  return "~=@".includes(first) ? term : `^${term}`;
}

export const surnameTerm = (key: string): string => `=${key}=`;
/** The end of an id narrows the search enough. The caller checks the hits. */
export const linkTerm = (id: string): string => `@${id.slice(-10).toLowerCase().replace(/\s/g, "")}@`;

function termsOf({ kind, data }: Row): [names: string[], others: string[]] {
  const links = linksOf(data).map(linkTerm);
  if (kind === "matter")
    return [
      matterNameTerms(data as Records["matter"]),
      [...matterTerms(data as Records["matter"]), ...links],
    ];
  if (kind !== "address") return [[], links];
  const address = data as Records["address"];
  return [
    addressNameTerms(address),
    [...addressTerms(address), ...surnameKeys(address).map(surnameTerm), ...links],
  ];
}

function lineOf(row: Row): string {
  const [names, all] = termsOf(row);
  const others = [...new Set(all)].filter((term) => !names.includes(term));
  return names.map(marked).join("") + OTHERS + others.map(marked).join("") + ID + row.id + END;
}

/** Brings the index into line with `rows`, and sets their `shard`. Part of the transaction that stores them. */
export async function indexRows({ shards }: Database, rows: Row[]): Promise<void> {
  const changed = new Map<string, Shard>();
  const filling = new Map<string, Shard>();
  for (const row of rows) {
    const shard = row.shard ? (changed.get(row.shard) ?? (await shards.get(row.shard))) : undefined;
    if (shard) changed.set(shard.id, { ...shard, text: replaceLine(shard.text, row) });
    else if (row.key) {
      const last = filling.get(row.kind) ?? (await shards.where("id").startsWith(`${row.kind} `).last());
      const open = withRoom(row.kind, last && (changed.get(last.id) ?? last));
      row.shard = open.id;
      changed.set(open.id, { ...open, size: open.size + 1, text: open.text + lineOf(row) });
      filling.set(row.kind, open);
    }
  }
  if (changed.size > 0) await putShards(shards, [...changed.values()]);
}

function withRoom(kind: string, last: Shard | undefined): Shard {
  if (last && last.size < SHARD_SIZE) return last;
  const number = last ? Number(last.id.slice(kind.length)) + 1 : 0;
  return { id: `${kind} ${String(number).padStart(6, "0")}`, stamp: 0, size: 0, text: "" };
}

function replaceLine(text: string, row: Row): string {
  const line = row.key ? lineOf(row) : "";
  const at = text.indexOf(ID + row.id + END);
  if (at < 0) return text + line;
  return text.slice(0, text.lastIndexOf(END, at) + 1) + line + text.slice(at + row.id.length + 2);
}

async function putShards(shards: Database["shards"], changed: Shard[]): Promise<void> {
  const stamp = (Number(await shards.orderBy("stamp").lastKey()) || 0) + 1;
  await shards.bulkPut(changed.map((shard) => ({ ...shard, stamp })));
}

/** The shards stay, empty, so that other windows notice. */
export async function clearIndex({ shards }: Database): Promise<void> {
  const ids = await shards.toCollection().primaryKeys();
  await putShards(
    shards,
    ids.map((id) => ({ id, stamp: 0, size: 0, text: "" })),
  );
}

export class SearchIndex {
  private texts = new Map<string, string>();
  private stamp = 0;
  private loading: Promise<void> = Promise.resolve();

  constructor(private readonly database: Database) {}

  /** The ids of the records that have a term starting with each word. Those with the first word in their name lead. */
  async find(kind: string, words: string[], most: number): Promise<string[]> {
    await (this.loading = this.loading.catch(() => undefined).then(() => this.catchUp()));
    const patterns = words.filter(Boolean).map(marked);
    const [inName, elsewhere]: [string[], string[]] = [[], []];
    for (const [id, text] of this.texts) {
      if (inName.length >= most) break;
      if (id.startsWith(`${kind} `))
        scan(
          text,
          patterns,
          (isName, found) => void (isName ? inName : elsewhere.length < most ? elsewhere : []).push(found),
        );
    }
    return [...inName, ...elsewhere].slice(0, most);
  }

  private async catchUp(): Promise<void> {
    const fresh = await this.database.shards.where("stamp").above(this.stamp).toArray();
    if (fresh.length === 0) return;
    const texts = new Map([...this.texts, ...fresh.map(({ id, text }): [string, string] => [id, text])]);
    this.texts = new Map([...texts].sort(([a], [b]) => (a < b ? -1 : 1)));
    this.stamp = Math.max(...fresh.map(({ stamp }) => stamp));
  }
}

function scan(text: string, patterns: string[], hit: (isName: boolean, id: string) => void): void {
  // The longest word is likely the rarest.
  const lead = patterns.reduce(
    (longest, pattern) => (pattern.length > longest.length ? pattern : longest),
    patterns[0] ?? OTHERS,
  );
  for (let at = text.indexOf(lead); at >= 0;) {
    const [start, end] = [text.lastIndexOf(END, at) + 1, text.indexOf(END, at)];
    const idAt = text.indexOf(ID, start);
    const terms = text.slice(start, idAt);
    if (patterns.every((pattern) => terms.includes(pattern)))
      hit(terms.indexOf(patterns[0] ?? "") < terms.indexOf(OTHERS), text.slice(idAt + 1, end));
    at = text.indexOf(lead, end);
  }
}
