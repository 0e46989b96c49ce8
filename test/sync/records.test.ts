import { decide } from "../../src/store/attention";
import { connected, editByHand, listRows, MEMBER, sampleSite, storedRecords } from "./site";

const UNCONFIRMED = [
  {},
  {
    deltaHasFields: false,
    duplicateStatus: 409,
    patchReturnsETag: false,
    replaysDelta: true,
    pageSize: 7,
  } as const,
];

async function two(behaviours = {}) {
  const graph = await sampleSite({ behaviours });
  return { graph, a: await connected(graph), b: await connected(graph, MEMBER) };
}

const syncAll = async (...clients: any[]) => {
  for (const client of [...clients, ...clients]) await client.sync();
};

describe.each(UNCONFIRMED)("where Graph behaves as %j", (behaviours) => {
  test("edits to different fields both survive", async () => {
    const { a, b } = await two(behaviours);
    await a.edit(1006, { street: "Neuer Weg 1" });
    await b.edit(1006, { city: "Bonn" });
    await syncAll(a, b);
    for (const client of [a, b]) {
      expect(await client.store.addressByNumber(1006)).toMatchObject({ street: "Neuer Weg 1", city: "Bonn" });
      expect(await client.points()).toEqual([]);
    }
  });

  test.each([
    ["ours", "Bonn"],
    ["theirs", "Aachen"],
  ] as const)("the same field asks the later one, and %s wins", async (winner, city) => {
    const { a, b } = await two(behaviours);
    await a.edit(1006, { city: "Aachen" });
    await b.edit(1006, { city: "Bonn", note: "bleibt" });
    await syncAll(a, b);
    const points = await b.points();
    expect(points).toMatchObject([{ type: "field", path: ["city"], ours: "Bonn", theirs: "Aachen" }]);
    await decide(b.database, points[0], winner);
    await syncAll(b, a);
    expect(await a.store.addressByNumber(1006)).toMatchObject({ city, note: "bleibt" });
    expect(await b.points()).toEqual([]);
  });

  test("two matters opened at once get different numbers, and a sub-matter follows its matter", async () => {
    const { a, b } = await two(behaviours);
    const [first, second] = [await a.addMatter({ shortTitle: "A" }), await b.addMatter({ shortTitle: "B" })];
    const sub = await b.addMatter({ number: await b.store.nextSubMatterNumber(second.number) });
    expect([first.number, second.number, sub.number]).toEqual(["1/27", "1/27", "1/27-2"]);
    expect(await b.store.isProvisional(second.id)).toBe(true);
    await syncAll(a, b);
    const numbers = await Promise.all(
      [first, second, sub].map(async ({ id }) => (await a.store.matterById(id))!.number),
    );
    expect(numbers).toEqual(["1/27", "2/27", "2/27-2"]);
    expect(await b.store.isProvisional(second.id)).toBe(false);
    expect(await b.points()).toMatchObject([
      { text: expect.stringContaining("Akte 1/27 (B) hat jetzt die Nummer 2/27") },
    ]);
  });

  test("after a lost reply nothing is doubled, and a colleague's later change is not undone", async () => {
    const graph = await sampleSite({ behaviours });
    const b = await connected(graph);
    const a = await connected(graph, MEMBER, async (request) => {
      const isFirstWrite = (await request.clone().text()).includes("Einmalig");
      const response = await graph.fetch(request);
      return isFirstWrite ? Promise.reject(new TypeError("lost")) : response;
    });
    await a.addAddress({ lastName: "Einmalig" });
    await a.edit(1006, { city: "Bonn" });
    await expect(a.sync()).rejects.toThrow("nicht erreichbar");
    await b.sync();
    await b.edit(1006, { city: "Köln" });
    await syncAll(b, a);
    expect(storedRecords(graph).filter(({ lastName }) => lastName === "Einmalig")).toHaveLength(1);
    expect((await a.store.addressByNumber(1006))!.city).toBe("Köln");
    expect(await a.points()).toEqual([]);
  });
});

test("an idle round is one request to the library and one to the list", async () => {
  const { graph, a } = await two();
  graph.requests.length = 0;
  await a.sync();
  expect(graph.requests.map(({ path }) => path.replace(/.*\/(\w+\/delta)$/, "$1"))).toEqual([
    "root/delta",
    "items/delta",
  ]);
});

test("an expired delta token starts afresh and keeps the outbox", async () => {
  const { graph, a, b } = await two();
  await b.edit(1007, { city: "Hamm" });
  await b.sync();
  await a.edit(1006, { city: "Bonn" });
  graph.expireDeltaTokens();
  await syncAll(a, b);
  expect((await a.store.addressByNumber(1007))!.city).toBe("Hamm");
  expect((await b.store.addressByNumber(1006))!.city).toBe("Bonn");
});

test("deleting what a colleague has edited asks, and loses no edit", async () => {
  const { a, b } = await two();
  const before = (await b.store.addressByNumber(1006))!;
  await a.edit(1006, { city: "Bonn" });
  await b.store.save([{ kind: "address", before }]);
  await syncAll(a, b);
  expect((await b.store.addressByNumber(1006))!.city).toBe("Bonn");
  await decide(b.database, (await b.points())[0], "ours");
  await syncAll(b, a);
  expect(await a.store.addressByNumber(1006)).toBeUndefined();
  expect(await a.store.findAddresses(["lindenstrasse"], 5)).toEqual([]);
});

test("a form that was open during a sync keeps the colleague's change", async () => {
  const { a, b } = await two();
  const before = (await b.store.addressByNumber(1006))!;
  await a.edit(1006, { city: "Bonn" });
  await syncAll(a, b);
  await b.store.save([{ kind: "address", before, after: { ...before, street: "Neuer Weg 1" } }]);
  expect(await b.store.addressByNumber(1006)).toMatchObject({ city: "Bonn", street: "Neuer Weg 1" });
});

test("a damaged row is reported and skipped, and the next edit mends it", async () => {
  const { graph, a, b } = await two();
  await editByHand(b, "address-1006", { Json: "{kaputt" });
  await b.edit(1007, { city: "Hamm" });
  await syncAll(b, a);
  expect((await a.store.addressByNumber(1007))!.city).toBe("Hamm");
  expect(await a.points()).toMatchObject([{ text: expect.stringContaining("kein gültiges JSON") }]);
  expect(await (await connected(graph)).store.addressByNumber(1006)).toBeUndefined();
  await a.edit(1006, { city: "Bonn" });
  await syncAll(a, b);
  expect(await b.store.addressByNumber(1006)).toMatchObject({ lastName: "Müller", city: "Bonn" });
  expect(await b.points()).toEqual([]);
});

test("fields of a newer release survive our write", async () => {
  const { graph, a, b } = await two();
  const newer = {
    ...(await b.store.addressByNumber(1006)),
    format: 2,
    later: { x: 1 },
    phones: [{ kind: "fax", number: "1", label: "neu" }],
  };
  await editByHand(b, newer.id!, { Json: JSON.stringify(newer) });
  await a.sync();
  await a.edit(1006, { city: "Bonn" });
  await a.sync();
  expect(storedRecords(graph)).toContainEqual({ ...newer, city: "Bonn" });
});

test("a row deleted in SharePoint goes, unless someone has an unsent change to it", async () => {
  const { graph, a, b } = await two();
  await a.edit(1006, { city: "Bonn" });
  for (const id of ["address-1006", "address-1007"]) await editByHand(b, id);
  await syncAll(a, b);
  expect(await b.store.addressByNumber(1006)).toMatchObject({ city: "Bonn" });
  expect(await a.store.addressByNumber(1007)).toBeUndefined();
  expect(listRows(graph).filter(({ RecordId }) => /100[67]$/.test(RecordId))).toHaveLength(1);
});

test("a write that SharePoint refuses waits for the user, and holds up nothing", async () => {
  const graph = await sampleSite();
  let refuses = true;
  const a = await connected(graph, MEMBER, async (request) => {
    const isWrite = refuses && (await request.clone().text()).includes("Bonn");
    return isWrite ? Response.json({ responses: [{ id: "0", status: 403 }] }) : graph.fetch(request);
  });
  await a.edit(1006, { city: "Bonn" });
  await a.sync();
  await a.edit(1007, { city: "Hamm" });
  await a.sync();
  const points = await a.points();
  expect(points).toMatchObject([{ type: "refused", refusal: expect.stringContaining("Berechtigung") }]);
  expect(storedRecords(graph).map(({ city }) => city)).toContain("Hamm");
  refuses = false;
  await decide(a.database, points[0], "ours");
  await a.sync();
  expect(storedRecords(graph).map(({ city }) => city)).toContain("Bonn");
});
