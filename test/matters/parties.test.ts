import { addressSchema } from "../../src/core/addresses/address";
import { findConflicts } from "../../src/core/matters/conflicts";
import { blankParty, withParty, withPartyMoved, withSubjectLine } from "../../src/core/matters/parties";
import type { Store } from "../../src/store/store";
import { sampleData, sampleStore } from "../support/firm";

let store: Store;
beforeAll(async () => {
  const firm = sampleData();
  const insurers = { 1001: "address-101", 1002: "address-101", 1003: "gone" };
  for (const address of firm.addresses) address.insurerId = insurers[address.number];
  firm.addresses.find(({ number }) => number === 1021)!.lastName = "Wu";
  store = await sampleStore(firm);
});

test("a client brings their insurer along, once, and only if it still exists", async () => {
  const roles = async (...added: [string, number][]) => {
    let parties: ReturnType<typeof blankParty>[] = [];
    for (const [role, number] of added)
      parties = await withParty(store, parties, blankParty(role, `address-${number}`));
    return parties.map(({ role }) => role).join();
  };
  expect(await roles(["M", 1001], ["M", 1002])).toBe("M,RSV,M");
  expect(await roles(["G", 1001], ["M", 1003])).toBe("G,M");
  const client = blankParty("M", "address-1001");
  expect(await withParty(store, [client], { ...client, reference: "7" }, 0)).toHaveLength(1);
});

test("parties move within their list, and subject lines keep their places", () => {
  const [a, b] = [blankParty("M", "a"), blankParty("M", "b")];
  expect(withPartyMoved([a, b], 0, 1)).toEqual([b, a]);
  expect(withPartyMoved([a, b], 0, -1)).toEqual([a, b]);
  expect(withSubjectLine(a, 2, "x").subjectLines).toEqual(["", "", "x"]);
  expect(withSubjectLine(withSubjectLine(a, 2, "x"), 2, "")).toEqual(a);
});

test.each([
  ["G", "Ursula", "Maier", ["42/17 M name", "64/26 M name", "3/26 M surname"]],
  ["M", "", "Schaefer Bau GmbH & Co. KG", ["1/15 G name", "1/15-2 G name"]],
  ["M", "", "Exempel Reisen AG", ["44/25 G surname", "58/26 G surname"]],
  ["G", "Lena", "Berg-Hofmann", ["12/24 M name"]],
  ["G", "Anh", "Wu", ["27/25 M name"]],
  ["M", "", "Andere GmbH", []],
  ["M", "Ursula", "Maier", []],
  ["RSV", "Ursula", "Maier", []],
])("as %s, %s %s collides with %j", async (role, firstName, lastName, expected) => {
  const address = addressSchema.parse({ id: "new", number: 5000, firstName, lastName });
  const conflicts = await findConflicts(store, address, role);
  expect(conflicts.map((hit) => `${hit.matter.number} ${hit.role} ${hit.likeness}`).sort()).toEqual(
    expected.toSorted(),
  );
});

test("the very same address comes first", async () => {
  const conflicts = await findConflicts(store, (await store.addressByNumber(1025))!, "G");
  expect(conflicts.map(({ likeness }) => likeness)).toEqual(["same", "same", "surname"]);
});
