import type { Address } from "../core/addresses/address";
import { historyChange, trackedChanges } from "../core/addresses/changes";
import type { Change } from "../core/records/kinds";
import type { Database } from "./database";
import { dexieStore } from "./store";

/** The entries for changes that no form made. Without them the history would end with a value that no longer holds. */
export async function historyOf(
  database: Database,
  edits: [before: Address, after: Address][],
  why: string,
): Promise<Change[]> {
  const stamp = { at: new Date().toISOString(), by: (await dexieStore(database).user()).name, why };
  return edits.flatMap(([before, after]) => {
    const changes = trackedChanges(before, after);
    return changes.length > 0 ? [historyChange(after.id, changes, stamp)] : [];
  });
}
