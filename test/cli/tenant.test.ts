import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { LIST_NAME } from "../../src/graph/site";
import { CLIENT_ID, OWNER, SAMPLE_SITE } from "../../workbench/server/sample-site";
import { startWorkbench, type RunningWorkbench } from "../../workbench/server/server";
import { linesOf } from "../support/docx";
import { ROOT, tempFolder } from "../support/judges";
import { COMMAND } from "./command";

const SCOPES = ["User.Read", "Sites.Selected", "Sites.FullControl.All"];
const SAMPLE = path.join(ROOT, "assets/sample-firm");

let server: RunningWorkbench;
let folder: string;
beforeEach(async () => {
  folder = tempFolder();
  server = await startWorkbench({ port: 0, distDir: folder });
  configure({});
});
afterEach(() => server.close());

function configure(changes: object) {
  const config = { clientId: CLIENT_ID, site: SAMPLE_SITE, graphUrl: `${server.url}graph`, ...changes };
  fs.writeFileSync(path.join(folder, "config.json"), JSON.stringify(config));
}

/** Not synchronous, since this process has to answer as Graph meanwhile. */
function run(args: string[], user = OWNER): Promise<{ status: number; stdout: string; stderr: string }> {
  const env = { ...process.env, KANZLEISTERN_TOKEN: server.graph.tokenFor(user, SCOPES) };
  return new Promise((resolve) =>
    execFile(process.execPath, [COMMAND, ...args], { cwd: folder, env }, (error, stdout, stderr) =>
      resolve({ status: Number(error?.code ?? 0), stdout, stderr }),
    ),
  );
}
const inTenant = (args: string[], user?: string) => run([...args, "--config", "config.json"], user);
const json = async (args: string[]) => JSON.parse((await inTenant([...args, "--json"])).stdout);
const rows = () => server.graph.rowsOf(SAMPLE_SITE, LIST_NAME);

test("a site is set up, filled from a backup, protected, written from and backed up", async () => {
  expect(await inTenant(["setup"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("ist eingerichtet"),
  });
  expect(await inTenant(["setup", "--protect"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Administrator"),
  });
  expect([(await json(["restore", SAMPLE, "--dry-run"])).records, rows().length]).toEqual([61, 0]);
  expect([(await json(["restore", SAMPLE])).records, rows().length]).toEqual([61, 61]);
  expect((await json(["setup", "--protect"])).administrators).toEqual([OWNER, "stern@stern.example"]);

  expect(await inTenant(["letter", "*A3/26STA", "-o", "brief.docx"], "roth@stern.example")).toMatchObject({
    status: 0,
    stderr: "",
  });
  expect(linesOf(fs.readFileSync(path.join(folder, "brief.docx"))).join()).toContain("Staatsanwaltschaft");

  await inTenant(["backup", "-o", "neu/sicherung.zip"]);
  expect(await json(["restore", "neu/sicherung.zip"])).toEqual({ records: 0, files: 0, warnings: [] });
  expect((await run(["letter", "*A1/15*mfg", "--firm", "neu/sicherung.zip", "-o", "b.docx"])).status).toBe(0);
});

test("what SharePoint refuses makes a restore fail with the cause", async () => {
  await inTenant(["setup"]);
  await inTenant(["restore", SAMPLE]);
  await inTenant(["setup", "--protect"]);
  fs.cpSync(SAMPLE, path.join(folder, "firm"), { recursive: true });
  fs.writeFileSync(path.join(folder, "firm/blocks/neu.txt"), "Neu");
  expect(await inTenant(["restore", "firm"], "roth@stern.example")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("fehlt Ihnen oder Kanzleistern die Berechtigung"),
  });
});

test.each([
  [{}, "noch nicht eingerichtet"],
  [{ site: undefined }, "fehlt „site“"],
  [{ clientId: undefined }, "App-Registrierung"],
  [{ site: "keine Adresse" }, "„site“ ungültig"],
  [{ graphUrl: "http://graph.example" }, "mit https://"],
])("the configuration %j is refused with its cause, and nothing is written", async (changes, cause) => {
  configure(changes);
  const result = await inTenant(["backup", "-o", "x.zip"]);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  expect([result.stderr.trim().split("\n").length, fs.readdirSync(folder)]).toEqual([1, ["config.json"]]);
});

test("setup needs a configuration, and that excludes --firm", async () => {
  expect(await run(["setup"])).toMatchObject({ status: 1, stderr: expect.stringContaining("--config") });
  expect(await inTenant(["backup", "-o", "x.zip", "--firm", SAMPLE])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("schließen einander aus"),
  });
});
