import { addressSchema } from "../../src/core/addresses/address";
import { memoryFirm } from "../../src/core/firm/memory-firm";
import { searchAddresses } from "../../src/core/firm/search";
import { soundOf } from "../../src/core/text/sound";
import { sampleData, sampleStore } from "../support/firm";

const numbers = (records: { number: unknown }[]) => records.map(({ number }) => String(number)).sort();
const address = (number: number, fields = {}) =>
  addressSchema.parse({ id: `n${number}`, number, lastName: "Neu", ...fields });
const add = (store, ...records) => store.save(records.map((after) => ({ kind: "address", after })));

test("it answers like the firm held in memory", async () => {
  const [store, memory] = [await sampleStore(), memoryFirm(sampleData())];
  for (const words of [["mueller"], ["m"], ["koeln", "mul"], ["1/15"], ["100"], ["ller"], ["nichts"], [""]]) {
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

test("the search covers every field, ranks names first, and finds what sounds alike", async () => {
  const store = await sampleStore();
  const phones = [{ kind: "phone", number: "0221/98 76-5" }];
  await add(
    store,
    address(5001, { street: "Quastweg 1", phones, note: "Zebra", birthDate: "1961-03-22" }),
    address(5002, { lastName: "Quast" }),
    address(5003, { lastName: "Шостакович" }),
  );
  const found = async (query: string) => (await searchAddresses(store, query, 5)).map(({ key }) => key);
  expect(await found("quast")).toEqual(["5002", "5001"]);
  for (const query of ["022198765", "0221/98", "zebra", "22.03.1961"])
    expect(await found(query)).toEqual(["5001"]);
  expect(await found("шост")).toEqual(["5003"]);
  expect(await found("Myller Köln")).toEqual(["1006"]);
  expect(await found("Kuast")).toEqual(["5002"]);
});

test.each([
  ["wikipedia", "3412"],
  ["breschnew", "17863"],
  ["muellerluedenscheidt", "65752682"],
  ["christoph", "47823"],
  ["axel", "0485"],
])("%s sounds like %s", (word, code) => {
  expect(soundOf(word)).toBe(code);
});

test("the search follows edits and deletions across many records", async () => {
  const store = await sampleStore();
  await add(
    store,
    ...Array.from({ length: 1100 }, (_, at) => address(2000 + at, { lastName: `Name${at}x` })),
  );
  const [edited, deleted] = [(await store.addressByNumber(2007))!, (await store.addressByNumber(3099))!];
  await store.save([
    { kind: "address", before: edited, after: { ...edited, lastName: "Anders" } },
    { kind: "address", before: deleted },
  ]);
  const count = async (word: string) => (await store.findAddresses([word], 2000)).length;
  expect([
    await count("name7x"),
    await count("anders"),
    await count("name1099x"),
    await count("name"),
  ]).toEqual([0, 1, 0, 1098]);
  expect(await store.all("address")).toHaveLength(sampleData().addresses.length + 1099);
});

test("automatic numbers pass over the courts' range, and matters count by year", async () => {
  const store = await sampleStore();
  expect([
    await store.nextAddressNumber("frequent"),
    await store.nextMatterNumber(2025),
    await store.nextMatterNumber(2031),
  ]).toEqual([2, "45/25", "1/31"]);
  expect([await store.nextSubMatterNumber("1/15"), await store.nextSubMatterNumber("27/25")]).toEqual([
    "1/15-3",
    "27/25-2",
  ]);
  await add(store, address(88_999));
  expect(await store.nextAddressNumber()).toBe(89_000);
  await add(store, address(89_000));
  expect(await store.nextAddressNumber()).toBe(200_000);
});

test.each([
  [address(1006), "Die Nummer ist schon vergeben: Adresse 1006 (Dr. Anna Müller)."],
  [{ ...address(5001), id: "twin" }, "Die Nummer ist schon vergeben"],
  [{ ...address(5002), lastName: "" }, "lastName"],
  [address(5002, { note: "x".repeat(60_000) }), "zu groß für SharePoint"],
])("a change that cannot be stored takes the others with it (%#)", async (bad, cause) => {
  const store = await sampleStore();
  await expect(add(store, address(5001), bad)).rejects.toThrow(cause);
  expect([await store.addressByNumber(5001), await store.findAddresses(["5001"], 1)]).toEqual([
    undefined,
    [],
  ]);
});

test("an invalid setting is refused with its rule", async () => {
  const store = await sampleStore();
  await expect(store.saveSetting("insurerPrefix", "x".repeat(20))).rejects.toThrow("Höchstens 19 Zeichen.");
  expect((await store.settings()).insurerPrefix).toBe("");
});
