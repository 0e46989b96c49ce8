import { newId } from "../../core/record";
import { describeRecord } from "../../core/records/kinds";
import { atomically, type Database, type Row } from "../database";
import { anotherNumber } from "../numbers";
import { putRows } from "../rows";

/** A colleague was faster with the number in `takenKey`. Our record gets the next one, and the user is told. */
export function renumber(database: Database, id: string, takenKey: string): Promise<void> {
  return atomically(database, async (database) => {
    const row = await database.rows.get(id);
    // The user may have changed the number herself in the meantime.
    if (row?.key !== takenKey || row.data.number === undefined) return;
    const number = await anotherNumber(database, row);
    const moved = (await unsentSubMatters(database, row)).map((sub) =>
      withNumber(sub, String(sub.data.number).replace(/.*-/, `${number}-`)),
    );
    await putRows(database, [withNumber(row, number), ...moved]);
    const text = `${describeRecord(row.kind, row.data)} hat jetzt die Nummer ${number}, weil jemand anderes die bisherige zuerst vergeben hat. Bitte prüfen Sie Schreiben, die sie schon tragen.`;
    await database.attention.put({ id: newId(), type: "message", text });
  });
}

function withNumber(row: Row, number: number | string): Row {
  return { ...row, data: { ...row.data, number } };
}

async function unsentSubMatters({ rows }: Database, { id, kind, key = "", data }: Row): Promise<Row[]> {
  if (kind !== "matter" || String(data.number).includes("-")) return [];
  const family = await rows.where("key").startsWith(key.replace(/\d+$/, "")).toArray();
  return family.filter((other) => other.id !== id && !other.remote && other.key !== key);
}
