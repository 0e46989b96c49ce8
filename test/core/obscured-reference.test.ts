import fc from "fast-check";
import { matterNamed, searchMatters } from "../../src/core/firm/search";
import { obscureNumber, revealNumber } from "../../src/core/matters/obscured-number";
import { asLetterhead, input, SEEDED } from "./support";

const numbers = fc
  .tuple(fc.integer({ min: 1, max: 999_999 }), fc.integer({ min: 0, max: 99 }), fc.nat(9999))
  .map(([running, year, sub]) => `${running}/${String(year).padStart(2, "0")}${sub ? `-${sub}` : ""}`);

test("every number comes back from its code, also as read out on the phone", () => {
  fc.assert(
    fc.property(numbers, (number) => {
      const code = obscureNumber(number);
      expect(code).toMatch(/^[0-9A-HJKMNP-TV-Z]{4}-[0-9A-HJKMNP-TV-Z]{4}$/);
      expect(revealNumber(code)).toBe(number);
      expect(
        revealNumber(code.toLowerCase().replace("-", " ").replaceAll("0", "o").replaceAll("1", "l")),
      ).toBe(number);
    }),
    SEEDED,
  );
});

test("a number too large for a code stays readable", () => {
  expect(obscureNumber("2000000/15")).toBe("2000000/15");
});

test.each([[["number", "handler"]], [["department", "handler", "number"]], [["bareNumber"]]])(
  "the search finds a reference made of %j",
  async (referenceParts) => {
    const reference = await asLetterhead("$7", "*A1/15-2", {
      settings: { referenceParts, obscureReference: true },
    });
    expect(reference).not.toContain("1/15");
    expect((await searchMatters(input().firm, reference, 5)).map(({ key }) => key)).toEqual(["1/15-2"]);
  },
);

test("a court's reference is not taken for our number", async () => {
  expect(await matterNamed(input().firm, "7 C 1/15")).toBeUndefined();
});
