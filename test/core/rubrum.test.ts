import { SalutationKey as Key } from "../../src/core/addresses/address";
import { addressIn, call, lines, matterIn, withClients } from "./support";

const OUR_FIRM = "Kanzlei Stern & Partner, Musterstraße 1, 10115 Berlin,";

test("names parties, representatives, counsel, roles and the court's reference", async () => {
  expect(await lines("*R1/15")).toEqual([
    "In dem Rechtsstreit",
    "der Frau Dr. Anna Müller, Lindenstraße 12, 50674 Köln,",
    "– Klägerin –",
    `Prozessbevollmächtigte: ${OUR_FIRM}`,
    "gegen",
    "die Schäfer GmbH, vertreten durch den Geschäftsführer Thomas Schäfer, Hafenweg 3, 48155 Münster,",
    "– Beklagte –",
    "Prozessbevollmächtigter: Rechtsanwalt Jonas Zimmermann, Marktplatz 5, 04109 Leipzig,",
    "Landgericht Köln, Az. 12 O 345/15",
  ]);
});

test("puts the claimant first where we defend", async () => {
  const text = await lines("*R63/23");
  expect(text[1]).toMatch(
    /^der Beispielbau Havelbogen GmbH, vertreten durch die Geschäftsführerin Petra Lorenz/,
  );
  expect(text.slice(4, 8)).toEqual([
    "gegen",
    "die Eheleute Sabine und Klaus Müller, Am Obstgarten 22, 14482 Potsdam,",
    "– Beklagte –",
    `Prozessbevollmächtigte: ${OUR_FIRM}`,
  ]);
});

test("numbers several parties", async () => {
  expect((await lines("*R27/25")).slice(1, 4)).toEqual([
    "1. des Herrn Peter Müller, Ahornweg 7, 12163 Berlin,",
    "2. der Frau Ngoc Anh Nguyen, Sonnenhof 28, 10365 Berlin,",
    "– Kläger –",
  ]);
  expect(await lines("*R1/15", withClients({ salutationKey: Key.ms }, { salutationKey: Key.ms }))).toContain(
    "– Klägerinnen –",
  );
});

test("gives all given names and the highest court", async () => {
  const text = await lines("*R8/19");
  expect(text[1]).toMatch(/^des Herrn Prof. Dr. Karl Friedrich Albrecht von Falkenried,/);
  expect(text.at(-1)).toBe("Kammergericht, Az. 19 U 54/25");
});

test("speaks of Verfahren where there is an application", async () => {
  expect((await lines("*R12/24")).slice(0, 4)).toEqual([
    "In dem Verfahren",
    "der Frau Lena Hoffmann, c/o Familie Albers, Gartenzeile 15 // 3. OG, 10437 Berlin,",
    "– Antragstellerin –",
    `Verfahrensbevollmächtigte: ${OUR_FIRM}`,
  ]);
});

test("has one side in a criminal case", async () => {
  expect(await lines("*R3/26")).toEqual([
    "In der Strafsache",
    "gegen",
    "Herrn Jan Meier, Mühlenpfad 19, 13353 Berlin,",
    "– Angeklagter –",
    `Verteidiger: ${OUR_FIRM}`,
    "Amtsgericht Tiergarten, Az. 255 Cs 77/26",
  ]);
});

test("asks for roles that the matter lacks", async () => {
  expect(await call("*R9/25")).toMatchObject({ question: { kind: "one" } });
  const text = await lines("*R9/25", { answers: ["Beklagter"] });
  expect(text.slice(1, 3)).toEqual([
    "der Erbengemeinschaft Winter, Rosenwinkel 8, 14109 Berlin,",
    "– Klägerin –",
  ]);
});

test("derives the other side's two roles from ours", async () => {
  const change = (data) => {
    const [ours, theirs] = matterIn(data, "1/15").parties;
    [ours.proceduralRole, theirs.proceduralRole] = ["Klägerin und Berufungsbeklagte", ""];
  };
  expect(await lines("*R1/15", { change })).toContain("– Beklagte und Berufungsklägerin –");
});

test.each([
  [
    { lastName: "Ruderverein Muster e. V.", gender: "masculine" },
    "des Rudervereins Muster e. V.",
    "den Ruderverein Muster e. V.",
  ],
  [{ lastName: "Land Berlin", gender: "neuter" }, "des Landes Berlin", "das Land Berlin"],
  [{ lastName: "Stadt Köln" }, "der Stadt Köln", "die Stadt Köln"],
  [{ salutationKey: Key.company, gender: "masculine" }, "der Firma Muster", "die Firma Muster"],
  [{ salutationKey: Key.mr }, "des Herrn Muster", "Herrn Muster"],
  [{ salutationKey: Key.mrAndMs }, "des Herrn und der Frau Muster", "Herrn und Frau Muster"],
  [{ salutationKey: Key.lawyerMale }, "des Rechtsanwalts Muster", "Herrn Rechtsanwalt Muster"],
  [{ salutationKey: Key.neutral, firstName: "Kim" }, "Kim Muster", "Kim Muster"],
] as const)("declines %j", async (client, genitive, accusative) => {
  const as = (role: string) =>
    lines("*R1/15", {
      ...withClients(client),
      settings: { alwaysAskProceduralRoles: true },
      answers: [role],
    });
  expect(await as("Kläger")).toContain(`${genitive}, Weg 1, 10115 Berlin,`);
  expect(await as("Beklagter")).toContain(`${accusative}, Weg 1, 10115 Berlin,`);
});

test.each([
  [Key.mr, "Vorsitzender", "den Vorsitzenden"],
  [Key.ms, "Vorsitzende", "die Vorsitzende"],
  [Key.mr, "Präsident", "den Präsidenten"],
  [Key.mr, "geschäftsführender Gesellschafter", "den geschäftsführenden Gesellschafter"],
  [Key.mr, "Vorstandsvorsitzender", "den Vorstandsvorsitzenden"],
  [Key.ms, "Vorstand", "den Vorstand"],
  [Key.ms, "Vorstandsmitglied", "das Vorstandsmitglied"],
  [Key.ms, "", "Frau"],
])("puts a representative (%i, %s) in the accusative", async (salutationKey, position, words) => {
  const change = (data) =>
    Object.assign(addressIn(data, 1007).representatives[0], { salutationKey, position, firstName: "" });
  expect((await lines("*R1/15", { change })).join()).toContain(`vertreten durch ${words} Schäfer,`);
});
