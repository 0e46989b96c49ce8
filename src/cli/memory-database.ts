import { IDBFactory, IDBKeyRange } from "fake-indexeddb";
import { openDatabase, type Database } from "../store/database";

/** The command line runs the panes' own store and sync, and leaves none of the firm's data on the disk. */
export function memoryDatabase(): Database {
  return openDatabase("kanzleistern", { indexedDB: new IDBFactory(), IDBKeyRange });
}
