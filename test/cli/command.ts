// Runs the built command, as a script would.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { ROOT, tempFolder } from "../support/judges";

export const COMMAND = path.join(ROOT, "bin/kanzleistern.js");

/** Runs in a new folder that holds only `files`. */
export function kanzleistern(args: string[], files: Record<string, string | Uint8Array> = {}) {
  const cwd = tempFolder();
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    fs.writeFileSync(path.join(cwd, name), content);
  }
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
    cwd,
    encoding: "utf8",
  });
  return {
    status,
    stdout,
    stderr,
    created: fs
      .readdirSync(cwd)
      .filter((name) => !Object.keys(files).some((given) => given.split("/")[0] === name))
      .sort(),
    read: (name = "out.docx") => fs.readFileSync(path.join(cwd, name)),
  };
}

export function expectRefusal(result: ReturnType<typeof kanzleistern>, cause: string, status = 1): void {
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(cause), created: [] });
  expect(result.stderr).not.toMatch(/^\s+at |Error|Unerwarteter Fehler/m);
}
