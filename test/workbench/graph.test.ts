import { mkdtempSync, readFileSync, readdirSync, appendFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { Client } from "@microsoft/microsoft-graph-client";
import { createLocalGraph } from "../../workbench/graph/local-graph";
import {
  SITE_URL,
  SITE_PATH,
  OWNER,
  MEMBER,
  type Send,
  sender,
  provision,
  readAll,
  status,
  ids,
} from "./graph-support";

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
