import type { Address } from "../../src/core/addresses/address";
import { combineAddresses } from "../../src/core/addresses/combine";
import { DuplicateFinder, likelyDuplicates, pairsAfterMerge } from "../../src/core/addresses/duplicates";
import { mattersWithBoth } from "../../src/core/addresses/merge-plan";
import { matterSchema } from "../../src/core/matters/matter";
import { deleteAddress, linksTo, mergeAddresses } from "../../src/ui/addresses/actions";
import { sampleData, sampleStore } from "../support/firm";
import { address, NOW } from "./support";

function pairsOf(addresses: Address[]) {
  const finder = new DuplicateFinder();
  for (const one of addresses) finder.add(one);
  return finder.pairs;
}

const anna = {
  firstName: "Anna",
  lastName: "Müller",
  street: "Lindenstraße 12",
  postcode: "50674",
  city: "Köln",
};

test.each([
  [{ lastName: "Mueller", street: "Lindenstr. 12" }, "gleiche Anschrift"],
  [{ firstName: "A.", street: "" }, "gleiche Postleitzahl"],
  [
    { street: "", postcode: "1", phones: [{ kind: "mobile", number: "+49 221 47-11" }] },
    "gleiche Telefonnummer",
  ],
  [{ firstName: "Jan" }, undefined],
  [{ birthDate: "2001-01-01" }, undefined],
  [{ street: "Weg 1", postcode: "10115", city: "Berlin" }, undefined],
])("a namesake with %j pairs for the reason %s", (fields, reason) => {
  const first = address(1, {
    ...anna,
    birthDate: "1975-04-18",
    phones: [{ kind: "phone", number: "0221 4711" }],
  });
  expect(pairsOf([first, address(2, { ...anna, ...fields })])[0]?.reason).toBe(reason);
});

test("the sample firm has no duplicates", () => {
  expect(pairsOf(sampleData().addresses)).toEqual([]);
});

test("many of one name give one pair each, and the pairs follow a merge", () => {
  const pairs = pairsOf(Array.from({ length: 2000 }, (_, at) => address(at + 1, anna)));
  expect(pairs).toHaveLength(1999);
  expect(pairsAfterMerge(pairs, "address-2", "address-1")[0]).toMatchObject({
    firstId: "address-2",
    secondId: "address-3",
  });
});

test("while typing, a name that sounds alike is offered, but not the address itself", async () => {
  const store = await sampleStore();
  const numbers = async (typed: Address) =>
    (await likelyDuplicates(store, typed)).map(({ number }) => number);
  expect(await numbers(address(5, { firstName: "Jan", lastName: "Maier" }))).toEqual([1024]);
  expect((await numbers(address(5, { lastName: "Mueller", postcode: "50674" })))[0]).toBe(1006);
  expect(await numbers(address(1006, anna))).toEqual([]);
});

test("combining loses no phone, mail, person, account, note or unknown field", () => {
  const accounts = (from: number) =>
    Array.from({ length: 8 }, (_, at) => ({ iban: `DE${from + at}`, bank: `B${from}` }));
  const { address: one } = combineAddresses(
    address(1, {
      phones: [{ kind: "phone", number: "030 1" }],
      emails: ["A@x.de"],
      bankAccounts: accounts(0),
      note: "eins",
    }),
    address(2, {
      phones: [
        { kind: "phone", number: "030/1" },
        { kind: "fax", number: "030 1" },
      ],
      emails: ["a@x.de", "b@x.de"],
      contacts: [{ id: "p", lastName: "Kern" }],
      bankAccounts: accounts(7),
      note: "zwei",
      future: 1,
      importId: "i",
    }),
  );
  expect([one.phones, one.emails, one.contacts, one.bankAccounts].map((list) => list.length)).toEqual([
    2, 2, 1, 15,
  ]);
  expect([one.number, one.note, one.future, one.importId]).toEqual([1, "eins\nzwei", 1, undefined]);
});

test("two places are not mixed, and the one that goes is reported", () => {
  const { address: one, overruled } = combineAddresses(
    address(1, anna),
    address(2, { ...anna, city: "Bonn", poBox: "12" }),
  );
  expect([one.city, one.poBox]).toEqual(["Köln", ""]);
  expect(overruled.map(({ from }) => from)).toEqual(["Bonn", "12"]);
});

test("a merge moves every link, and can be run again", async () => {
  const store = await sampleStore();
  const [kept, dropped] = ["address-5", "address-6"];
  const parties = [
    { role: "M", addressId: dropped, contactId: "b", reference: "X" },
    { role: "G", addressId: "address-1007" },
    { role: "M", addressId: kept, reference: "Y", subjectLines: ["Miete"] },
  ];
  await store.save([
    { kind: "address", after: address(5, { contacts: [{ id: "a", lastName: "Kern" }], insurerId: dropped }) },
    { kind: "address", after: address(6, { contacts: [{ id: "b", lastName: "Kern" }] }) },
    { kind: "address", after: address(7, { insurerId: dropped, localCounselId: dropped }) },
    { kind: "matter", after: matterSchema.parse({ id: "m", number: "99/26", parties }) },
    {
      kind: "history",
      after: { id: "h", format: 1, addressId: dropped, at: NOW, by: "", why: "", changes: [] },
    },
  ]);
  await mergeAddresses(store, kept, dropped, NOW);
  await mergeAddresses(store, kept, dropped, NOW);

  expect(await store.addressById(dropped)).toBeUndefined();
  expect(await linksTo(store, dropped)).toEqual({ matters: [], addresses: [], history: [] });
  const { matters, addresses, history } = await linksTo(store, kept);
  expect(matters[0].parties).toMatchObject([
    { role: "M", addressId: kept, contactId: "a", reference: "X, Y", subjectLines: ["Miete"] },
    { role: "G" },
  ]);
  expect(addresses).toMatchObject([{ number: 7, insurerId: kept, localCounselId: kept }]);
  expect(history).toHaveLength(2);
});

test("the firm's own address cannot be merged away", async () => {
  await expect(mergeAddresses(await sampleStore(), "address-1006", "address-1", NOW)).rejects.toThrow(
    "eigene Kanzlei",
  );
});

test("opponents in a matter are noticed", () => {
  expect(mattersWithBoth(sampleData().matters, "address-1015", "address-1020")).toMatchObject([
    { number: "12/24" },
  ]);
});

test("deleting removes the references in other addresses", async () => {
  const store = await sampleStore();
  await store.save([{ kind: "address", after: address(7, { insurerId: "address-101" }) }]);
  await deleteAddress(store, (await store.addressByNumber(101))!);
  expect((await store.addressByNumber(7))!.insurerId).toBeUndefined();
});

test("an address with hundreds of matters is merged in one go", async () => {
  const store = await sampleStore();
  const parties = [{ role: "A", addressId: "address-90006" }];
  const matters = Array.from({ length: 300 }, (_, at) =>
    matterSchema.parse({ id: `m${at}`, number: `${at + 1}/10`, parties }),
  );
  await store.save(matters.map((after) => ({ kind: "matter", after })));
  await mergeAddresses(store, "address-90007", "address-90006", NOW);
  expect(await store.linkedTo("matter", "address-90007")).toHaveLength(302);
});
