import "fake-indexeddb/auto";
import { Dexie } from "dexie";
import { memoryFirm } from "../../src/core/firm/memory-firm";
import { openStore } from "../../src/store/open";
import { sampleData } from "../support/firm";

const open = (data = sampleData()) => openStore("word", async () => data);
const numbers = (records: { number: unknown }[]) => records.map(({ number }) => String(number)).sort();

// Deleting makes the open connections close, and Dexie says so.
beforeAll(() => jest.spyOn(console, "warn").mockImplementation(() => undefined));
beforeEach(() => Dexie.delete("kanzleistern-word"));

test("it answers like the firm held in memory", async () => {
  const [store, memory] = [await open(), memoryFirm(sampleData())];
  for (const words of [["mueller"], ["m"], ["koeln", "mul"], ["1/15"], ["100"], ["nichts"]]) {
    expect(numbers(await store.findAddresses(words, 99))).toEqual(
      numbers(await memory.findAddresses(words, 99)),
    );
    expect(numbers(await store.findMatters(words, 99))).toEqual(numbers(await memory.findMatters(words, 99)));
  }
  expect(numbers(await store.addressesBySurname("zimmermann"))).toEqual(["1008"]);
  expect(await store.findAddresses(["b"], 3)).toHaveLength(3);
  expect(await store.matterByNumber("1/15")).toEqual(await memory.matterByNumber("1/15"));
  expect(await store.blockNames()).toEqual(await memory.blockNames());
  expect(await store.settings()).toEqual(await memory.settings());
});

test("the first data goes in once, and never over the user's changes", async () => {
  const store = await open();
  await store.deleteLetterhead(2);
  await store.saveSetting("typist", "staff-ks");
  const again = await open();
  expect(numbers(await again.letterheads())).toEqual(["1"]);
  expect((await again.settings()).typist).toBe("staff-ks");
});

test("a failed first download leaves nothing behind, and the next start tries again", async () => {
  await expect(openStore("word", () => Promise.reject(new Error("offline")))).rejects.toThrow("offline");
  expect(await (await open()).addressByNumber(1006)).toMatchObject({ lastName: "Müller" });
});

test("an invalid setting is refused with its rule", async () => {
  const store = await open();
  await expect(store.saveSetting("insurerPrefix", "x".repeat(20))).rejects.toThrow("Höchstens 19 Zeichen.");
  expect((await store.settings()).insurerPrefix).toBe("");
});

test("a database of version 1 keeps opening", async () => {
  const old = new Dexie("kanzleistern-word");
  old.version(1).stores({
    addresses: "id, number, *terms, *surnames",
    matters: "id, number, *terms",
    staff: "id",
    letterheads: "number",
    blocks: "name",
    settings: "key",
    local: "key",
  });
  const record = { id: "m", format: 1, number: "7/20", shortTitle: "Alt ./. Neu", parties: [] };
  await old.table("matters").put({ id: "m", number: "7/20", terms: ["7/20", "alt", "neu"], record });
  await old.table("letterheads").put({ number: 9, name: "Eigener", bytes: Uint8Array.of(1, 2) });
  await old.table("settings").put({ key: "letterhead", value: 9 });
  await old.table("local").bulkPut([
    { key: "seeded", value: true },
    { key: "lastMatter", value: "m" },
  ]);
  old.close();

  const store = await open();
  expect(await store.findMatters(["alt"], 5)).toMatchObject([record]);
  expect([...(await store.letterhead(9))!.bytes]).toEqual([1, 2]);
  expect((await store.settings()).letterhead).toBe(9);
  expect(await store.lastMatterId()).toBe("m");
});
