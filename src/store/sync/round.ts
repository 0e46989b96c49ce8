import { tolerating } from "../../graph/errors";
import type { Tree } from "../../graph/library";
import { readLocal, writeLocal } from "../database";
import { pullFiles, pushFiles } from "./files";
import { pullRecords } from "./pull";
import { pushRecords } from "./push";
import { relinkMerged } from "./relink";
import { snapshotsIn, writeSnapshot } from "./snapshot";
import type { Sync } from "./sync";

// Well below the 5,000 rows that a first sync can fetch on top of a snapshot.
const MOST_DRIFT = 1500;

/**
 * Fetches and sends until the outbox is empty. It may break off at any point, and the next round goes on from there.
 * An idle one is one request to the library and one to the list.
 */
export async function syncRound(sync: Sync, mayWriteSnapshot: () => Promise<boolean>): Promise<void> {
  const tree = await pullFiles(sync);
  let changed = 0;
  for (let more = true; more;) {
    changed += await pullRecords(sync, tree);
    await relinkMerged(sync.database);
    const pushed = await pushRecords(sync);
    changed += pushed.written;
    more = pushed.more;
  }
  if (await pushFiles(sync)) {
    await pullFiles(sync);
    await pushFiles(sync);
  }
  const drift = await noteDrift(sync, tree, changed);
  if (drift > MOST_DRIFT && (await mayWriteSnapshot())) {
    await writeSnapshot(sync, tree, () => pullRecords(sync, tree)).catch(tolerating(403));
    await writeLocal(sync.database, "drift", { snapshot: snapshotsIn(tree)[0]?.folder, rows: 0 });
  }
}

/** Counts the rows that have changed since the newest snapshot. A colleague's new snapshot starts the count again. */
async function noteDrift({ database }: Sync, tree: Tree, changed: number): Promise<number> {
  const snapshot = snapshotsIn(tree)[0]?.folder;
  const old = (await readLocal(database, "drift")) ?? { snapshot, rows: 0 };
  const rows = old.snapshot === snapshot ? old.rows + changed : 0;
  await writeLocal(database, "drift", { snapshot, rows });
  return rows;
}
