import { spawnSync } from "node:child_process";
import { ROOT } from "../support/judges";

test("the reference pages list today's fields and settings", () => {
  const { status, stderr } = spawnSync(process.execPath, ["scripts/reference.js", "--check"], {
    cwd: ROOT,
    encoding: "utf8",
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
