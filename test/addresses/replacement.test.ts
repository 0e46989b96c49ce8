import { replacedIn, replacementProblems, type Replacement } from "../../src/core/addresses/replacement";
import { replaceInAddresses } from "../../src/ui/addresses/actions";
import { sampleStore } from "../support/firm";
import { address, NOW } from "./support";

const of = (subject: Replacement["subject"], fields: Partial<Replacement>): Replacement => ({
  subject,
  oldName: "",
  oldCode: "",
  newName: "",
  newCode: "",
  ...fields,
});

test("a town is matched by its whole name, and by postcode if one is given", () => {
  const town = (city: string, fields = {}) =>
    replacedIn(
      address(1, { city, postcode: "50674" }),
      of("town", { oldName: "koeln", newName: "Cöln", ...fields }),
    )?.city;
  expect([town("Köln"), town("Köln-Porz"), town("Köln", { oldCode: "50667" })]).toEqual([
    "Cöln",
    undefined,
    undefined,
  ]);
});

test.each([{ oldName: "alte bank" }, { oldCode: "123 456 78" }, { oldCode: "ALTEDEFF" }])(
  "a bank is matched by %j, and the IBAN stays",
  (old) => {
    const bankAccounts = [
      { iban: "DE29123456780100200300", bank: "Alte Bank", bic: "ALTEDEFFXXX" },
      { iban: "AT1", bank: "", bic: "" },
    ];
    const after = replacedIn(address(1, { bankAccounts }), of("bank", { ...old, newName: "Neue Bank" }));
    expect(after!.bankAccounts).toEqual([{ ...bankAccounts[0], bank: "Neue Bank" }, bankAccounts[1]]);
  },
);

test("a replacement that would hit everything is refused", () => {
  expect(replacementProblems(of("town", { newName: "Bonn" }))).toHaveProperty("oldName");
  expect(replacementProblems(of("town", { oldName: "Berlin", newCode: "10115" }))).toHaveProperty("newCode");
});

test("a broken-off replacement goes on with the rest, with one history entry each", async () => {
  const store = await sampleStore();
  const many = Array.from({ length: 250 }, (_, at) => address(2000 + at, { city: "Altdorf" }));
  await store.save(many.map((after) => ({ kind: "address", after })));
  const run = () =>
    replaceInAddresses(
      store,
      many.map(({ id }) => id),
      of("town", { oldName: "Altdorf", newName: "Neudorf" }),
      { at: NOW, by: "", why: "" },
    );
  const counts = [(await run().next()).value];
  for await (const count of run()) counts.push(count);
  expect(counts).toEqual([200, 0, 50]);
  expect(await store.all("history")).toHaveLength(250);
});
