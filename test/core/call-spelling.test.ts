import fc from "fast-check";
import { parseCall, parseHead } from "../../src/core/calls/parse";
import { runCall } from "../../src/core/calls/run";
import { UserError } from "../../src/core/problems";
import { input, letter, SEEDED } from "./support";

const ROLES = ["M", "G", "GBEV", "A", "B", "C", "D", "RSV"];

function headOf(text: string, roles = ROLES) {
  const call = parseCall(text);
  return call?.kind === "stars" ? parseHead(call.segments[0], roles) : undefined;
}

test.each([
  "*a1/15-2g",
  "*A 1 / 15 - 2 G",
  "*A\u00a01/15\u20132G",
  "*A001/2015-02G",
  "*A1/015-2G",
  " *A1/15\u001e2G\t",
  "*A1/15-2G\u200b",
])("%j is the opponent in 1/15-2", async (text) => {
  expect((await letter(text)).memory).toMatchObject({ matterId: "matter-1-15-2", addressId: "address-1007" });
});

test("a fraction that Word made of 1/2 is undone", () => {
  expect(headOf("*A½5")?.target).toEqual({ kind: "matter", number: "1/25" });
});

test("a role that ends in X is not a reversal", () => {
  expect(headOf("*A1/15ex", [...ROLES, "EX", "E"])).toEqual({
    command: "A",
    target: { kind: "matter", number: "1/15" },
    role: "EX",
  });
});

test("every spelling of a call means the same", () => {
  const meaning = fc.record({
    running: fc.integer({ min: 1, max: 99999 }),
    year: fc.integer({ min: 0, max: 99 }).map((year) => String(year).padStart(2, "0")),
    sub: fc.option(fc.integer({ min: 1, max: 99 }), { nil: undefined }),
    role: fc.constantFrom(undefined, ...ROLES),
    reversed: fc.constantFrom(undefined, true),
    letterhead: fc.option(fc.integer({ min: 1, max: 99 }), { nil: undefined }),
  });
  const spelling = fc.record({
    gaps: fc.array(fc.constantFrom("", " ", "  ", "\u00a0", "\u202f"), { minLength: 11, maxLength: 11 }),
    zeros: fc.constantFrom("", "0", "000"),
    century: fc.constantFrom("", "19", "20"),
    dash: fc.constantFrom("-", "–", "—", "\u2011"),
    lower: fc.boolean(),
  });
  fc.assert(
    fc.property(
      meaning,
      spelling,
      ({ running, year, sub, ...suffixes }, { gaps, zeros, century, dash, lower }) => {
        const { role, reversed, letterhead } = suffixes;
        const parts = [
          "*A",
          zeros + running,
          "/",
          century + year,
          sub && dash,
          sub && zeros + sub,
          role,
          reversed && "x",
          letterhead && "#",
          letterhead && zeros + letterhead,
        ];
        const text = parts.map((part, at) => gaps[at] + (part ?? "")).join("");
        const target = { kind: "matter", number: `${running}/${year}${sub ? `-${sub}` : ""}` };
        expect(headOf(lower ? text.toLowerCase() : text)).toEqual({ command: "A", target, ...suffixes });
      },
    ),
    SEEDED,
  );
});

test("whatever follows a star gives an outcome or a German sentence", async () => {
  const pieces = fc.constantFrom(
    ..."*ABRGMx#?,;/- 0129",
    "1/15",
    "1006",
    "mfg",
    "müller",
    "9".repeat(40),
    "__proto__",
  );
  const typed = fc.array(
    fc.oneof({ weight: 9, arbitrary: pieces }, fc.string({ unit: "binary", maxLength: 2 })),
  );
  const scene = input();
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom("*", "*A", "*A1/15", "*B1/15", "*R", "#"),
      typed,
      async (start, rest) => {
        await runCall(start + rest.join(""), scene).catch((error) => expect(error).toBeInstanceOf(UserError));
      },
    ),
    { ...SEEDED, numRuns: 1000 },
  );
});

test("a long paragraph is prose, whatever it repeats", () => {
  for (const piece of ["1", "1/", " ", "*a", "#"])
    expect(parseCall(`*A${piece.repeat(100_000)}`)).toBeUndefined();
});

test("sentences stay untouched, also after a star", async () => {
  const word = fc.constantFrom(
    "Anlage",
    "bitte",
    "Rechnung",
    "am",
    "1980",
    "in",
    "Köln",
    "Mandant*innen",
    "5",
    "§",
    "mfg",
  );
  const scene = input({ settings: { clearCalls: true }, document: { memory: {} } });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom("", "* ", "*", "# "),
      fc.array(word, { minLength: 2 }),
      async (start, words) => {
        fc.pre(!(start === "*" && words[0].includes("*")));
        expect(await runCall(start + words.join(" "), scene)).toEqual({ kind: "none" });
      },
    ),
    SEEDED,
  );
});
