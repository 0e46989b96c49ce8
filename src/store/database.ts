import { Dexie, type Table } from "dexie";
import type { Address } from "../core/addresses/address";
import type { Block, Letterhead } from "../core/firm/firm";
import type { Staff } from "../core/firm/staff";
import { addressTerms, matterTerms, surnameKeys } from "../core/firm/terms";
import type { Matter } from "../core/matters/matter";

/** A record beside the keys by which it is found, which are derived from it. */
export interface Row<T extends { id: string; number: unknown }> {
  id: string;
  number: T["number"];
  terms: string[];
  record: T;
}

interface Entry {
  key: string;
  value: unknown;
}

export interface Database extends Dexie {
  addresses: Table<Row<Address> & { surnames: string[] }, string>;
  matters: Table<Row<Matter>, string>;
  staff: Table<Staff, string>;
  letterheads: Table<Letterhead, number>;
  blocks: Table<Block, string>;
  settings: Table<Entry, string>;
  /** What this browser remembers for itself, such as the last matter. */
  local: Table<Entry, string>;
}

export function openDatabase(name: string): Database {
  const database = new Dexie(name) as Database;
  // A released version is never edited: a change is a further version with its upgrade.
  database.version(1).stores({
    addresses: "id, number, *terms, *surnames",
    matters: "id, number, *terms",
    staff: "id",
    letterheads: "number",
    blocks: "name",
    settings: "key",
    local: "key",
  });
  return database;
}

export function addressRow(record: Address): Row<Address> & { surnames: string[] } {
  const { id, number } = record;
  return { id, number, terms: addressTerms(record), surnames: surnameKeys(record), record };
}

export function matterRow(record: Matter): Row<Matter> {
  return { id: record.id, number: record.number, terms: matterTerms(record), record };
}
