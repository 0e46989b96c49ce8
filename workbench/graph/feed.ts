import { Table } from "./storage";

export interface Tracked {
  id: string;
  /** The number of the change that wrote this state, counted from 1. */
  change: number;
  deleted?: true;
}

/** A table that can also be read in the order of its changes. Deleted entries stay, for delta to report. */
export class Feed<T extends Tracked> {
  private readonly table: Table<T>;
  /** Indexed by change; an entry that was changed again leaves a hole. */
  private readonly log: (T | undefined)[] = [undefined];

  constructor(
    dataDir: string | undefined,
    readonly name: string,
  ) {
    this.table = new Table(dataDir, name);
    for (const entry of this.table.all()) this.log[entry.change] = entry;
  }

  get lastChange(): number {
    return this.log.length - 1;
  }

  /** Counts deleted entries too. */
  get size(): number {
    return this.table.size;
  }

  get(id: string): T | undefined {
    return this.table.get(id);
  }

  at(change: number): T | undefined {
    return this.log[change];
  }

  /** In the order of their creation. */
  living(): T[] {
    return this.table.all().filter((entry) => !entry.deleted);
  }

  put(states: Omit<T, "change">[]): T[] {
    const entries = states.map((state, at) => ({ ...state, change: this.log.length + at }) as T);
    const outdated = entries.map(({ id }) => this.table.get(id));
    this.table.put(entries);
    for (const entry of outdated) if (entry) this.log[entry.change] = undefined;
    for (const entry of entries) this.log.push(entry);
    return entries;
  }

  putOne(state: Omit<T, "change">): T {
    return this.put([state])[0] as T;
  }
}
