// Makes a fresh clone ready: packages, the build and, with --browser, a browser for the tests.
const { execFileSync, execSync } = require("node:child_process");
const { ensureBrowser } = require("./browser");
const { ROOT, whenChanged } = require("./stamp");

const options = { cwd: ROOT, stdio: "inherit" };

whenChanged("node_modules/.stamp", ["package-lock.json"], () =>
  execSync("npm ci --include=dev --ignore-scripts", options),
);
execFileSync(process.execPath, ["scripts/build.js"], options);
if (process.argv.includes("--browser")) ensureBrowser();
