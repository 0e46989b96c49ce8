import fc from "fast-check";
import { readAmount } from "../../src/core/text/amounts";
import { readDate } from "../../src/core/text/dates";
import { TODAY } from "../support/firm";

test.each([
  ..."21.02.1960|21.2.60|21. 2. 1960|210260|21021960|19600221|1960-02-21|1960/2/21|21/02/1960|21-Feb-60".split(
    "|",
  ),
  ..."21. Februar 1960|February 21st, 1960|So., 21.02.1960|1960-02-21T00:00:00Z|21.02.1960 00:00".split("|"),
])("%s is a date", (text) => expect(readDate(text, TODAY, { past: true })).toBe("1960-02-21"));

test.each(["", "31.02.2026", "29.02.1900", "1.13.2026", "0.0.00", "21.02.", "1960", "morgen", "1. Foo 2026"])(
  "%j is no date",
  (text) => expect(readDate(text, TODAY)).toBeUndefined(),
);

test("a two-digit year lies near today, and for a birth date never after it", () => {
  expect(readDate("6.3.26", TODAY)).toBe("2026-03-06");
  expect(readDate("1.1.99", TODAY)).toBe("1999-01-01");
  expect(readDate("5.3.26", TODAY, { past: true })).toBe("2026-03-05");
  expect(readDate("6.3.26", TODAY, { past: true })).toBe("1926-03-06");
});

test("every day survives its German spellings", () => {
  const days = fc.integer({ min: -40_000, max: 9000 }).map((days) => TODAY.add({ days }));
  const property = fc.property(days, fc.constantFrom("medium", "long", "full" as const), (day, dateStyle) => {
    expect(readDate(day.toLocaleString("de", { dateStyle }), TODAY)).toBe(day.toString());
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  ["1.234,50 €", "1234.50"],
  ["EUR 1,234.50", "1234.50"],
  ["1 234,5", "1234.5"],
  ["1.234", "1234"],
  ["0.125", "0.125"],
  ["500,-", "500"],
  ["−3,20", "-3.20"],
  ["90071992547409931,01", "90071992547409931.01"],
  ["1.23.4", undefined],
  ["€", undefined],
  ["1e5", undefined],
])("the amount %s is %s", (text, amount) => expect(readAmount(text)).toBe(amount));
