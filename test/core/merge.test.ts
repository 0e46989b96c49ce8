import fc from "fast-check";
import { isSame, merge, valueAt, withValueAt } from "../../src/core/records/merge";

const party = (role: string, reference = "") => ({ role, addressId: "a", reference });

test.each([
  [
    "each adds a party",
    [party("M")],
    [party("M"), party("G")],
    [party("M"), party("A")],
    [party("M"), party("A"), party("G")],
  ],
  [
    "one edits a party and one removes another",
    [party("M"), party("G")],
    [party("M", "x"), party("G")],
    [party("M")],
    [party("M", "x")],
  ],
  [
    "one reorders and one edits",
    [party("M"), party("G")],
    [party("G"), party("M")],
    [party("M", "x"), party("G")],
    [party("G"), party("M", "x")],
  ],
  ["each adds a mail address", ["a"], ["a", "b"], ["a", "c"], ["a", "c", "b"]],
])("lists merge where %s", (_, base, ours, theirs, merged) => {
  expect(merge<object>({ list: base }, { list: ours }, { list: theirs })).toEqual({
    merged: { list: merged },
    clashes: [],
  });
});

test.each([
  [{ emails: ["a"] }, { emails: ["b"] }, { emails: ["c"] }, ["emails"]],
  [{ subjectLines: [] }, { subjectLines: ["b"] }, { subjectLines: ["c"] }, ["subjectLines"]],
  [
    { parties: [party("M")] },
    { parties: [party("M", "x")] },
    { parties: [party("M", "y")] },
    ["parties", "M a", "reference"],
  ],
  [{ parties: [party("M")] }, { parties: [party("M", "x")] }, { parties: [] }, ["parties", "M a"]],
  [{ parties: [party("M")] }, { parties: [] }, { parties: [party("M", "y")] }, ["parties", "M a"]],
])("from %j, %j against %j asks, and insisting gives ours", (base, ours, theirs, path) => {
  const { merged, clashes } = merge<object>(base, ours, theirs);
  expect([merged, clashes]).toEqual([theirs, [{ path, ours: valueAt(ours, path) }]]);
  expect(withValueAt(merged, path, clashes[0].ours)).toEqual(ours);
});

test("every change of either side is in the result or reported", () => {
  const record = fc.dictionary(
    fc.constantFrom("a", "b", "c", "constructor"),
    fc.constantFrom("", "x", "y", 0, false),
  );
  const property = fc.property(record, record, record, (base, ours, theirs) => {
    const { merged, clashes } = merge(base, ours, theirs);
    return Object.keys({ ...base, ...ours, ...theirs }).every((key) => {
      const [b, o, t, m] = [base, ours, theirs, merged].map((side) => valueAt(side, [key]));
      const isReported = clashes.some((clash) => isSame(clash, { path: [key], ours: o }));
      return (t === b || m === t) && (o === b || m === o || isReported) && (o !== b || t !== b || m === b);
    });
  });
  fc.assert(property, { seed: 3, numRuns: 2000 });
});
