import Papa from "papaparse";
import { readSheet } from "read-excel-file/node";
import { addressSchema } from "../../src/core/addresses/address";
import { listFile, type FileFormat } from "../../src/core/lists/export";
import { filterProblems, NO_FILTER, type Filter, type ListKind } from "../../src/core/lists/filter";
import { selectAddresses } from "../../src/core/lists/select";
import { sampleData } from "../support/firm";

const firm = sampleData();
firm.addresses.find(({ number }) => number === 1004)!.mark1 = "Grüße";
async function* paged<T>(records: T[]) {
  for (let at = 0; at < records.length; at += 10) yield records.slice(at, at + 10);
}
const source = { addresses: () => paged(firm.addresses), matters: () => paged(firm.matters) };
const quiet = { signal: new AbortController().signal, report: () => undefined };

test.each<[ListKind, Partial<Filter>, number[]]>([
  ["addresses", { numberFrom: "101", numberTo: "1001" }, [101, 102, 103, 1001]],
  ["addresses", { postcodeFrom: "0" }, [1008, 1025]],
  ["addresses", { postcodeFrom: "20", postcodeTo: "21" }, [102, 1009, 1013]],
  ["addresses", { mark1: "gruesse " }, [1004]],
  ["addresses", { category: "gericht", hasMail: "yes" }, [90001, 90005]],
  ["addresses", { hasMatter: "no" }, [1, 103]],
  ["birthdays", { month: "02" }, [1001]],
  ["birthdays", { numberFrom: "1020" }, [1020, 1025, 1024, 1021]],
])("%s with %j", async (kind, filter, numbers) => {
  const found = await selectAddresses(source, kind, { ...NO_FILTER, ...filter }, quiet);
  expect(found!.map(({ number }) => number)).toEqual(numbers);
});

test("a phone list holds those who can be called, by name", async () => {
  const found = (await selectAddresses(source, "phones", NO_FILTER, quiet))!;
  const names = found.map(({ lastName }) => lastName);
  expect(names).toEqual(names.toSorted(new Intl.Collator("de").compare));
  expect(found.length).toBe(
    firm.addresses.filter(({ phones }) => phones.some(({ kind }) => kind !== "fax")).length,
  );
});

test("ranges that make no sense are refused", () => {
  const problems = (filter: Partial<Filter>) => Object.keys(filterProblems({ ...NO_FILTER, ...filter }));
  expect(problems({ numberFrom: "x", postcodeFrom: "5", postcodeTo: "49" })).toEqual([
    "numberFrom",
    "postcodeTo",
  ]);
  expect(problems({ numberFrom: "10", numberTo: "9", postcodeFrom: "501", postcodeTo: "5" })).toEqual([
    "numberTo",
  ]);
});

test("cancelling stops the reading and the writing", async () => {
  const controller = new AbortController();
  const progress = { signal: controller.signal, report: jest.fn(() => controller.abort()) };
  expect(await selectAddresses(source, "addresses", NO_FILTER, progress)).toBeUndefined();
  expect(await listFile(firm.addresses, "addresses", "csv", progress)).toBeUndefined();
  expect(progress.report).toHaveBeenCalledTimes(1);
});

const awkward = addressSchema.parse({
  ...{
    id: "x",
    number: 7,
    salutationKey: 2,
    firstName: "@Zoë",
    lastName: '=1+1;"ä"\nB',
    supplement: "-<&>\u0001",
  },
  ...{ street: "Öläü".repeat(30), postcode: "01067", phones: [{ kind: "phone", number: "+49 351 1" }] },
});
const fileOf = async (format: FileFormat) =>
  Buffer.from((await listFile([awkward], "addresses", format, quiet))!);

test("CSV has a byte order mark and semicolons, and no cell starts a formula", async () => {
  const text = (await fileOf("csv")).toString();
  expect(text).toMatch(/^\ufeffNummer;Anrede;/);
  expect(Papa.parse(text, { header: true, delimiter: ";", skipEmptyLines: true }).data).toMatchObject([
    {
      Vorname: "'@Zoë",
      Nachname: `'=1+1;"ä"\nB`,
      Zusatz: "'-<&>\u0001",
      Telefon: "'+49 351 1",
      PLZ: "01067",
    },
  ]);
});

test("XLSX holds texts as they are", async () => {
  const [headings, cells] = await readSheet(await fileOf("xlsx"));
  expect(Object.fromEntries(headings!.map((heading, at) => [heading, cells![at]]))).toMatchObject({
    ...{
      Nummer: 7,
      Vorname: "@Zoë",
      Nachname: '=1+1;"ä"\nB',
      Zusatz: "-<&>",
      Telefon: "+49 351 1",
      PLZ: "01067",
    },
  });
});

test("a vCard escapes its separators and folds long lines between characters", async () => {
  const text = (await fileOf("vcf")).toString();
  expect(Math.max(...text.split("\r\n").map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(75);
  expect(text.replaceAll("\r\n ", "").split("\r\n")).toEqual(
    expect.arrayContaining(['N:=1+1\\;"ä"\\nB;@Zoë;;;', `ADR:;-<&>;${awkward.street};;;01067;Deutschland`]),
  );
});
