import { readBackup, unzipBackup, type FirmData } from "../core/firm/backup";
import { UserError } from "../core/problems";
import { addressRow, matterRow, openDatabase, type Database } from "./database";
import { dexieStore, type Store } from "./store";

const SEEDED = "seeded";

/**
 * Opens the browser's database. On first use it is filled from `firstData`.
 * Word and Outlook share storage on some platforms only, so each has its own everywhere.
 */
export async function openStore(
  host: "word" | "outlook",
  firstData: () => Promise<FirmData>,
): Promise<Store> {
  const database = openDatabase(`kanzleistern-${host}`);
  const isSeeded = await database.local.get(SEEDED).catch((error: Error) => {
    throw new UserError(
      `Der Speicher des Browsers lässt sich nicht öffnen (${error.name}). Bitte erlauben Sie Websitedaten für das Add-in und starten Sie es neu.`,
    );
  });
  if (!isSeeded) await seed(database, await firstData());
  return dexieStore(database);
}

function seed(database: Database, data: FirmData): Promise<void> {
  return database.transaction("rw", database.tables, async () => {
    // Another window may have been faster, and its user may have changed something since.
    if (await database.local.get(SEEDED)) return;
    await Promise.all([
      database.addresses.bulkPut(data.addresses.map(addressRow)),
      database.matters.bulkPut(data.matters.map(matterRow)),
      database.staff.bulkPut(data.staff),
      database.letterheads.bulkPut(data.letterheads),
      database.blocks.bulkPut(data.blocks),
      database.settings.bulkPut(Object.entries(data.settings).map(([key, value]) => ({ key, value }))),
      database.local.put({ key: SEEDED, value: true }),
    ]);
  });
}

/** The sample firm, which is published beside the panes. */
export async function fetchSampleFirm(): Promise<FirmData> {
  const response = await fetch("sample-firm.zip").catch(() => undefined);
  if (!response?.ok)
    throw new UserError("Die Musterkanzlei ließ sich nicht laden. Bitte prüfen Sie die Verbindung.");
  return readBackup(unzipBackup(new Uint8Array(await response.arrayBuffer()))).data;
}
