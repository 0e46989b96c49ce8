import type { Address } from "../../src/core/addresses/address";
import { layoutOf } from "../../src/core/imports/columns";
import type { Subject } from "../../src/core/imports/entry";
import { fieldsOf } from "../../src/core/imports/fields";
import { planImport, type Plan } from "../../src/core/imports/plan";
import type { ImportStore, PlanOptions } from "../../src/core/imports/planning";
import { runImport, type Report } from "../../src/core/imports/run";
import { likeliestSheet, openSource } from "../../src/core/imports/source";
import { tableEntries } from "../../src/core/imports/table-entries";
import { rolesOf } from "../../src/core/matters/roles";
import { describeWarning } from "../../src/core/problems";
import { TODAY } from "../support/firm";

export const NOW = "2026-03-05T10:00:00.000Z";
export const ABOUT = { at: NOW, by: "", source: "liste.csv" };

const NO_RECORDS = { async *pages() {} } as unknown as ImportStore;

export async function planOf(
  file: string | Uint8Array,
  {
    subject = "addresses",
    store = NO_RECORDS,
    ...options
  }: { subject?: Subject; store?: ImportStore } & Partial<PlanOptions> = {},
): Promise<Plan> {
  const fields = fieldsOf(subject, rolesOf({ ownRoles: {} }));
  let source = await openSource(typeof file === "string" ? Buffer.from(file) : file, subject, fields);
  if ("sheets" in source) {
    const sheet = likeliestSheet(source.sheets, fields);
    source = tableEntries(sheet, layoutOf(sheet, fields));
  }
  return planImport(subject, source, store, { today: TODAY, now: NOW, ...options });
}

export const addressesOf = async (file: string | Uint8Array) => (await planOf(file)).read as Address[];
export const messagesOf = (plan: Plan) => plan.warnings.map(describeWarning);
export const codesOf = (plan: Plan) => plan.warnings.map(({ code }) => code);

export async function carryOut(plan: Plan, store: ImportStore): Promise<Report> {
  let report;
  for await (report of runImport(plan, store, ABOUT));
  return report!;
}
