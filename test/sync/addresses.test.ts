import { readBackup, unzipBackup } from "../../src/core/firm/backup";
import { decide } from "../../src/store/attention";
import { makeBackup, restoreBackup } from "../../src/store/backup";
import { mergeAddresses } from "../../src/ui/addresses/actions";
import { connected, MEMBER, sampleSite, type Device } from "./site";

async function two() {
  const graph = await sampleSite();
  return [await connected(graph), await connected(graph, MEMBER)];
}

const history = async ({ store }: Device) =>
  (await store.linkedTo("history", "address-1006")).map(({ by, why, changes }) => ({ by, why, changes }));

test.each([0, 1])(
  "a party that is added while its address is merged away follows it (%i sends first)",
  async (first) => {
    const clients = await two();
    const matter = await clients[0].addMatter({ parties: [{ role: "G", addressId: "address-1007" }] });
    await mergeAddresses(clients[1].store, "address-1006", "address-1007", "2027-01-04T08:00:00Z");
    for (const index of [first, 1 - first, first]) await clients[index].sync();
    for (const { store } of clients)
      expect((await store.matterById(matter.id))!.parties).toMatchObject([{ addressId: "address-1006" }]);
  },
);

test("a clash in the street never gives an address that nobody typed", async () => {
  const [a, b] = await two();
  await a.edit(1006, { street: "Lindenstraße 12a" });
  await b.edit(1006, { street: "Umzug 1", postcode: "10115", city: "Berlin" });
  await a.sync();
  await b.sync();
  expect(await b.store.addressByNumber(1006)).toMatchObject({
    street: "Lindenstraße 12a",
    postcode: "50674",
    city: "Köln",
  });
  for (const point of await b.points()) await decide(b.database, point, "ours");
  expect(await b.store.addressByNumber(1006)).toMatchObject({
    street: "Umzug 1",
    postcode: "10115",
    city: "Berlin",
  });
});

test("giving way in a conflict is in the history", async () => {
  const [a, b] = await two();
  await a.edit(1006, { city: "Bonn" });
  await b.edit(1006, { city: "Hamm" });
  await a.sync();
  await b.sync();
  await decide(b.database, (await b.points())[0], "theirs");
  expect(await history(b)).toEqual([
    {
      by: expect.stringContaining("Roth"),
      why: "Konflikt entschieden",
      changes: [{ field: "city", from: "Hamm", to: "Bonn" }],
    },
  ]);
});

test("what a restore reverts is in the history", async () => {
  const [a] = await two();
  const { data } = readBackup(unzipBackup(await makeBackup(a.database)));
  await a.edit(1006, { city: "Bonn" });
  await restoreBackup(a.database, data);
  expect(await history(a)).toMatchObject([
    { why: "Aus einer Sicherung wiederhergestellt", changes: [{ from: "Bonn", to: "Köln" }] },
  ]);
});
