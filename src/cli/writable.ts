import type { Database } from "../store/database";
import { seedSample } from "../store/sample";
import { dexieStore, type Store } from "../store/store";
import { localData } from "./environment";
import { memoryDatabase } from "./memory-database";
import type { CommonOptions } from "./output";
import { connected, send, tenantOf } from "./tenant";

export interface Writable {
  store: Store;
  database: Database;
  /** Sends the changes to the firm's site. Absent without `--config`, where they stay in memory. */
  send?: () => Promise<void>;
}

/** The whole store, for commands that need more than a letter does. */
export async function writable(options: CommonOptions): Promise<Writable> {
  if (options.config !== undefined) {
    const tenant = await connected(tenantOf(options));
    return { store: tenant.store, database: tenant.cloud.database, send: () => send(tenant) };
  }
  const database = memoryDatabase();
  await seedSample(database, localData(options));
  return { store: dexieStore(database), database };
}
