import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { ROOT } from "../support/judges";
import { COMMAND, expectRefusal, kanzleistern } from "./command";

test.each([[[]], [["letter"]], [["fill"]], [["check"]], [["demo"]]])(
  "%j explains itself with --help",
  (command) => {
    const result = kanzleistern([...command, "--help"]);
    expect(result).toMatchObject({
      status: 0,
      stderr: "",
      stdout: expect.stringMatching(/^Aufruf: kanzleistern.*--today/s),
    });
  },
);

test.each([
  [[], "Befehle:"],
  [["leter"], "Meinten Sie letter"],
  [["letter", "*A1/15"], "--output <datei>' fehlt"],
  [["letter", "-o", "x.docx"], "Das Argument 'aufruf' fehlt"],
  [["letter", "*A", "1/15", "-o", "x.docx"], "Anführungszeichen"],
  [["letter", "*A", "-o"], "fehlt ihr Wert"],
  [["letter", "*A", "-o", "x.docx", "--today", "2026-02-30"], "JJJJ-MM-TT"],
  [["letter", "*A", "-o", "x.docx", "--today", "05.03.2026"], "JJJJ-MM-TT"],
  [["fill", "x.docx", "-o", "y.docx"], "--matter <nummer>' fehlt"],
  [["check", "x.docx", "--schnell"], "Die Option '--schnell' gibt es nicht"],
  [["demo", "--port", "70000"], "bis 65535"],
])("%j is wrong usage", (args, cause) => {
  expectRefusal(kanzleistern(args), cause, 2);
});

test("demo serves the workbench on loopback, and a second one reports the busy port", async () => {
  const demo = spawn(process.execPath, [COMMAND, "demo", "--port", "0", "--json"]);
  const ended = once(demo, "exit");
  try {
    const [output] = await Promise.race([once(demo.stdout, "data"), ended]);
    const url = new URL(JSON.parse(String(output)).url);
    expect(url.hostname).toBe("127.0.0.1");
    expect(await (await fetch(url)).text()).toContain("workbench.js");
    expectRefusal(kanzleistern(["demo", "--port", url.port]), `Der Port ${url.port} ist belegt`);
  } finally {
    demo.kill();
    await ended;
  }
});

test("the package exports fillDocx and nothing else, to require and to import", () => {
  const node = (...args: string[]) =>
    execFileSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" }).trim();
  expect(node("-p", 'Object.keys(require("kanzleistern")).join()')).toBe("fillDocx");
  expect(
    node(
      "--input-type=module",
      "-e",
      'import { fillDocx } from "kanzleistern"; console.log(typeof fillDocx)',
    ),
  ).toBe("function");
});
