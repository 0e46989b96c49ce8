// Remembers which inputs a step last ran on, so that set-up and build repeat only what is out of date.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");

const ROOT = path.join(__dirname, "..");

function filesUnder(entry) {
  const full = path.join(ROOT, entry);
  if (!fs.existsSync(full)) return [];
  if (!fs.statSync(full).isDirectory()) return [entry];
  return fs
    .readdirSync(full)
    .sort()
    .flatMap((name) => filesUnder(path.join(entry, name)));
}

function fingerprint(inputs) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesUnder))
    hash.update(file).update(fs.readFileSync(path.join(ROOT, file)));
  return hash.digest("hex");
}

/** Runs `step` unless `stampFile` says that it already ran on the same `inputs`. */
function whenChanged(stampFile, inputs, step) {
  const stamp = path.join(ROOT, stampFile);
  const current = fingerprint(inputs);
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === current) return;
  fs.rmSync(stamp, { force: true });
  step();
  fs.writeFileSync(stamp, current);
}

module.exports = { ROOT, whenChanged };
