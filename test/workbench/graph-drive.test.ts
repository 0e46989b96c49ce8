import { strToU8, unzipSync, zipSync } from "fflate";
import {
  MEMBER,
  CONFLICT,
  UNIT,
  type Send,
  sender,
  provision,
  readAll,
  status,
  ids,
  names,
} from "./graph-support";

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
