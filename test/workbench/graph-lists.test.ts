import { SITE_URL, MEMBER, sender, provision, readAll, status, ids } from "./graph-support";

describe("lists", () => {
  test("are created once, by an owner, with columns that SharePoint allows", async () => {
    const { graph, send, site, list } = await provision();
    const column = (given: object) => status(send("POST", `${list}/columns`, { name: "New", ...given }));
    expect(await status(send("POST", `${site}/lists`, { displayName: "records" }))).toBe(409);
    expect(await status(sender(graph, MEMBER)("POST", `${site}/lists`, { displayName: "X" }))).toBe(403);
    expect(await column({ text: { allowMultipleLines: true }, indexed: true })).toBe(400);
    expect(await column({ text: {}, enforceUniqueValues: true })).toBe(400);
    expect(await column({ text: {} })).toBe(201);
    expect(await column({ text: {} })).toBe(409);
  });

  test.each([
    [{ Key: "x".repeat(255), Json: "x".repeat(63_999), Gone: false, Count: 0 }, 201],
    [{ Key: "x".repeat(256) }, 400],
    [{ Json: "x".repeat(64_000) }, 400],
    [{ Gone: "yes" }, 400],
    [{ Count: "1" }, 400],
    [{ Modified: "2026-01-01T00:00:00Z" }, 400],
    [{ Nope: 1 }, 400],
  ])("check values against their columns (%#)", async (fields, expected) => {
    const { send, items } = await provision();
    expect(await status(send("POST", items, { fields }))).toBe(expected);
  });

  test.each([400, 409] as const)(
    "answer a duplicate with %i until its value is freed",
    async (duplicateStatus) => {
      const { send, items, seed } = await provision({ behaviours: { duplicateStatus } });
      seed(2);
      expect(await status(send("POST", items, { fields: { Key: "K0" } }))).toBe(duplicateStatus);
      expect(await status(send("PATCH", `${items}/2/fields`, { Key: "k0" }))).toBe(duplicateStatus);
      await send("PATCH", `${items}/1/fields`, { Key: "other" });
      await send("DELETE", `${items}/2`);
      for (const Key of ["k0", "k1"])
        expect(await status(send("POST", items, { fields: { Key } }))).toBe(201);
    },
  );

  test("change only the named fields, and only at the expected version", async () => {
    const { graph, send, items } = await provision();
    const { eTag } = (await send("POST", items, { fields: { Key: "a", Count: 1 } })).json;
    const patch = (Count: number, tag: string) =>
      send("PATCH", `${items}/1/fields`, { Count }, { "If-Match": tag });
    const { json } = await patch(2, eTag);
    expect(await status(patch(3, eTag))).toBe(412);
    expect(graph.rowsOf(SITE_URL, "Records")).toMatchObject([{ Key: "a", Count: 2 }]);
    graph.behaviours.patchReturnsETag = false;
    expect(Object.keys((await patch(4, json["@odata.etag"])).json)).toEqual([
      "Key",
      "Count",
      "id",
      "Created",
      "Modified",
    ]);
  });

  test("page, and filter only on an index and below the threshold", async () => {
    const { graph, send, items, seed } = await provision();
    const filter = (text: string) => send("GET", `${items}?$filter=${text}`);
    seed(5001);
    const all = await readAll(send, `${items}?$top=2000&$expand=fields($select=Key)`);
    expect([all.pages, new Set(ids(all)).size, all.value[5000].fields.Key]).toEqual([3, 5001, "k5000"]);
    expect(await status(filter("fields/Count eq 1"))).toBe(400);
    expect(await status(filter("fields/Key eq 'k1' or fields/Key eq 'k2'"))).toBe(400);
    expect(ids((await filter("fields/Key eq 'k1' and fields/Kind eq 'A'")).json)).toEqual(["2"]);
    graph.behaviours.broadFilterStatus = 429;
    expect(await status(filter("fields/Kind eq 'a' and fields/Key eq 'k1'"))).toBe(429);
  });

  test("filter on Modified once it is indexed", async () => {
    let time = Date.parse("2026-03-01T10:00:00Z");
    const { graph, send, list, items } = await provision({
      now: () => time,
      behaviours: { canIndexModified: false },
    });
    for (let count = 0; count < 4; count++, time += 60_000) await send("POST", items, { fields: {} });
    const window = `${items}?$top=1&$filter=fields/Modified ge '2026-03-01T10:01:00Z' and fields/Modified lt '2026-03-01T10:03:00Z'`;
    const { id } = (await send("GET", `${list}/columns`)).json.value.find(
      ({ name }: any) => name === "Modified",
    );
    expect(await status(send("PATCH", `${list}/columns/${id}`, { indexed: true }))).toBe(400);
    expect(await status(send("GET", window))).toBe(400);
    graph.behaviours.canIndexModified = true;
    await send("PATCH", `${list}/columns/${id}`, { indexed: true });
    expect(ids(await readAll(send, window))).toEqual(["2", "3"]);
  });
});

describe("a list's delta", () => {
  test("gives the latest state of what changed, with the options of the first request", async () => {
    const { graph, send, items, seed } = await provision();
    seed(450);
    await send("DELETE", `${items}/450`);
    const first = await readAll(send, `${items}/delta?$expand=fields`);
    expect([first.pages, first.value.length]).toEqual([3, 449]);
    await send("PATCH", `${items}/7/fields`, { Count: 1 });
    await send("PATCH", `${items}/7/fields`, { Count: 2 });
    await send("DELETE", `${items}/8`);
    expect((await readAll(send, first.deltaLink)).value).toMatchObject([
      { id: "7", fields: { Count: 2 } },
      { id: "8", deleted: { state: "deleted" } },
    ]);
    graph.behaviours.deltaHasFields = false;
    expect((await readAll(send, first.deltaLink)).value[0].fields).toBeUndefined();
  });

  test("loses no change that is made between two pages", async () => {
    const { send, items, seed } = await provision();
    seed(3);
    const { json } = await send("GET", `${items}/delta?$top=2`);
    await send("DELETE", `${items}/1`);
    expect(ids(await readAll(send, json["@odata.nextLink"]))).toEqual(["3", "1"]);
  });

  test("skips history, replays and expires on request", async () => {
    const { graph, send, items, seed } = await provision();
    seed(5);
    const { value, deltaLink } = await readAll(send, `${items}/delta?token=latest`);
    expect([value, (await readAll(send, deltaLink)).value]).toEqual([[], []]);
    graph.behaviours.replaysDelta = true;
    expect(ids(await readAll(send, deltaLink))).toEqual(["3", "4", "5"]);
    graph.expireDeltaTokens();
    const gone = await send("GET", deltaLink);
    expect(gone.status).toBe(410);
    expect((await readAll(send, gone.headers.get("Location")!)).value).toHaveLength(5);
  });
});
