// `store-1.zip` holds what the first format stored, with made-up data. It is never made anew.
import fs from "node:fs";
import path from "node:path";
import { Dexie } from "dexie";
import { IDBFactory, IDBKeyRange } from "fake-indexeddb";
import { strFromU8, unzipSync } from "fflate";
import { Library } from "../../src/graph/library";
import { findSite, LIST_NAME } from "../../src/graph/site";
import { openPoints } from "../../src/store/attention";
import { openDatabase } from "../../src/store/database";
import { dexieStore } from "../../src/store/store";
import { readSyncStatus } from "../../src/store/sync-loop";
import { createLocalGraph } from "../../workbench/graph/local-graph";
import { SAMPLE_SITE } from "../../workbench/server/sample-site";
import { sampleData } from "../support/firm";
import { connected, device, listRows } from "../sync/site";

const FROZEN = unzipSync(fs.readFileSync(path.join(__dirname, "store-1.zip")));
const json = (name: string) =>
  JSON.parse(strFromU8(FROZEN[name]), (_, value) =>
    value?.base64 ? new Uint8Array(Buffer.from(value.base64, "base64")) : value,
  );

async function emptySite() {
  const graph = createLocalGraph();
  await device(graph).cloud.setUp(SAMPLE_SITE, async () => sampleData());
  return graph;
}

test("a pane's database keeps opening, with its unsent change and its open conflict", async () => {
  const storage = { indexedDB: new IDBFactory(), IDBKeyRange };
  const old = new Dexie("frozen", storage);
  old.version(1).stores({
    rows: "id, key",
    outbox: "id, problem",
    files: "path, unsent",
    attention: "id",
    shards: "id, stamp",
    local: "key",
  });
  for (const [table, rows] of Object.entries<any[]>(json("database.json")))
    await old.table(table).bulkPut(rows);
  old.close();

  const database = openDatabase("frozen", storage);
  const store = dexieStore(database);
  const [address] = await store.findAddresses(["mueller", "ungesendet"], 5);
  expect(address).toMatchObject({ number: 1001, firstName: "Erika", city: "Bonn" });
  expect(await store.linkedTo("matter", address.id)).toEqual([await store.matterByNumber("1/27")]);
  expect(await store.settings()).toMatchObject({ title: "long", callOnEnter: false });
  expect(await store.blockNames()).toEqual(["mfg"]);
  expect(await readSyncStatus(database)).toMatchObject({ unsent: 1, connection: { siteUrl: SAMPLE_SITE } });
  expect(await openPoints(database)).toMatchObject([{ ours: "Hamm", theirs: "Bonn" }]);
});

test("the list's rows keep being read, and keep their keys when written", async () => {
  const graph = await emptySite();
  graph.seedRows(SAMPLE_SITE, LIST_NAME, json("rows.json"));
  const client = await connected(graph);
  await client.edit(1001, { note: "neu" });
  await client.addMatter({ number: "1/27-2" });
  await client.sync();
  expect(
    listRows(graph)
      .map(({ NaturalKey }) => NaturalKey)
      .sort(),
  ).toEqual(["address:000001001", "matter:27:000000001:000000000", "matter:27:000000001:000000002"]);
  expect(await client.store.matterByNumber("1/27")).toMatchObject({ shortTitle: "Müller ./. Muster" });
});

test("a snapshot keeps being read", async () => {
  const local = await emptySite();
  const graph = await device(local).cloud.graph();
  const library = new Library(graph, (await findSite(graph, SAMPLE_SITE)).driveId);
  await library.folder("Vorlagen/Schnappschüsse/alt");
  await library.upload("Vorlagen/Schnappschüsse/alt/teil-1.bin", FROZEN["teil-1.bin"]);
  await library.upload("Vorlagen/Schnappschüsse/alt/fertig-1-1.txt", Uint8Array.of(10));
  expect(await (await connected(local)).store.addressByNumber(1001)).toMatchObject({ city: "Bonn" });
});
