import { execFile } from "node:child_process";
import fs from "node:fs";
import { promisify } from "node:util";
import { readBackup, unzipBackup } from "../../src/core/firm/backup";
import { SCOPES } from "../../src/graph/sign-in";
import { CLIENT_ID, OWNER, SAMPLE_SITE } from "../../workbench/server/sample-site";
import { COMMAND, expectRefusal, kanzleistern } from "../cli/command";
import { newServer } from "../support/browser";
import { tempFolder } from "../support/judges";
import { xlsx } from "./xlsx";

const files = {
  "a.csv": "Vorname;Nachname;Firma;PLZ;Geburtstag;Mail\nJörg;Kühn;;1067;210260;k@example.com\n;;Weiß AG;;;",
};
const run = (args: string[], given: Parameters<typeof kanzleistern>[1] = files) =>
  kanzleistern(["addresses", "import", ...args], given);

test("without a site it prints the addresses and changes nothing", () => {
  const { status, stdout, stderr, created } = run(["a.csv", "--json"]);
  const blank = { firstName: "", street: "", postcode: "", city: "", birthDate: "", note: "", emails: [] };
  expect([status, created, stderr]).toEqual([0, [], expect.stringContaining("nichts geändert")]);
  expect(JSON.parse(stdout)).toEqual({
    addresses: [
      {
        ...blank,
        firstName: "Jörg",
        lastName: "Kühn",
        postcode: "01067",
        birthDate: "1960-02-21",
        emails: ["k@example.com"],
      },
      { ...blank, lastName: "Weiß AG" },
    ],
    warnings: [{ code: "postcode-zero", message: expect.any(String), place: "Zeile 2" }],
  });
});

test("-o writes a backup, in which a second run finds the addresses", () => {
  expect(run(["a.csv", "-o", "neu.zip", "--dry-run"]).created).toEqual([]);
  const backup = run(["a.csv", "-o", "neu.zip"]).read("neu.zip");
  expect(readBackup(unzipBackup(backup)).data.addresses.map(({ lastName }) => lastName)).toContain("Weiß AG");
  const again = JSON.parse(
    run(["a.csv", "--firm", "neu.zip", "--json"], { ...files, "neu.zip": backup }).stdout,
  );
  expect(again.addresses).toHaveLength(2);
  expect(again.warnings.filter(({ code }: any) => code === "already-there")).toHaveLength(2);
});

test("--config stores in the site, once", async () => {
  const [{ url, graph }, cwd] = [await newServer(), tempFolder()];
  fs.writeFileSync(`${cwd}/a.csv`, files["a.csv"]);
  fs.writeFileSync(
    `${cwd}/c.json`,
    JSON.stringify({ clientId: CLIENT_ID, site: SAMPLE_SITE, graphUrl: `${url}graph` }),
  );
  const env = { ...process.env, KANZLEISTERN_TOKEN: graph.tokenFor(OWNER, SCOPES.daily) };
  const args = [COMMAND, "addresses", "import", "a.csv", "--config", "c.json"];
  // Not synchronously, since the site is served by this process.
  const output = async (...more: string[]) =>
    (await promisify(execFile)(process.execPath, [...args, ...more], { cwd, env })).stdout;
  expect(await output("--dry-run")).toContain("neu: 2");
  expect(await output()).toContain("angelegt: 2");
  expect(await output()).toContain("angelegt: 0, übergangen: 2");
});

test("--sheet chooses a sheet", async () => {
  const book = { "a.xlsx": await xlsx({ Eins: [["Name"], ["Kühn"]], Zwei: [["Name"], ["Weiß"]] }) };
  expect(run(["a.xlsx"], book).stderr).toContain("nur das Blatt „Eins“");
  expect(run(["a.xlsx", "--sheet", "zwei"], book).stdout).toContain("Weiß");
  expectRefusal(run(["a.xlsx", "--sheet", "Drei"], book), "Es gibt „Eins“, „Zwei“");
});

test("a table without names is refused", () => {
  expectRefusal(run(["a.csv"], { "a.csv": "Wer;Wo\nKühn;Köln" }), "Zeile 1: Es fehlt eine Spalte „Nachname“");
});
