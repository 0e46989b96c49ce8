import { hasStatus } from "../../graph/errors";
import type { Tree } from "../../graph/library";
import { readLocal, writeLocal } from "../database";
import { absorbListed, forgetItems } from "./absorb";
import { loadSnapshot } from "./snapshot";
import type { Sync } from "./sync";

// `Modified` and the snapshot's own view may both lag behind the clock.
const MARGIN = 10 * 60_000;

/** Fetches what has changed in the list, and gives the number of rows. The outbox is never touched by starting afresh. */
export async function pullRecords(sync: Sync, tree: Tree): Promise<number> {
  const known = await readLocal(sync.database, "listDelta");
  try {
    if (known) return await followDelta(sync, known);
  } catch (error) {
    // 410 is the usual answer to a token that is too old, and 400 to one that Graph cannot read.
    if (!hasStatus(error, 400, 410)) throw error;
    await writeLocal(sync.database, "listDelta", undefined);
  }
  return followDelta(sync, await startFromSnapshot(sync, tree));
}

/** Each page is remembered, so that a long first sync goes on where it broke off. */
async function followDelta(sync: Sync, from: string | undefined): Promise<number> {
  const { database, list } = sync;
  let news = 0;
  for await (const { rows, removed, next } of list.delta(from)) {
    if (rows.length > 0) news += await absorbListed(sync, rows);
    if (removed.length > 0) await forgetItems(database, removed);
    await writeLocal(database, "listDelta", next);
  }
  return news;
}

/** Gives the place from which delta goes on, or nothing if it has to read the whole list. */
async function startFromSnapshot(sync: Sync, tree: Tree): Promise<string | undefined> {
  const snapshot = await loadSnapshot(sync, tree);
  if (!snapshot) return undefined;
  // First the place, then the gap: what changes in between comes twice, which is harmless.
  const latest = await sync.list.latest();
  try {
    const since = new Date(Date.parse(snapshot.began) - MARGIN).toISOString();
    for await (const rows of sync.list.modifiedSince(since)) await absorbListed(sync, rows);
    return latest;
  } catch (error) {
    // Too many rows have changed since. SharePoint says so in several ways.
    if (hasStatus(error, 400, 422, 429, 500, 501, 503)) return undefined;
    throw error;
  }
}
