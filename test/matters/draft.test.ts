import { blankMatter, draftOf, readDraft, type MatterDraft } from "../../src/core/matters/draft";
import { numberProblem, subMatters } from "../../src/core/matters/family";
import { sampleData, sampleStore, TODAY } from "../support/firm";

const untidy = {
  ...sampleData().matters[0]!,
  ...{ value: "6000.5", remark: " zwei\r\nZeilen ", ownFields: { " Ort": "Bonn " }, fromLater: { a: 1 } },
};
const read = (typed: Partial<MatterDraft>, before = untidy) =>
  readDraft({ ...draftOf(before), ...typed }, before, TODAY);

test("untouched and unknown fields keep their exact value", () => {
  expect(read({ mark: " X " })).toStrictEqual({ matter: { ...untidy, mark: "X" }, problems: {} });
  const ownFields: MatterDraft["ownFields"] = [
    [" Ort", "Bonn "],
    [" Tag ", " 1 "],
    ["", ""],
  ];
  expect(read({ ownFields }).matter.ownFields).toEqual({ " Ort": "Bonn ", Tag: "1" });
});

test("numbers, amounts and dates are read as people type them, and can be emptied", () => {
  const { matter } = read({ number: "007/2026", value: "1.250,5 €", archivedOn: "5.3.26", openedOn: " " });
  expect(matter).toMatchObject({
    number: "7/26",
    value: "1250.50",
    archivedOn: "2026-03-05",
    openedOn: undefined,
  });
});

test.each<Partial<MatterDraft>>([
  { number: "0/26" },
  { number: "12 O 345/15" },
  { number: "1234567890/26" },
  { value: "-5" },
  { value: "0,1234" },
  { value: "viel" },
  { openedOn: "31.02.2026" },
  { shortTitle: " " },
  { ownFields: [["", "ohne Namen"]] },
  {
    ownFields: [
      ["Höhe", "1"],
      ["hoehe", "2"],
    ],
  },
])("%j is refused at its field", (typed) => {
  expect(Object.keys(read(typed).problems)).toEqual(Object.keys(typed));
});

test("a typed number must be free, and must not part a matter from its sub-matters", async () => {
  const store = await sampleStore();
  const [main, fresh] = [(await store.matterByNumber("1/15"))!, blankMatter("new", TODAY)];
  expect((await subMatters(store, main)).map(({ number }) => number)).toEqual(["1/15-2"]);
  expect(await numberProblem(store, fresh, "1/15")).toContain("schon vergeben");
  expect(await numberProblem(store, fresh, "2/15-2")).toContain("fehlt die Hauptakte 2/15");
  expect(await numberProblem(store, main, "2/15")).toContain("hat Unterakten");
  expect(await numberProblem(store, fresh, "1/15-3")).toBeUndefined();
  expect(await numberProblem(store, main, "1/15")).toBeUndefined();
});
