import { call, failure } from "./support";

test.each([
  ["*A1/16G#2*mahnung", "*A1/15G#2*mahnung"],
  ["*a 01 / 2016 g", "*a 1/15 g"],
  ["*B1/16G", "*B1/15G"],
  ["*R1/16*klageantrag", "*R1/15*klageantrag"],
  ["*A1/15*A1070*gruss", "*A1/15*A1016*gruss"],
  ["*A1070;", "*A1016;"],
  ["*Azimerman#2*gruss", "*A1008#2*gruss"],
])("a near match for %s keeps the rest of the call", async (text, meant) => {
  expect((await failure(text)).suggestions[0].call).toBe(meant);
});

test("a slip in a name of several words is not taken for a sentence", async () => {
  expect((await failure("*Aschäfer gmbg")).suggestions[0].call).toBe("*A1007");
  for (const text of ["*Anmerkung des Verfassers", "*Am Mai", "*Abs. 2", "*Anlage 1"])
    expect(await call(text)).toEqual({ kind: "none" });
});
