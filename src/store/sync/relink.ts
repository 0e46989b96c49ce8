// One person merges two addresses while another links the one that goes. Whoever sends last moves the link.
import type { Address } from "../../core/addresses/address";
import { withAddressMoved } from "../../core/addresses/merge-plan";
import type { Matter } from "../../core/matters/matter";
import { linksOf } from "../../core/records/kinds";
import type { Database, Row } from "../database";
import { liveRecords } from "../rows";
import { saveChanges } from "../save";
import { linkTerm, SearchIndex } from "../search-index";

// A larger outbox is an import, and reading it in every round would slow that down.
const MOST_UNSENT = 2000;

const wasMerged = (row: Row | undefined): row is Row & { data: Address } =>
  Boolean(row?.data.deleted && row.data.mergedInto);

/** Between fetching and sending. */
export async function relinkMerged(database: Database): Promise<void> {
  const { rows, outbox } = database;
  if ((await outbox.count()) > MOST_UNSENT) return;
  const unsent = await rows.bulkGet(await outbox.toCollection().primaryKeys());
  const linked = await rows.bulkGet(liveRecords("matter", unsent).flatMap(linksOf));
  const index = new SearchIndex(database);
  const gone = new Map(
    [...unsent, ...linked].filter(wasMerged).map(({ id, data }) => [id, data.mergedInto ?? ""]),
  );
  for (const [id, successor] of gone) {
    const matters: Matter[] = liveRecords(
      "matter",
      await rows.bulkGet(await index.find("matter", [linkTerm(id)], Infinity)),
    );
    await saveChanges(
      database,
      matters.map((matter) => withAddressMoved(matter, id, successor)),
    );
  }
}
