// Finds a Chrome, Edge or Chromium for the browser tests, and gets one where there is none.
const { execSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const MAC_APPS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_APPS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

function findBrowser() {
  const { env } = process;
  const windowsRoots = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA].filter(Boolean);
  const pathFolders = (env.PATH ?? "").split(path.delimiter);
  const installed = [
    env.CHROME_PATH,
    ...COMMANDS.flatMap((command) => pathFolders.map((folder) => path.join(folder, command))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...WINDOWS_APPS.flatMap((app) => windowsRoots.map((root) => path.join(root, app))),
  ];
  const exists = (file) => file && fs.existsSync(file);
  return installed.find(exists) ?? [require("playwright-core").chromium.executablePath()].find(exists);
}

function ensureBrowser() {
  if (findBrowser()) return;
  const rootOnDebian = process.getuid?.() === 0 && fs.existsSync("/etc/debian_version");
  const command = rootOnDebian
    ? "apt-get update && apt-get install -y --no-install-recommends chromium fonts-liberation"
    : "npx playwright-core install chromium";
  execSync(command, { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
}

module.exports = { ensureBrowser, findBrowser };
