import { partOf } from "../support/docx";
import { addressIn, asBlock, asLetterhead, document, letter, withLetterhead } from "./support";

describe("in a letterhead", () => {
  test.each([
    ["$1|$2|$3|$4", "*A1008", "Herrn Rechtsanwalt|Jonas Zimmermann|Marktplatz 5|04109 Leipzig"],
    ["$3|$4", "*A1013", "Postfach 11 22 33|20422 Hamburg"],
    ["$4a|$4b", "*A1016", "1070 WIEN|ÖSTERREICH"],
    ["$4a\n$4b", "*A1006", "50674 Köln"],
    ["$4", "*A1017", "8005 ZÜRICH\nSCHWEIZ"],
    ["$5", "*A1015", "c/o Familie Albers"],
    ["$5", "*A17/21", "Frau Dr. Claudia Neumann"],
    [
      "$DINAdresse",
      "*A1014",
      "Einschreiben Einwurf\nPersönlich\nHerrn\nDieter Krause\nSchleusenweg 4\n12435 Berlin",
    ],
    ["$DINAdresse", "*A1028", "Exemple Horlogerie SA\nCase postale 12\n1211 GENÈVE\nSCHWEIZ"],
    ["$7|$8|$10", "*A1/15", "1/15 KS|ks/bl|Müller ./. Schäfer GmbH"],
    [
      "$11|$12|$18",
      "*A58/26RSV",
      "Versicherungsschein RS 5820-3344|Versicherte Person: Kim Sommer|Kündigung vom 28.10.2026",
    ],
    ["^DDNummer", "*A1/15", "^DDNummer"],
  ])("%j after %s", async (template, call, expected) => {
    expect(await asLetterhead(template, call)).toBe(expected);
  });

  test.each([
    [1001, "Sehr geehrter Herr Müller,"],
    [1002, "Sehr geehrte Frau Müller, sehr geehrter Herr Müller,"],
    [1004, "Guten Tag Kim Sommer,"],
    [1005, "Sehr geehrter Herr Prof. Dr. von Falkenried,"],
    [1009, "Sehr geehrte Frau Kollegin,"],
    [1012, "Sehr geehrte Frau Lorenz,"],
    [1018, "Chère Madame,"],
    [1023, "Sehr geehrte Frau von Falkenried,"],
    [1026, "Sehr geehrter Herr Thiel,"],
  ])("$9 greets address %i with %s", async (number, expected) => {
    expect(await asLetterhead("$9", `*A${number}`)).toBe(expected);
  });

  test("a count is not called Herr", async () => {
    const change = (data) => (addressIn(data, 1001).nobility = "Graf von");
    expect(await asLetterhead("$9", "*A1001", { change })).toBe("Sehr geehrter Graf von Müller,");
  });

  test.each(["stop", "remove"])(
    "an empty $5 line goes when empty placeholders %s",
    async (emptyPlaceholders) => {
      expect(await asLetterhead("$2\n$5\n$3", "*A1006", { settings: { emptyPlaceholders } })).toBe(
        "Dr. Anna Müller\nLindenstraße 12",
      );
    },
  );

  test("&BAR$7 is a picture of our reference", async () => {
    const { bytes } = await letter("*A1/15#7", withLetterhead(7, document("&BAR$7")));
    expect(partOf(bytes)).toMatch(/<w:drawing.*descr="Barcode 1\/15 KS"/s);
    expect(partOf(bytes)).not.toContain("BAR");
  });

  test("an unknown number is a stop mark with a warning, not a shorter number", async () => {
    expect(await asLetterhead("$13 $100 <$99>")).toBe("?? ?? ??");
    const { report } = await letter("*A1/15#7", withLetterhead(7, document("Kopf\n$13")));
    expect(report.warnings).toEqual([
      {
        code: "unknown-placeholder",
        message: expect.stringContaining("„$13“"),
        place: "Briefkopf, Text, Absatz 2",
      },
    ]);
  });
});

describe("everywhere", () => {
  test.each([
    ["<$1>", "27/25", "Verkehrsunfall vom 06.05.2025"],
    ["<$4>", "1/15", "Müller ./. Schäfer GmbH"],
    ["<$5>", "1/15", "Schäfer GmbH ./. Müller"],
    ["<$5>", "1/15-2", "Schäfer GmbH ./. Müller (Folgeschaden)"],
    ["<$5>", "5/22", "Ruderverein Musterufer, Satzung"],
    ["<$6>", "1/15", "1/15"],
    ["<$7>", "1/15", "Dr. Anna Müller ./. Schäfer GmbH wegen Mängeln am Wintergarten"],
    ["<$8>", "1/15", "Müller ./. Schäfer GmbH"],
    ["<$9>", "27/25", "2"],
    ["<$10> €", "17/21", "74.250,50 €"],
    ["<$11>", "1/15", "Frau Dr. Anna Müller, Lindenstraße 12, 50674 Köln"],
    ["<$56>|<$57>|<$58>|<$69>", "42/17", "05.03.2026|42/17 DR|dr/bl|Daniel Roth"],
    ["<$70>", "17/21", "vorsteuerabzugsberechtigt"],
    ["<$70>", "1/15", "nicht vorsteuerabzugsberechtigt"],
    ["<$71>|<$72>|<$74>|<$75>", "42/17", "2019-031|28.02.2019|Forderung vollständig bezahlt.|19.06.2017"],
    ["<$73>", "17/21", "INT"],
    ["Hoffmann< $12>,", "12/24", "Hoffmann c/o Familie Albers,"],
    ["Müller< $12>,", "1/15", "Müller,"],
    ["$5 und $10 für $DINAdresse", "1/15", "$5 und $10 für $DINAdresse"],
    ["&&*\nText", "1/15", "Text"],
    ["&&*Maske:Mahnung\nText", "1/15", "Text"],
  ])("%j in %s", async (template, matter, expected) => {
    expect(await asBlock(template, matter)).toBe(expected);
  });

  test("the subject lines are the recipient's", async () => {
    expect(await asLetterhead("<$2>|<$3>", "*A27/25G2")).toBe(
      "Ihr Versicherungsnehmer: Stefan Weiß|Verkehrsunfall vom 06.05.2025",
    );
  });

  test("each supplement comes from its own address", async () => {
    const change = (data) =>
      [1006, 1, 1007, 1008].forEach((number) => (addressIn(data, number).supplement = `Haus ${number}`));
    expect(await asBlock("<$12>|<$22>|<$32>|<$42>", "1/15", { change })).toBe(
      "Haus 1006|Haus 1|Haus 1007|Haus 1008",
    );
  });
});
