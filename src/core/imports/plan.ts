// What an import would do. The preview, the dry run and the real run all use this one value.
import type { Warning } from "../problems";
import { planAddresses } from "./address-plan";
import type { Entries, Subject } from "./entry";
import { planMatters } from "./matter-plan";
import type { ImportStore, Planned, PlanOptions } from "./planning";

export type Plan = Planned<"address"> | Planned<"matter">;

export async function planImport(
  subject: Subject,
  { entries, warnings }: Entries,
  store: ImportStore,
  options: PlanOptions,
): Promise<Plan> {
  const plan =
    subject === "matters"
      ? await planMatters(entries, store, options)
      : await planAddresses(entries, subject === "courts", store, options);
  return { ...plan, warnings: inOrder([...warnings, ...plan.warnings]) };
}

/** Those about the whole file first, then row by row. */
function inOrder(warnings: Warning[]): Warning[] {
  return warnings
    .map((warning) => ({ warning, row: Number(warning.place?.replace(/\D+/, "") ?? 0) }))
    .sort((a, b) => a.row - b.row)
    .map(({ warning }) => warning);
}
