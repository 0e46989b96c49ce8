import { decide } from "../../src/store/attention";
import { docx, p } from "../support/docx";
import { ADMIN, connected, MEMBER, sampleSite } from "./site";

const letterhead = (text: string, number = 1, name = "Briefkopf") => ({ number, name, bytes: docx(p(text)) });
const same = (a: Uint8Array, b: Uint8Array) => Buffer.from(a).equals(b);

describe.each([
  {},
  { putHonoursIfMatch: false, putHonoursConflictBehavior: false, sessionRechecksAtCommit: false },
])("where Graph behaves as %j", (behaviours) => {
  test("a letterhead that is added, renumbered and deleted does the same for a colleague", async () => {
    const graph = await sampleSite({ behaviours });
    const [a, b] = [await connected(graph), await connected(graph, MEMBER)];
    const seen = async () => {
      await a.sync();
      await b.sync();
      return (await b.store.letterheads()).map(({ number, name }) => `${number} ${name}`).slice(2);
    };
    await a.store.saveLetterhead(letterhead("x", 7, "Kurz: A/B #1"));
    expect(await seen()).toEqual(["7 Kurz_ A_B _1"]);
    await a.store.saveLetterhead(letterhead("x", 8, "Kurz"), 7);
    expect(await seen()).toEqual(["8 Kurz"]);
    await a.store.deleteLetterhead(8);
    expect(await seen()).toEqual([]);
  });

  test("two changes to one letterhead ask, with both files at hand", async () => {
    const graph = await sampleSite({ behaviours });
    const [a, b] = [await connected(graph), await connected(graph)];
    const [first, second] = [letterhead("eins"), letterhead("zwei")];
    await a.store.saveLetterhead(first);
    await b.store.saveLetterhead(second);
    await a.sync();
    await b.sync();
    const [point] = await b.points();
    expect([same(point.theirs, first.bytes), same(point.ours, second.bytes)]).toEqual([true, true]);
    await decide(b.database, point, "ours");
    await b.sync();
    await a.sync();
    expect(same((await a.store.letterhead(1))!.bytes, second.bytes)).toBe(true);
  });
});

test("a letterhead that SharePoint rewrites on upload is no conflict with the next change", async () => {
  const a = await connected(await sampleSite({ behaviours: { rewritesOfficeFiles: true } }));
  for (const text of ["eins", "zwei", "drei"]) {
    await a.store.saveLetterhead(letterhead(text));
    await a.sync();
  }
  expect([await a.points(), await a.database.files.where("unsent").equals(1).count()]).toEqual([[], 0]);
});

test("firm-wide settings merge one by one, and personal ones stay on their device", async () => {
  const graph = await sampleSite();
  const [a, b] = [await connected(graph), await connected(graph, "stern@stern.example")];
  await a.store.saveSetting("title", "long");
  await a.store.saveSetting("callOnEnter", false);
  await b.store.saveSetting("title", "both");
  await b.store.saveSetting("preferPoBox", false);
  for (const client of [a, b, a]) await client.sync();
  expect(await a.store.settings()).toMatchObject({ title: "long", preferPoBox: false, typist: "staff-bl" });
  expect(await b.store.settings()).toMatchObject({ title: "long", callOnEnter: true, typist: "staff-ks" });
  expect(await b.points()).toMatchObject([{ type: "setting", ours: "both", theirs: "long" }]);
});

test("SharePoint itself keeps a member from changing templates and settings, until she is made administrator", async () => {
  const graph = await sampleSite();
  const [admin, member] = [await connected(graph, ADMIN), await connected(graph, MEMBER)];
  await member.store.saveSetting("title", "long");
  await member.store.saveLetterhead(letterhead("meiner", 9));
  await member.sync();
  const points = await member.points();
  expect(points.map(({ refusal }) => refusal)).toEqual(
    Array(2).fill(expect.stringContaining("Berechtigung")),
  );
  expect([(await member.store.settings()).title, await member.store.letterhead(9)]).toEqual([
    "short",
    undefined,
  ]);

  const setRole = async (administrator: boolean) => {
    const before = (await admin.store.get("staff", "staff-dr"))!;
    await admin.store.save([{ kind: "staff", before, after: { ...before, administrator } }]);
    await admin.cloud.protect();
  };
  await setRole(true);
  for (const point of points) await decide(member.database, point, "ours");
  await member.sync();
  await admin.sync();
  expect([(await admin.store.settings()).title, (await admin.store.letterhead(9))?.number]).toEqual([
    "long",
    9,
  ]);

  await setRole(false);
  await member.store.deleteLetterhead(9);
  await member.sync();
  expect(await member.points()).toHaveLength(1);
});
