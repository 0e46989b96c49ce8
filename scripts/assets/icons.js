// Renders the icons and the letterhead's logo. Needs a browser, so it is not part of build.js.
const fs = require("node:fs");
const path = require("node:path");
const { chromium } = require("playwright-core");
const { findBrowser } = require("../browser");

const ICONS = path.join(__dirname, "../../assets/icons");
const COMMANDS = ["call", "next", "previous", "fill"];
const source = (name) => path.join(__dirname, "svg", `${name}.svg`);

function inSizes(name, svg, sizes) {
  return sizes.map((size) => ({ svg, size, png: path.join(ICONS, `${name}-${size}.png`) }));
}

const PICTURES = [
  ...inSizes("icon", path.join(ICONS, "icon.svg"), [16, 32, 64, 80, 128]),
  ...COMMANDS.flatMap((name) => inSizes(name, source(name), [16, 32, 80])),
  { svg: source("logo"), size: 256, png: path.join(__dirname, "logo.png") },
];

async function render(page, { svg, size, png }) {
  await page.setViewportSize({ width: size, height: size });
  await page.setContent(`<style>body{margin:0}svg{display:block}</style>${fs.readFileSync(svg, "utf8")}`);
  await page.screenshot({ path: png, omitBackground: true });
}

async function main() {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    const page = await browser.newPage();
    for (const picture of PICTURES) await render(page, picture);
  } finally {
    await browser.close();
  }
}

main();
