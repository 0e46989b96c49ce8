import { mainNumber } from "../../core/matters/number";
import { newId } from "../../core/record";
import { isSame } from "../../core/records/merge";
import { BATCH_SIZE, type Reply } from "../../graph/client";
import type { GraphError } from "../../graph/errors";
import type { ListRow, Write } from "../../graph/record-list";
import { atomically, type Database, type Row, type Unsent } from "../database";
import { matterKey } from "../rows";
import { absorb, forgetItems } from "./absorb";
import { renumber } from "./renumber";
import type { Sync } from "./sync";

// As many as fit into a single-line column.
const REMEMBERED_WRITES = 19;
const WRITE_ID_LENGTH = 12;
// A record that colleagues keep changing waits for the next round.
const MOST_PASSES = 6;
// Daily work goes out at once. Only imports and restores are slowed down.
const UNPACED_WRITES = 100;
// A long import gives way now and then, so that colleagues' changes keep arriving.
const WRITES_PER_ROUND = 400;
const RECOVERABLE = [400, 403, 404, 409, 412];
// These are about the token, the service or the site, so the next write would fare no better.
const MEETS_ALL = [401, 429, 503, 504, 507];

/** By record: failures that may pass, and so are tried again in the next round. */
export type Postponed = Map<string, GraphError>;

/** Sends the outbox. Gives the number of rows written, and whether more are waiting for another round. */
export async function pushRecords(
  sync: Sync,
  postponed: Postponed,
): Promise<{ written: number; more: boolean }> {
  let [sent, written] = [0, 0];
  for (let pass = 1; pass <= MOST_PASSES; pass++) {
    for (let batch = await claim(sync.database, ""); batch; batch = await claim(sync.database, batch.last)) {
      const writes = batch.writes.filter(({ fields }) => !postponed.has(fields.RecordId));
      written += await settle(sync, writes, await sync.list.write(writes), pass === MOST_PASSES, postponed);
      if ((await sync.database.outbox.count()) > UNPACED_WRITES) await sync.pace(writes.length);
      if ((sent += writes.length) >= WRITES_PER_ROUND && written > 0) return { written, more: true };
    }
  }
  return { written, more: false };
}

/** The writes that follow the record `after`. Each is noted as sent before it leaves, since its reply may never come. */
function claim(database: Database, after: string): Promise<{ writes: Write[]; last: string } | undefined> {
  return atomically(database, async (database) => {
    const entries = await database.outbox.where("id").above(after).limit(BATCH_SIZE).toArray();
    const writes: Write[] = [];
    for (const unsent of entries.filter(({ problem }) => !problem)) {
      const row = await database.rows.get(unsent.id);
      if (!row) await database.outbox.delete(unsent.id);
      else if (!(await awaitsItsMatter(database, row))) writes.push(await noteWrite(database, row, unsent));
    }
    const last = entries.at(-1)?.id;
    return last === undefined ? undefined : { writes, last };
  });
}

/** A new sub-matter goes only when its matter's number is certain. */
async function awaitsItsMatter({ rows }: Database, { kind, data, remote }: Row): Promise<boolean> {
  if (kind !== "matter" || remote || !String(data.number).includes("-")) return false;
  const matters = await rows
    .where("key")
    .equals(matterKey(mainNumber(String(data.number))))
    .toArray();
  return matters.some((matter) => !matter.remote);
}

async function noteWrite(
  { outbox }: Database,
  { id, kind, key, data, remote }: Row,
  unsent: Unsent,
): Promise<Write> {
  const repeated = unsent.sent.find((earlier) => isSame(earlier.data, data));
  const write = repeated?.write ?? newId().slice(-WRITE_ID_LENGTH);
  if (!repeated) await outbox.put({ ...unsent, sent: [...unsent.sent, { write, data }] });
  const Writes = [write, ...(remote?.writes ?? [])].slice(0, REMEMBERED_WRITES).join(" ");
  const Revision = (remote?.revision ?? 0) + 1;
  return {
    fields: { RecordId: id, Kind: kind, NaturalKey: key ?? id, Revision, Writes, Json: JSON.stringify(data) },
    over: remote,
  };
}

async function settle(
  sync: Sync,
  writes: Write[],
  replies: Reply<ListRow>[],
  isLastPass: boolean,
  postponed: Postponed,
): Promise<number> {
  const written = replies.flatMap((reply) => (reply.ok ? [reply.body] : []));
  const withoutETag = written.filter(({ eTag }) => !eTag).map(({ itemId }) => itemId);
  await absorb(sync.database, [
    ...written.filter(({ eTag }) => eTag),
    ...(await sync.list.byItemIds(withoutETag)),
  ]);
  for (const [index, reply] of replies.entries()) {
    if (reply.ok) continue;
    if (RECOVERABLE.includes(reply.error.status))
      await recover(sync, writes[index]!, reply.error, { isLastPass, othersWritten: written.length > 0 });
    else postpone(postponed, writes[index]!, reply.error);
  }
  return written.length;
}

/** One record that SharePoint chokes on must not hold up the others. So many, and the fault is not theirs. */
function postpone(postponed: Postponed, { fields }: Write, error: GraphError): void {
  postponed.set(fields.RecordId, error);
  if (MEETS_ALL.includes(error.status) || postponed.size >= BATCH_SIZE) throw error;
}

/** The status does not say why a write failed: a duplicate is 400 or 409, a newer version 409 or 412. So we look. */
async function recover(
  { database, list }: Sync,
  { fields, over }: Write,
  error: GraphError,
  { isLastPass, othersWritten }: { isLastPass: boolean; othersWritten: boolean },
): Promise<void> {
  const refuse = async (): Promise<void> =>
    void (await database.outbox.update(fields.RecordId, { problem: error.message }));
  if (error.status === 403) return refuse();

  const own = await list.find("RecordId", fields.RecordId);
  if (own && own.eTag !== over?.eTag) return void (await absorb(database, [own], true));
  if (!own && over) return forgetItems(database, [over.itemId]);
  const holder = error.status === 412 ? undefined : await list.find("NaturalKey", fields.NaturalKey);
  if (holder && holder.fields.RecordId !== fields.RecordId) {
    await absorb(database, [holder]);
    // The holder may be about to give the number up, by another of our own unsent changes.
    const keeps = (await database.rows.get(holder.fields.RecordId ?? ""))?.key === fields.NaturalKey;
    if (keeps || isLastPass) await renumber(database, fields.RecordId, fields.NaturalKey);
    return;
  }
  // Another write of the batch may have freed the number just too late, which the next pass shows.
  if (error.status === 400 && !othersWritten) await refuse();
}
