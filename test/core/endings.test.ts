import fc from "fast-check";
import { SalutationKey as Key } from "../../src/core/addresses/address";
import { asBlock, SEEDED, withClients } from "./support";

const MAN = { salutationKey: Key.mr };
const WOMAN = { salutationKey: Key.ms };
const SIDES = { man: [MAN], woman: [WOMAN], mixed: [MAN, WOMAN], women: [WOMAN, WOMAN] };

/** The phrase in all four cases. `#` stands for the case. */
const declined = (phrase: string, clients: object[]) =>
  asBlock(
    [1, 2, 3, 4].map((number) => phrase.replaceAll("#", String(number))).join(", "),
    "1/15",
    withClients(...clients),
  );

describe.each([
  [
    "unser<@P#A> Mandant<@S#A>",
    {
      man: "unser Mandant, unseres Mandanten, unserem Mandanten, unseren Mandanten",
      woman: "unsere Mandantin, unserer Mandantin, unserer Mandantin, unsere Mandantin",
      mixed: "unsere Mandanten, unserer Mandanten, unseren Mandanten, unsere Mandanten",
      women: "unsere Mandantinnen, unserer Mandantinnen, unseren Mandantinnen, unsere Mandantinnen",
    },
  ],
  [
    "dies<@P#A> Zeug<@S#A>",
    {
      man: "dieser Zeuge, dieses Zeugen, diesem Zeugen, diesen Zeugen",
      woman: "diese Zeugin, dieser Zeugin, dieser Zeugin, diese Zeugin",
      mixed: "diese Zeugen, dieser Zeugen, diesen Zeugen, diese Zeugen",
    },
  ],
  [
    "<@A#A> Kolleg<@S#A>",
    {
      man: "Der Kollege, Des Kollegen, Dem Kollegen, Den Kollegen",
      women: "Die Kolleginnen, Der Kolleginnen, Den Kolleginnen, Die Kolleginnen",
    },
  ],
  [
    "Rechtsanwalt<@S#A>",
    {
      man: "Rechtsanwalt, Rechtsanwalts, Rechtsanwalt, Rechtsanwalt",
      woman: "Rechtsanwältin, Rechtsanwältin, Rechtsanwältin, Rechtsanwältin",
      mixed: "Rechtsanwälte, Rechtsanwälte, Rechtsanwälten, Rechtsanwälte",
    },
  ],
  ["Anw<@S#A>", { mixed: "Anwälte, Anwälte, Anwälten, Anwälte" }],
  [
    "<@a#A> Kläger<@S#A>",
    {
      man: "der Kläger, des Klägers, dem Kläger, den Kläger",
      woman: "die Klägerin, der Klägerin, der Klägerin, die Klägerin",
      mixed: "die Kläger, der Kläger, den Klägern, die Kläger",
    },
  ],
  [
    "<@a#A> Beklagte<@S#A>",
    {
      man: "der Beklagte, des Beklagten, dem Beklagten, den Beklagten",
      woman: "die Beklagte, der Beklagten, der Beklagten, die Beklagte",
      women: "die Beklagten, der Beklagten, den Beklagten, die Beklagten",
    },
  ],
  [
    "unser<@P#A> Bevollmächtigte<@S#A>",
    {
      man: "unser Bevollmächtigter, unseres Bevollmächtigten, unserem Bevollmächtigten, unseren Bevollmächtigten",
      woman:
        "unsere Bevollmächtigte, unserer Bevollmächtigten, unserer Bevollmächtigten, unsere Bevollmächtigte",
    },
  ],
  ["Beamte<@S#A>", { man: "Beamte, Beamten, Beamten, Beamten", woman: "Beamtin, Beamtin, Beamtin, Beamtin" }],
  ["Kunde<@S#A>", { women: "Kundinnen, Kundinnen, Kundinnen, Kundinnen" }],
  [
    "<@pp#A>",
    { man: "er, seiner, ihm, ihn", woman: "sie, ihrer, ihr, sie", mixed: "sie, ihrer, ihnen, sie" },
  ],
  ["<@PP#A>", { man: "Er, Seiner, Ihm, Ihn" }],
])("%s", (phrase, forms) => {
  test.each(Object.entries(forms))("for %s", async (side, expected) => {
    expect(await declined(phrase, SIDES[side])).toBe(expected);
  });
});

test.each([
  ["a company is feminine", "17/21", "unserer Mandantin"],
  ["a club whose record says so is masculine", "5/22", "unseres Mandanten"],
  ["spouses under one address are plural", "63/23", "unserer Mandanten"],
  ["an open gender is not guessed", "58/26", "unser?? Mandant??"],
])("%s", async (_, matter, expected) => {
  expect(await asBlock("unser<@P2A> Mandant<@S2A>", matter)).toBe(expected);
});

test("P follows the other side, and is a stop mark where there is none", async () => {
  expect(await asBlock("<@a1A> gegen <@a4P>", "42/17")).toBe("die gegen den");
  expect(await asBlock("<@a4P>", "5/22")).toBe("??");
});

test("letter case matters, and an unknown noun is not guessed", async () => {
  expect(await asBlock("<@s2A> <@a1a> <@a5A> Kind<@S2A>")).toBe("<@s2A> <@a1a> <@a5A> Kind??");
});

test("any group is plural, and feminine only if all are women or companies", async () => {
  const keys = fc.constantFrom<number>(Key.mr, Key.ms, Key.company, Key.spouses, Key.neutral);
  await fc.assert(
    fc.asyncProperty(fc.array(keys, { minLength: 2, maxLength: 4 }), async (group) => {
      const allFeminine = group.every((key) => key === Key.ms || key === Key.company);
      const scene = withClients(...group.map((salutationKey) => ({ salutationKey }) as object));
      expect(await asBlock("<@a3A> Kläger<@S3A>", "1/15", scene)).toBe(
        allFeminine ? "den Klägerinnen" : "den Klägern",
      );
    }),
    SEEDED,
  );
});

test("a compound is declined like its last word", async () => {
  const noun = fc.constantFrom("mandant", "kolleg", "zeug", "anwalt", "kläger", "beklagte", "beamte");
  await fc.assert(
    fc.asyncProperty(
      fc.stringMatching(/^[A-ZÄ][a-zäöüß]{0,20}$/),
      noun,
      fc.constantFrom(...Object.values(SIDES)),
      async (start, last, side) => {
        const alone = await declined(`${last}<@S#A>`, side);
        expect(await declined(`${start}${last}<@S#A>`, side)).toBe(
          start + alone.replaceAll(", ", `, ${start}`),
        );
      },
    ),
    { ...SEEDED, numRuns: 100 },
  );
});
