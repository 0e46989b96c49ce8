import { mkdtempSync, readFileSync, readdirSync, appendFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { Client } from "@microsoft/microsoft-graph-client";
import { strToU8, unzipSync, zipSync } from "fflate";
import { createLocalGraph, type LocalGraph, type LocalGraphOptions } from "../../workbench/graph/local-graph";

const API = "http://localhost:3000/graph/v1.0";
const SITE_URL = "https://stern.sharepoint.example/sites/kanzlei";
const SITE_PATH = "/sites/stern.sharepoint.example:/sites/kanzlei";
const OWNER = "lehmann@stern.example";
const MEMBER = "anna.roth@stern.example";
const CONFLICT = "@microsoft.graph.conflictBehavior";
const UNIT = 327_680;
const COLUMNS = [
  { name: "Key", text: {}, indexed: true, enforceUniqueValues: true },
  { name: "Kind", text: {}, indexed: true },
  { name: "Json", text: { allowMultipleLines: true } },
  { name: "Gone", boolean: {} },
  { name: "Count", number: {} },
];

type Send = ReturnType<typeof sender>;

/** Objects go as JSON, text and bytes as they are. Without a user it sends no token. */
function sender(graph: LocalGraph, user?: string, scopes = ["Sites.FullControl.All"]) {
  const auth = user && { Authorization: `Bearer ${graph.tokenFor(user, scopes)}` };
  return async (method: string, url: string, body?: any, headers: Record<string, string> = {}) => {
    const isJson = typeof body === "object" && !ArrayBuffer.isView(body);
    const response = await graph.fetch(
      new Request(url.startsWith("/") ? API + url : url, {
        method,
        headers: { ...auth, ...(isJson && { "Content-Type": "application/json" }), ...headers },
        body: isJson ? JSON.stringify(body) : body,
      }),
    );
    const bytes = Buffer.from(await response.arrayBuffer());
    const json = response.headers.get("Content-Type")?.includes("json") && JSON.parse(bytes.toString());
    return { status: response.status, headers: response.headers, bytes, json };
  };
}

async function provision(options: LocalGraphOptions = {}) {
  const graph = createLocalGraph(options);
  const send = sender(graph, OWNER);
  const site = `/sites/${(await send("GET", SITE_PATH)).json.id}`;
  const add = async (list: object) => `${site}/lists/${(await send("POST", `${site}/lists`, list)).json.id}`;
  const list = await add({ displayName: "Records", columns: COLUMNS, list: { template: "genericList" } });
  const library = await add({ displayName: "Ablage", list: { template: "documentLibrary" } });
  const drive = `/drives/${(await send("GET", `${library}/drive`)).json.id}`;
  const seed = (count: number) =>
    graph.seedRows(
      SITE_URL,
      "Records",
      Array.from({ length: count }, (_, at) => ({ Key: `k${at}`, Kind: "a" })),
    );
  return { graph, send, anonymous: sender(graph), site, list, items: `${list}/items`, drive, seed };
}

async function readAll(send: Send, url: string) {
  const value: any[] = [];
  for (let pages = 1; ; pages++) {
    const { json } = await send("GET", url);
    value.push(...json.value);
    url = json["@odata.nextLink"];
    if (!url) return { value, pages, deltaLink: json["@odata.deltaLink"] as string };
  }
}

const status = async (reply: ReturnType<Send>) => (await reply).status;
const ids = ({ value }: { value: any[] }) => value.map(({ id }) => id);
const names = ({ value }: { value: any[] }) => value.map(({ name }) => name);

describe("the gate", () => {
  test("asks for a current token, and answers in Graph's error shape", async () => {
    const graph = createLocalGraph();
    const send = sender(graph, MEMBER, ["User.Read"]);
    expect((await send("GET", "/me")).json).toMatchObject({ displayName: "Anna Roth", mail: MEMBER });
    expect(await status(sender(graph)("GET", "/me"))).toBe(401);
    graph.expireTokens();
    expect((await send("GET", "/me")).json.error).toMatchObject({ code: "InvalidAuthenticationToken" });
    expect(graph.requests.map(({ user }) => user)).toEqual([MEMBER, undefined, undefined]);
  });

  test("refuses other origins, and /me without a user", async () => {
    const graph = createLocalGraph();
    const send = sender(graph, MEMBER, ["User.Read"]);
    expect(await status(send("GET", "/me", undefined, { Origin: "http://localhost:3000" }))).toBe(200);
    expect(await status(send("GET", "/me", undefined, { Origin: "http://localhost:3001" }))).toBe(403);
    expect(await status(sender(graph, "app", ["User.Read"])("GET", "/me"))).toBe(400);
  });

  test("ignores nothing that it does not know", async () => {
    const { send, site, items } = await provision();
    for (const query of [
      "$orderby=id",
      "$select=nope",
      "$expand=nope",
      "$expand=fields($select=Nope)",
      "$top=5001",
    ])
      expect([query, await status(send("GET", `${items}?${query}`))]).toEqual([query, 400]);
    expect(await status(send("GET", `${site}/pages`))).toBe(400);
    expect(await status(send("PUT", items, {}))).toBe(405);
    expect(await status(send("POST", `${site}/lists`, { displayName: "X", nope: 1 }))).toBe(400);
  });

  test("gives Sites.Selected only the role that was granted on that site", async () => {
    const { graph, send, site, items } = await provision();
    const selected = sender(graph, OWNER, ["Sites.Selected"]);
    const grant = (by: Send, role: string) =>
      by("POST", `${site}/permissions`, {
        roles: [role],
        grantedToIdentities: [{ application: { id: "x" } }],
      });
    expect(await status(selected("GET", site))).toBe(403);
    await grant(send, "read");
    expect(await status(selected("GET", items))).toBe(200);
    expect(await status(selected("POST", items, { fields: {} }))).toBe(403);
    await grant(send, "write");
    expect(await status(selected("POST", items, { fields: {} }))).toBe(201);
    expect(await status(selected("POST", `${site}/lists`, { displayName: "X" }))).toBe(403);
    expect(await status(selected("GET", SITE_PATH.replace("kanzlei", "neu")))).toBe(403);
    expect(await status(grant(selected, "owner"))).toBe(403);
    expect(await status(grant(sender(graph, MEMBER), "owner"))).toBe(403);
  });

  test("throttles before the work, and loses a reply after it", async () => {
    const { graph, send, items } = await provision();
    const post = () => send("POST", items, { fields: {} });
    graph.inject(() => ({ throttle: 503, retryAfter: 7 }));
    const { status, headers } = await post();
    expect([status, headers.get("Retry-After")]).toEqual([503, "7"]);
    graph.inject(() => "unreachable");
    await expect(post()).rejects.toThrow(TypeError);
    expect(graph.rowsOf(SITE_URL, "Records")).toHaveLength(0);
    graph.inject(() => "lostReply");
    await expect(post()).rejects.toThrow(TypeError);
    expect(graph.rowsOf(SITE_URL, "Records")).toHaveLength(1);
  });

  test("serves Microsoft's client over HTTP", async () => {
    const { graph, items } = await provision();
    const server = createServer((request, response) => void graph.serve(request, response));
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}/graph`;
    const token = graph.tokenFor(OWNER, ["Sites.ReadWrite.All"]);
    // The client's own middleware sends a token only over HTTPS.
    const execute = async (context: any) => {
      const headers = { ...context.options.headers, Authorization: `Bearer ${token}` };
      context.response = await fetch(context.request, { ...context.options, headers });
    };
    const client = Client.initWithMiddleware({ baseUrl, middleware: { execute } });
    try {
      await client.api(items).post({ fields: { Key: "O'Neill" } });
      const found = await client.api(items).expand("fields").filter("fields/Key eq 'o''neill'").get();
      expect(found.value[0].fields.Key).toBe("O'Neill");
      await expect(client.api(`${items}/9`).get()).rejects.toMatchObject({
        statusCode: 404,
        code: "itemNotFound",
      });
      graph.inject(() => "lostReply");
      await expect(client.api(`${items}/1`).delete()).rejects.toMatchObject({ statusCode: -1 });
      expect(graph.rowsOf(SITE_URL, "Records")).toEqual([]);
    } finally {
      server.close().closeAllConnections();
    }
  });
});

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

describe("a drive", () => {
  test("creates missing folders, and hands out a short-lived URL that refuses the token", async () => {
    let time = 0;
    const { send, anonymous, drive } = await provision({ now: () => time });
    expect(await status(send("PUT", `${drive}/root:/Akten/1-26/Müller.txt:/content`, "Grüße"))).toBe(201);
    const folder = (await send("GET", `${drive}/root:/akten`)).json;
    const redirect = await send("GET", `${drive}/items/${folder.id}:/1-26/müller.txt:/content`);
    const url = redirect.headers.get("Location")!;
    expect([redirect.status, (await anonymous("GET", url)).bytes.toString()]).toEqual([302, "Grüße"]);
    expect((await anonymous("GET", url, undefined, { Range: "bytes=0-1" })).bytes.toString()).toBe("Gr");
    expect(await status(send("GET", url))).toBe(401);
    time += 3_600_000;
    expect(await status(anonymous("GET", url))).toBe(401);
  });

  test.each(["a:b", "a/b", "a\\b", " a", "a.", "..", "", "CON", "~$a", "a_vti_b", "Forms", "x".repeat(256)])(
    "refuses a name that SharePoint forbids (%#)",
    async (name) => {
      const { send, drive } = await provision();
      expect(await status(send("POST", `${drive}/root/children`, { name, folder: {} }))).toBe(400);
    },
  );

  test("checks tags and clashes on a simple upload, or does not", async () => {
    const { graph, send, drive } = await provision();
    const put = (query = "", headers = {}) =>
      send("PUT", `${drive}/root:/a.txt:/content${query}`, "x", headers);
    const stale = { "If-Match": (await put()).json.eTag };
    expect([await status(put("", stale)), await status(put("", stale))]).toEqual([200, 412]);
    expect(await status(send("DELETE", `${drive}/root:/a.txt:`, undefined, stale))).toBe(412);
    expect(await status(put(`?${CONFLICT}=fail`))).toBe(409);
    expect((await put(`?${CONFLICT}=rename`)).json.name).toBe("a 1.txt");
    Object.assign(graph.behaviours, { putHonoursIfMatch: false, putHonoursConflictBehavior: false });
    expect(await status(put(`?${CONFLICT}=fail`, stale))).toBe(200);
  });

  test("takes ranges in order and in whole units", async () => {
    const { send, anonymous, drive } = await provision();
    const { uploadUrl } = (await send("POST", `${drive}/root:/big.bin:/createUploadSession`)).json;
    const range = (first: number, length: number, total = UNIT + 5, by = anonymous) =>
      status(
        by("PUT", uploadUrl, Buffer.alloc(length), {
          "Content-Range": `bytes ${first}-${first + length - 1}/${total}`,
        }),
      );
    expect(await range(0, UNIT, UNIT + 5, send)).toBe(401);
    expect([await range(0, 100), await range(0, UNIT), await range(0, UNIT)]).toEqual([400, 202, 416]);
    expect((await anonymous("GET", uploadUrl)).json.nextExpectedRanges).toEqual([`${UNIT}-`]);
    expect([await range(UNIT, 6, UNIT + 6), await range(UNIT, 5), await range(UNIT, 5)]).toEqual([
      400, 201, 404,
    ]);
    expect((await send("GET", `${drive}/root:/big.bin`)).json.size).toBe(UNIT + 5);
  });

  test.each([
    ["fail", true, 409],
    ["replace", true, 412],
    ["replace", false, 200],
  ])(
    "meets another writer at the last range (%s, recheck %s)",
    async (behavior, sessionRechecksAtCommit, expected) => {
      const { send, anonymous, drive } = await provision({ behaviours: { sessionRechecksAtCommit } });
      const file = `${drive}/root:/a.txt:`;
      const write = () => send("PUT", `${file}/content`, "theirs");
      const headers = behavior === "replace" ? { "If-Match": (await write()).json.eTag } : undefined;
      const { json } = await send(
        "POST",
        `${file}/createUploadSession`,
        { item: { [CONFLICT]: behavior } },
        headers,
      );
      await write();
      expect(await status(anonymous("PUT", json.uploadUrl, "x", { "Content-Range": "bytes 0-0/1" }))).toBe(
        expected,
      );
    },
  );

  test("can rewrite an Office file without harming it", async () => {
    const { send, anonymous, drive } = await provision({ behaviours: { rewritesOfficeFiles: true } });
    const zip = zipSync({ part: strToU8("text") });
    const { json } = await send("PUT", `${drive}/root:/a.docx:/content`, zip);
    const { bytes } = await anonymous("GET", json["@microsoft.graph.downloadUrl"]);
    expect(bytes.length).toBeGreaterThan(zip.length);
    expect(Buffer.from(unzipSync(bytes).part!).toString()).toBe("text");
  });

  test("tells in its delta no more than SharePoint does", async () => {
    const { send, drive } = await provision();
    await send("PUT", `${drive}/root:/a/b.txt:/content`, "x");
    const first = await readAll(send, `${drive}/root/delta`);
    expect(names(first)).toEqual(["root", "a", "b.txt"]);
    expect(JSON.stringify(first.value)).not.toMatch(/"path"|cTag|downloadUrl/);
    await send("DELETE", `${drive}/root:/a`);
    const next = await readAll(send, first.deltaLink);
    expect([ids(next), names(next)]).toEqual([ids(first).slice(1), [undefined, undefined]]);
  });

  test("enforces a folder's own permissions on all below it", async () => {
    const { graph, send, drive } = await provision();
    const member = sender(graph, MEMBER);
    const [folder, file] = [`${drive}/root:/Intern:`, `${drive}/root:/Intern/a/b.txt:`];
    const invite = (email: string, by = send) =>
      by("POST", `${folder}/invite`, {
        recipients: [{ email }],
        roles: ["read"],
        requireSignIn: true,
        retainInheritedPermissions: false,
      });
    const rights = async (by: Send) => [
      await status(by("GET", file)),
      await status(by("PUT", `${file}/content`, "y")),
    ];
    await send("PUT", `${file}/content`, "x");
    expect(await status(invite(MEMBER, member))).toBe(403);
    await invite("other@stern.example");
    expect(await rights(member)).toEqual([403, 403]);
    const before = await readAll(member, `${drive}/root/delta`);
    expect(names(before)).toEqual(["root"]);

    const [permission] = (await invite(MEMBER)).json.value;
    expect(await rights(member)).toEqual([200, 403]);
    expect(names(await readAll(member, before.deltaLink))).toEqual(["Intern", "a", "b.txt"]);
    expect((await send("GET", `${folder}/permissions`)).json.value).toHaveLength(3);
    expect(await status(send("DELETE", `${file}/permissions/${permission.id}`))).toBe(403);
    expect(await status(send("DELETE", `${folder}/permissions/${permission.id}`))).toBe(204);
    expect([await rights(member), await rights(sender(graph, "app"))]).toEqual([
      [403, 403],
      [200, 200],
    ]);
  });
});

describe("a batch", () => {
  const post = (url: string, id: string, Key: string, dependsOn?: string[]) => {
    const headers = { "Content-Type": "application/json" };
    return { id, method: "POST", url, headers, body: { fields: { Key } }, dependsOn };
  };

  test("answers each request on its own, out of order, and counts once", async () => {
    const { graph, send, items } = await provision();
    let asked = 0;
    graph.inject(({ inBatch }) => (inBatch && ++asked === 3 ? { throttle: 429, retryAfter: 2 } : undefined));
    graph.requests.length = 0;
    const requests = [
      post(items, "1", "a"),
      post(items, "2", "a"),
      post(items, "3", "b"),
      post(items, "4", "c", ["3"]),
    ];
    const { responses } = (await send("POST", "/$batch", { requests })).json;
    expect(ids({ value: responses })).not.toEqual(["1", "2", "3", "4"]);
    expect(responses.sort((a: any, b: any) => a.id - b.id)).toMatchObject([
      { status: 201 },
      { status: 400 },
      { status: 429, headers: { "Retry-After": "2" } },
      { status: 424 },
    ]);
    expect(graph.requests).toEqual([{ method: "POST", path: "/$batch", user: OWNER }]);
  });

  test("is refused as a whole if it is too long or malformed", async () => {
    const { graph, send, items } = await provision();
    const good = post(items, "1", "a");
    for (const requests of [
      Array.from({ length: 21 }, (_, at) => post(items, `${at}`, `${at}`)),
      [good, good],
      [good, post(items, "2", "b", ["2"])],
      [good, { ...post(items, "2", "b"), headers: {} }],
    ])
      expect(await status(send("POST", "/$batch", { requests }))).toBe(400);
    expect(graph.rowsOf(SITE_URL, "Records")).toEqual([]);
  });
});

test("contacts belong to one mailbox and need their scopes", async () => {
  const graph = createLocalGraph();
  const [reader, writer] = [
    sender(graph, MEMBER, ["Contacts.Read"]),
    sender(graph, MEMBER, ["Contacts.ReadWrite"]),
  ];
  graph.addContact(MEMBER, { surname: "Adler" });
  graph.addContact(OWNER, { surname: "Fremd" });
  expect(await status(reader("POST", "/me/contacts", { surname: "Berg" }))).toBe(403);
  expect(await status(writer("POST", "/me/contacts", { lastName: "Berg" }))).toBe(400);
  expect(await status(writer("POST", "/me/contacts", { surname: "Berg" }))).toBe(201);
  expect(await readAll(reader, "/me/contacts?$top=1")).toMatchObject({
    pages: 2,
    value: [{ surname: "Adler" }, { surname: "Berg" }],
  });
});

test("a data folder holds ordinary files and survives a restart, even in mid-write", async () => {
  const dataDir = mkdtempSync(path.join(tmpdir(), "graph-"));
  try {
    const { send: before, items, drive, seed } = await provision({ dataDir });
    seed(2);
    const { deltaLink } = await readAll(before, `${items}/delta`);
    await before("PATCH", `${items}/1/fields`, { Count: 5 });
    await before("PUT", `${drive}/root:/a/b.txt:/content`, "kept");
    expect(readFileSync(path.join(dataDir, "files/kanzlei/Ablage/a/b.txt"), "utf8")).toBe("kept");
    for (const journal of readdirSync(path.join(dataDir, "state")))
      appendFileSync(path.join(dataDir, "state", journal), '{"id":');

    const send = sender(createLocalGraph({ dataDir }), OWNER);
    expect(ids(await readAll(send, deltaLink))).toEqual(["1"]);
    expect(await status(send("POST", items, { fields: { Key: "k1" } }))).toBe(400);
    expect((await send("POST", items, { fields: {} })).json.id).toBe("3");
    expect(await status(send("GET", `${drive}/root:/a/b.txt`))).toBe(200);
    expect(createLocalGraph({ dataDir }).rowsOf(SITE_URL, "Records")).toHaveLength(3);
  } finally {
    rmSync(dataDir, { recursive: true });
  }
});
