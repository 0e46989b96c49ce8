import { layoutOf, mappingColumns } from "../../src/core/imports/columns";
import { fieldsOf } from "../../src/core/imports/fields";
import { reportLines, runImport, type Report } from "../../src/core/imports/run";
import { planUndo, runUndo } from "../../src/core/imports/undo";
import type { Store } from "../../src/store/store";
import { sampleStore } from "../support/firm";
import { ABOUT, carryOut, codesOf, messagesOf, planOf } from "./support";
import { xlsx } from "./xlsx";

let store: Store;
beforeEach(async () => void (store = await sampleStore()));

const numbersOf = (plan: { fresh: { number: unknown }[] }) => plan.fresh.map(({ number }) => number);

async function undo(report: Report): Promise<string[]> {
  const plan = await planUndo(report.id, store);
  for await (const done of runUndo(plan, report, store)) expect(done).toBeGreaterThan(0);
  return plan.kept.map(({ message }) => message);
}

test("numbers are kept where they are free and not reserved", async () => {
  const file = "Nr;Name\n;A\n1;B\n1006;C\n95000;D\n5000;E\n5000;F\n95001;Finanzamt Nord\n777;G";
  const plan = await planOf(file, { store });
  expect(numbersOf(plan)).toEqual([5001, 5002, 5003, 5004, 5000, 5005, 95001, 777]);
  expect(codesOf(plan)).toEqual(Array(4).fill("renumbered"));
  expect(numbersOf(await planOf("Nr;Name\n89000;A\n;B"))).toEqual([89000, 200000]);
});

test("running an import again doubles nothing, while namesakes stay apart", async () => {
  const file =
    "Name;Straße;Geburtsdatum\nKühn;Weg 1;1.1.1960\nKühn;Weg 1;1.1.1990\nKühn;Weg 1;1.1.1990\nKühn;Weg 2;";
  expect(await carryOut(await planOf(file, { store }), store)).toMatchObject({ created: 3, skipped: 1 });
  const again = await planOf(file.replaceAll("Kühn", "KUEHN"), { store });
  expect([again.read.length, again.fresh.length]).toEqual([4, 0]);
  expect(codesOf(again)).toEqual(["already-there", "already-there", "repeated", "already-there"]);
});

test("two rows with one name and street are both created, with a warning", async () => {
  const plan = await planOf("Name;Straße;Telefon\nBäcker GmbH;Markt 3;0221 1\nBäcker GmbH;Markt 3;0221 2");
  expect([plan.fresh.length, codesOf(plan)]).toEqual([2, ["likely-duplicate"]]);
});

test("a cancelled import has a report, and a second run adds the rest", async () => {
  const file = `Name\n${Array.from({ length: 520 }, (_, at) => `Firma ${at}`).join("\n")}`;
  await runImport(await planOf(file, { store }), store, ABOUT).next();
  expect(await store.all("import")).toMatchObject([{ created: 500, planned: 520 }]);
  expect((await planOf(file, { store })).fresh).toHaveLength(20);
});

test("a report stays small, and keeps the rare warning", () => {
  const many = Array.from({ length: 100_000 }, (_, at) => ({ code: "a", message: `"Zeile" ${at}` }));
  const lines = reportLines([...many, { code: "b", message: "selten" }]);
  expect(JSON.stringify(lines).length).toBeLessThan(31_000);
  expect(lines.slice(-2)).toEqual(["selten", expect.stringMatching(/^… und [\d.]+ weitere/)]);
});

test("undo spares what has been edited or linked since", async () => {
  const report = await carryOut(await planOf("Nr;Name\n5001;A\n5002;B\n5003;C", { store }), store);
  const before = (await store.addressByNumber(5001))!;
  await store.save([{ kind: "address", before, after: { ...before, note: "ruft an" } }]);
  await carryOut(await planOf("Akte;Mandant\n70/20;5002", { store, subject: "matters" }), store);
  expect(await undo(report)).toEqual([
    "Adresse 5001 (A) bleibt, weil sie inzwischen bearbeitet wurde.",
    "Adresse 5002 (B) bleibt, weil sie inzwischen verknüpft wurde.",
  ]);
  expect(await store.linkedTo("address", report.id)).toHaveLength(2);
  expect(await store.get("import", report.id)).toMatchObject({ created: 3, undone: 1 });
});

test("matters get their parties by address number, their handler and their value", async () => {
  const file = await xlsx({
    Akten: [
      ["Az.", "Kurzrubrum", "SB", "Streitwert", "Angelegt am", "Mandant", "Gegner-Nr."],
      ["070/2020", "Kühn ./. Weiß", "ks", 1234.5, new Date("2020-05-04"), "1006, 1001", 1002],
      [null, "Beratung", "XY", 1.234, "1.2.19", 4711, null],
    ],
  });
  const plan = await planOf(file, { store, subject: "matters" });
  const party = async (role: string, number: number) => ({
    role,
    addressId: (await store.addressByNumber(number))!.id,
  });
  expect(plan.fresh).toMatchObject([
    {
      number: "70/20",
      handlerId: "staff-ks",
      value: "1234.50",
      openedOn: "2020-05-04",
      parties: [await party("M", 1006), await party("M", 1001), await party("G", 1002)],
    },
    { number: "9/19", parties: [], remark: expect.stringContaining("Mandant: 4711") },
  ]);
  expect(codesOf(plan)).toEqual(["unknown-handler", "invalid-amount", "unknown-party"]);
});

test("a sub-matter follows its renumbered matter, once, and goes with it", async () => {
  const file = "Akte;Rubrum\n1/15-7;Berufung\n1/15;Kühn ./. Weiß\n80/15;Andere";
  const plan = await planOf(file, { store, subject: "matters" });
  expect(numbersOf(plan)).toEqual(["81/15-7", "81/15", "80/15"]);
  const report = await carryOut(plan, store);
  expect((await planOf(file, { store, subject: "matters" })).fresh).toEqual([]);
  const before = (await store.matterByNumber("81/15-7"))!;
  await store.save([{ kind: "matter", before, after: { ...before, mark: "eilt" } }]);
  expect(await undo(report)).toEqual([expect.stringContaining("81/15-7"), expect.stringContaining("81/15 ")]);
  expect(await store.matterByNumber("80/15")).toBeUndefined();
});

test("a directory's rows become courts with a district and a Land", async () => {
  const file = [
    "Gericht;PLZ;Ort;Land;PLZ von;PLZ bis;Bezirk",
    "Amtsgericht Musterstadt;01067;Musterstadt;Sachsen;01067;01099;",
    'Amtsgericht Musterstadt;;;;;;"01100, 01156 – 01159; 09-01"',
    "Landgericht Beispiel;10115;Beispiel;BE;10115;;",
  ].join("\n");
  const [plan, next] = [
    await planOf(file, { store, subject: "courts" }),
    await store.nextAddressNumber("courts"),
  ];
  expect(plan.fresh).toMatchObject([
    {
      number: next,
      land: "SN",
      district: [
        { from: "01067", to: "01100" },
        { from: "01156", to: "01159" },
      ],
    },
    { number: next + 1, land: "BE", country: "DE", district: [{ from: "10115", to: "10115" }] },
  ]);
  expect(messagesOf(plan)).toEqual([expect.stringContaining("Zeile 3: Bezirk „09-01“")]);
  await carryOut(plan, store);
  expect((await planOf(file, { store, subject: "courts" })).fresh).toEqual([]);
});

test("a court without a district is reported", async () => {
  const plan = await planOf("Gericht;PLZ\nAmtsgericht Musterstadt;01067", { subject: "courts" });
  expect(codesOf(plan)).toEqual(["no-district"]);
});

test("a saved mapping applies to a table with the same headings, and to no other", () => {
  const fields = fieldsOf("addresses", new Map());
  const sheet = (...header: string[]) => ({ name: "", rows: [header] });
  const changed = { ...layoutOf(sheet("Wer", "Feld", "Feld"), fields), fields: ["lastName", "city", "note"] };
  const saved = [{ id: "1", format: 1, name: "Alt", columns: mappingColumns(changed) }];
  expect(layoutOf(sheet("WER", "Feld", "Feld"), fields, saved).fields).toEqual(changed.fields);
  expect(layoutOf(sheet("Wer", "Ort"), fields, saved).fields).toEqual(["", "city"]);
});
