import { completeCall } from "../../src/core/calls/complete";
import { previewCall } from "../../src/core/calls/preview";
import { call, failure, input, lines, withBlock } from "./support";

const IN_MATTER = { document: { memory: { matterId: "matter-1-15" } } };

describe("an address on one line", () => {
  test.each([
    ["*A1006,", "Frau Dr. Anna Müller, Lindenstraße 12, 50674 Köln"],
    ["*A1006;", "Frau Dr. Anna Müller; Lindenstraße 12; 50674 Köln"],
    ["*A1/15G,", "Schäfer GmbH, Hafenweg 3, 48155 Münster"],
    ["*Agruber,", "Frau Mag. Theresa Gruber, Beispielgasse 7/12, 1070 Wien, Österreich"],
    ["*A1027,", "Erbengemeinschaft Winter, Rosenwinkel 8, 14109 Berlin"],
  ])("%s", async (text, line) => {
    expect(await lines(text)).toEqual([line]);
  });
});

describe("a block", () => {
  test.each(["*mfg", "*Mfg", "*MFG "])("%s needs no matter", async (text) => {
    expect(await lines(text)).toEqual(["Mit freundlichen Grüßen"]);
  });

  test("is filled from the document's matter", async () => {
    expect(await lines("*gruß", IN_MATTER)).toEqual([
      "Mit freundlichen Grüßen",
      "Dr. Katharina Stern",
      "Rechtsanwältin",
    ]);
  });

  test("asks for a matter where it needs one, and has the document remember it", async () => {
    expect(await call("*gruss")).toMatchObject({ question: { kind: "matter", optional: true } });
    expect(await call("*gruss", { answers: ["042/2017"] })).toMatchObject({
      memory: { matterId: "matter-42-17" },
    });
    expect(await lines("*gruss", { answers: ["ohne"] })).toEqual(["Mit freundlichen Grüßen", "??", "??"]);
  });

  test("asks for no matter to print the date, the firm or the recipient", async () => {
    const scene = withBlock("kopf", "{{datum}} {{kanzlei.ort}} {{empfaenger.nachname}}", {
      document: { memory: { addressId: "address-1006" } },
    });
    expect(await lines("*kopf", scene)).toEqual(["05.03.2026 Berlin Müller"]);
  });
});

describe("clearing", () => {
  const on = { settings: { clearCalls: true }, ...IN_MATTER };

  test.each(["#", "##", "###", "####"])("%s is off by default", async (text) => {
    expect(await call(text, IN_MATTER)).toEqual({ kind: "none" });
  });

  test.each([
    ["#", "before"],
    ["##", "after"],
    ["###", "all"],
  ])("%s asks, then clears %s", async (text, scope) => {
    expect(await call(text, on)).toMatchObject({ question: { kind: "confirm" } });
    expect(await call(text, { ...on, answers: ["ja"] })).toEqual({ kind: "clear", scope });
  });

  test("#### does not ask, and ##### is text", async () => {
    expect(await call("####", on)).toEqual({ kind: "clear", scope: "all" });
    expect(await call("#####", on)).toEqual({ kind: "none" });
  });
});

describe("ordinary text", () => {
  test.each([
    "",
    "*",
    "***",
    "* Fußnote",
    "*\tPunkt",
    "*1980 in Köln",
    "*1980",
    "*12.03.1980",
    "Mandant*innen",
    "5 * 3",
    "*wichtig*",
    "* A1/15",
    "*) siehe oben",
    "*Anmerkung des Verfassers",
    "*Ab 2020 gilt dies",
    "*zzgl. USt.",
    "Bitte *A1/15 tippen",
    "#7",
    "#hashtag",
  ])("%j is no call", async (text) => {
    expect(await call(text)).toEqual({ kind: "none" });
  });
});

describe("a call that fails", () => {
  test.each([
    ["*A999/99", "Die Akte 999/99 gibt es nicht."],
    ["*A1/15-3", "Die Akte 1/15-3 gibt es nicht."],
    ["*A77777", "Die Adresse 77777 gibt es nicht."],
    ["*A1/15G2", "niemanden in der Rolle G2"],
    ["*A1/15G0", "niemanden in der Rolle G0"],
    ["*B1/15RSV", "niemanden in der Rolle RSV"],
    ["*A1/15Q", "Die Rolle „Q“ gibt es nicht."],
    ["*A1/15#7", "Den Briefkopf 7 gibt es nicht. Vorhanden sind: 1 (Briefkopf), 2 (Schriftsatz)."],
    ["*mfg*A1/15", "Die Reihenfolge ist Akte, Adresse, Bausteine"],
    ["*A,", "fehlt die Adresse"],
  ])("%s says why", async (text, cause) => {
    expect(await failure(text)).toMatchObject({ name: "UserError", message: expect.stringContaining(cause) });
  });

  test.each(["*A1/", "*A1/150", "*B1006", "*B1/15?", "*B1/15,", "*R1/15G", "*R1/15#2", "*A1006#2,"])(
    "%s is refused rather than half obeyed",
    async (text) => {
      expect((await failure(text)).message).toContain("kein gültiger Aufruf");
    },
  );

  test.each([
    ["*A1/16", "*A1/15"],
    ["*R1/16", "*R1/15"],
    ["*Azimerman", "*A1008"],
    ["*Azimerman,", "*A1008,"],
    ["*manung", "*mahnung"],
    ["*A1/15*manung*gruss", "*A1/15*mahnung*gruss"],
  ])("%s suggests %s", async (text, meant) => {
    expect((await failure(text)).suggestions[0].call).toBe(meant);
  });
});

describe("the command box", () => {
  const completions = async (typed: string) =>
    (await completeCall(typed, input().firm)).map((entry) => entry.call);

  test("completes matters, parties, names and blocks", async () => {
    expect(await completions("*A27/")).toContain("*A27/25");
    expect(await completions("*A1/15G")).toEqual(expect.arrayContaining(["*A1/15G", "*A1/15GBEV"]));
    expect(await completions("*Azimm")).toEqual(["*A1008"]);
    expect(await completions("*A1/15*mah")).toEqual(["*A1/15*mahnung"]);
    expect(await completions("12 O 345/15")).toEqual(["*A1/15"]);
  });

  test("previews a call, and nothing for one that fails", async () => {
    expect((await previewCall("*A1/15G", input()))?.text).toMatch(
      /^Schäfer GmbH\nHafenweg 3\n48155 Münster\n\nMüller/,
    );
    expect(await previewCall("*A999/99", input())).toBeUndefined();
  });
});
