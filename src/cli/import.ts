import { basename } from "node:path";
import type { Address } from "../core/addresses/address";
import type { DateOrder } from "../core/imports/column-dates";
import { layoutOf } from "../core/imports/columns";
import type { Entries } from "../core/imports/entry";
import { fieldsOf } from "../core/imports/fields";
import { planImport, type Plan } from "../core/imports/plan";
import { runImport } from "../core/imports/run";
import { likeliestSheet, openSource, sheetNamed, whatIsMissing, type Source } from "../core/imports/source";
import { tableEntries } from "../core/imports/table-entries";
import { UserError } from "../core/problems";
import { describeRecord } from "../core/records/kinds";
import { makeBackup } from "../store/backup";
import type { Store } from "../store/store";
import { todayOf } from "./environment";
import { readFile, writeFile } from "./files";
import { printResult, printWarnings, type CommonOptions } from "./output";
import { writable } from "./writable";

interface Options extends CommonOptions {
  dryRun?: boolean;
  sheet?: string;
  dateOrder?: DateOrder;
  output?: string;
}

const FIELDS = fieldsOf("addresses", new Map());

export async function importAddresses(path: string, options: Options): Promise<void> {
  const source = await openSource(readFile(path), "addresses", FIELDS);
  const { store, database, send } = await writable(options);
  const [today, now] = [todayOf(options), new Date().toISOString()];
  const entries = await entriesOf(source, store, options.sheet);
  const plan = await planImport("addresses", entries, store, { today, now, dateOrder: options.dateOrder });
  printWarnings(plan.warnings);
  if (plan.read.length === 0) throw new UserError(`„${path}“ enthält keine Adresse.`);

  const stores = !options.dryRun && Boolean(send ?? options.output);
  if (stores) {
    const about = { at: now, by: (await store.user()).name, source: basename(path) };
    for await (const { created, planned } of runImport(plan, store, about))
      if (created < planned) console.error(`${created} von ${planned} Adressen …`);
    // The backup comes first: if it cannot be written, the site is still as it was.
    if (options.output) writeFile(options.output, await makeBackup(database));
    await send?.();
  }
  if (options.dryRun) console.error("Probelauf: Es wurde nichts gespeichert.");
  else if (!send)
    console.error(
      `Hinweis: Ohne --config wird nichts geändert. ${stores ? "Die neuen Adressen stehen nur in der Sicherung." : "Mit -o entsteht eine Sicherung mit den neuen Adressen."}`,
    );

  const addresses = (plan.read as Address[]).map(printed);
  printResult(options, { addresses, warnings: plan.warnings }, [
    ...summary(plan, stores),
    ...(stores && options.output ? [`Geschrieben: ${options.output}`] : []),
  ]);
}

async function entriesOf(source: Source, store: Store, sheetName?: string): Promise<Entries> {
  if (!("sheets" in source)) return source;
  const { sheets } = source;
  const sheet = sheetName === undefined ? likeliestSheet(sheets, FIELDS) : sheetNamed(sheets, sheetName);
  const layout = layoutOf(sheet, FIELDS, await store.all("mapping"));
  const missing = whatIsMissing("addresses", layout);
  if (missing)
    throw new UserError(
      `Zeile ${layout.headerRow + 1}: ${missing} Bitte ergänzen Sie die Überschrift, oder ordnen Sie die Spalten im Add-in zu.`,
    );
  const result = tableEntries(sheet, layout);
  if (sheetName === undefined && sheets.length > 1) {
    const others = sheets.flatMap(({ name }) => (name === sheet.name ? [] : `„${name}“`)).join(", ");
    const message = `Gelesen wird nur das Blatt „${sheet.name}“. Mit --sheet wählen Sie ein anderes: ${others}.`;
    result.warnings.unshift({ code: "other-sheets", message });
  }
  return result;
}

/** Every key is always there, and a missing text is empty. */
function printed({ firstName, lastName, street, postcode, city, birthDate, note, emails }: Address): object {
  return { firstName, lastName, street, postcode, city, birthDate: birthDate ?? "", note, emails };
}

function summary({ kind, read, fresh }: Plan, isStored: boolean): string[] {
  return [
    ...fresh.map((record) => describeRecord(kind, record)),
    `Gelesen: ${read.length}, ${isStored ? "angelegt" : "neu"}: ${fresh.length}, übergangen: ${read.length - fresh.length}.`,
  ];
}
