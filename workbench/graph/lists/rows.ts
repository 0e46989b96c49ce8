import { Feed, type Tracked } from "../feed";

export type Value = string | number | boolean;

export interface Row extends Tracked {
  version: number;
  created: string;
  modified: string;
  author: string;
  editor: string;
  /** Empty columns are absent. */
  values: Record<string, Value>;
}

/** SharePoint compares text without regard to case. */
export function keyOf(value: Value): string {
  return String(value).toLowerCase();
}

/** The rows of one list. Their ids count from 1 and are never used again. */
export class Rows {
  readonly feed: Feed<Row>;
  /** For each unique column that was asked about: the id of the row that last took a value. */
  private readonly holders = new Map<string, Map<string, string>>();

  constructor(dataDir: string | undefined, listId: string) {
    this.feed = new Feed(dataDir, `rows-${listId}`);
  }

  get(id: string): Row | undefined {
    const row = this.feed.get(id);
    return row?.deleted ? undefined : row;
  }

  *after(id: number): Generator<Row> {
    for (let next = id + 1; next <= this.feed.size; next++) {
      const row = this.get(String(next));
      if (row) yield row;
    }
  }

  put(states: Omit<Row, "change">[]): Row[] {
    const rows = this.feed.put(states);
    for (const [column, index] of this.holders) enter(index, column, rows);
    return rows;
  }

  /** The row that has this value in a unique column. */
  holderOf(column: string, value: Value): Row | undefined {
    const index = this.holders.get(column) ?? enter(new Map(), column, this.feed.living());
    this.holders.set(column, index);
    const row = this.get(index.get(keyOf(value)) ?? "");
    const current = row?.values[column];
    return current !== undefined && keyOf(current) === keyOf(value) ? row : undefined;
  }
}

function enter(index: Map<string, string>, column: string, rows: Row[]): Map<string, string> {
  for (const { id, values } of rows) if (values[column] !== undefined) index.set(keyOf(values[column]), id);
  return index;
}
