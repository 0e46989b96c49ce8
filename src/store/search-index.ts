// Search reads plain text that is stored in shards and held in memory. Unlike an inverted index it needs no
// building when a pane starts, and it spares IndexedDB a million index entries.
import {
  addressNameTerms,
  addressTerms,
  matterNameTerms,
  matterTerms,
  surnameKeys,
} from "../core/firm/terms";
import { linksOf, type Records } from "../core/records/kinds";
import type { Database, Row, Shard } from "./database";
import { filterOf, lineOf, marked, PLACES, replaceLine, scan } from "./search-text";

const SHARD_SIZE = 500;
// Each takes a moment to read, in which the pane does not answer.
const SHARDS_AT_ONCE = 40;

type Draft = Pick<Shard, "id" | "size" | "text">;

export const surnameTerm = (key: string): string => `=${key}=`;
/** The end of an id narrows the search enough. The caller checks the hits. */
export const linkTerm = (id: string): string => `@${id.slice(-10).toLowerCase().replace(/\s/g, "")}@`;

function termsOf({ kind, data }: Row): [names: string[], all: string[]] {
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

/** A tombstone has none. */
function lineFor(row: Row): string {
  if (!row.key) return "";
  const [names, all] = termsOf(row);
  return lineOf(row.id, [
    ...names.map((term) => marked(term, PLACES.name)),
    ...[...new Set(all)].map((term) => marked(term, PLACES.anywhere)),
  ]);
}

/** Brings the index into line with `rows`, and sets their `shard`. Part of the transaction that stores them. */
export async function indexRows({ shards }: Database, rows: Row[]): Promise<void> {
  const changed = new Map<string, Draft>();
  const filling = new Map<string, Draft>();
  for (const row of rows) {
    const shard = row.shard ? (changed.get(row.shard) ?? (await shards.get(row.shard))) : undefined;
    if (shard) changed.set(shard.id, { ...shard, text: replaceLine(shard.text, row.id, lineFor(row)) });
    else if (row.key) {
      const last = filling.get(row.kind) ?? (await shards.where("id").startsWith(`${row.kind} `).last());
      const open = withRoom(row.kind, last && (changed.get(last.id) ?? last));
      row.shard = open.id;
      changed.set(open.id, { ...open, size: open.size + 1, text: open.text + lineFor(row) });
      filling.set(row.kind, open);
    }
  }
  if (changed.size > 0) await putShards(shards, [...changed.values()]);
}

function withRoom(kind: string, last: Draft | undefined): Draft {
  if (last && last.size < SHARD_SIZE) return last;
  const number = last ? Number(last.id.slice(kind.length)) + 1 : 0;
  return { id: `${kind} ${String(number).padStart(6, "0")}`, size: 0, text: "" };
}

async function putShards(shards: Database["shards"], changed: Draft[]): Promise<void> {
  const last = (await shards.orderBy("stamp").lastKey()) ?? 0;
  await shards.bulkPut(
    changed.map((shard, index) => ({
      ...shard,
      filter: filterOf(shard.text),
      stamp: Number(last) + 1 + index,
    })),
  );
}

/** The shards stay, empty, so that other windows notice. */
export async function clearIndex({ shards }: Database): Promise<void> {
  const ids = await shards.toCollection().primaryKeys();
  await putShards(
    shards,
    ids.map((id) => ({ id, size: 0, text: "" })),
  );
}

export class SearchIndex {
  private readonly shards = new Map<string, Shard>();
  private stamp = 0;
  private loading: Promise<void> | undefined;

  constructor(private readonly database: Database) {}

  /** The ids of the records that have a term starting with each word. Those with the first word in their name lead. */
  async find(kind: string, words: string[], most: number): Promise<string[]> {
    await this.load();
    const shards = [...this.shards.keys()]
      .filter((id) => id.startsWith(`${kind} `))
      .sort()
      .map((id) => this.shards.get(id)!);
    const patterns = words.filter(Boolean).map((word) => marked(word, PLACES.anywhere));
    const found = new Set<string>();
    if (words[0]) scan(shards, patterns.with(0, marked(words[0], PLACES.name)), found, most);
    scan(shards, patterns, found, most);
    return [...found];
  }

  /** Fetches the shards that any window has changed. One that is under way may have begun before the change. */
  private load(): Promise<void> {
    const before = this.loading?.catch(() => undefined) ?? Promise.resolve();
    return (this.loading = before.then(() => this.catchUp()));
  }

  private async catchUp(): Promise<void> {
    const fresh = await this.database.shards.where("stamp").above(this.stamp).limit(SHARDS_AT_ONCE).toArray();
    for (const shard of fresh) this.shards.set(shard.id, shard);
    this.stamp = fresh.at(-1)?.stamp ?? this.stamp;
    if (fresh.length === SHARDS_AT_ONCE) await this.catchUp();
  }
}
