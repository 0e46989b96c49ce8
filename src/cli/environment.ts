import { join } from "node:path";
import { Temporal } from "temporal-polyfill";
import { readBackup, unzipBackup } from "../core/firm/backup";
import type { Firm } from "../core/firm/firm";
import { memoryFirm } from "../core/firm/memory-firm";
import { naming } from "../core/problems";
import { isFolder, PACKAGE_ROOT, readFile, readFolder } from "./files";
import { printWarnings, type CommonOptions } from "./output";

/** The firm and the clock that the common options ask for. */
export function environment(options: CommonOptions): { firm: Firm; today: Temporal.PlainDate } {
  if (options.firm === undefined)
    console.error("Hinweis: Die Daten stammen aus der erfundenen Musterkanzlei (siehe --firm).");
  const path = options.firm ?? join(PACKAGE_ROOT, "assets/sample-firm");
  const source = isFolder(path) ? readFolder(path) : readFile(path);
  const { data, warnings } = naming(path, () =>
    readBackup(source instanceof Map ? source : unzipBackup(source)),
  );
  printWarnings(warnings);
  const today = options.today ? Temporal.PlainDate.from(options.today) : Temporal.Now.plainDateISO();
  return { firm: memoryFirm(data), today };
}
