import { describeWarning, type Warning } from "../problems";
import { newId } from "../record";
import type { Change, Records } from "../records/kinds";
import { stamped } from "./checksum";
import { shortened } from "./entry";
import type { Plan } from "./plan";
import type { ImportStore } from "./planning";
import { importSchema } from "./records";

export type Report = Records["import"];

/** A transaction of this size leaves the pane usable. */
export const RECORDS_AT_ONCE = 500;
/** In JSON. Half of what a row in SharePoint holds. */
const MAX_WARNINGS_LENGTH = 30_000;
const MAX_WARNING_LENGTH = 2000;

/**
 * Stores the plan piece by piece, and gives the report after each. To cancel, stop reading. The report is saved with
 * each piece, so that an import that breaks off can still be undone.
 */
export async function* runImport(
  { kind, read, fresh, warnings }: Plan,
  store: ImportStore,
  about: Pick<Report, "at" | "by" | "source">,
): AsyncGenerator<Report> {
  const counts = { planned: fresh.length, skipped: read.length - fresh.length };
  const first = importSchema.parse({ id: newId(), ...about, ...counts, warnings: reportLines(warnings) });
  let before: Report | undefined;
  for (let at = 0; at < fresh.length; at += RECORDS_AT_ONCE) {
    const piece = fresh.slice(at, at + RECORDS_AT_ONCE);
    const after = { ...first, created: at + piece.length };
    const changes = piece.map((record) => ({ kind, after: stamped(record, first.id) }) as Change);
    await store.save([{ kind: "import", before, after }, ...changes]);
    yield (before = after);
  }
}

/** As many as fit. Rare kinds go first, so that a thousand alike do not crowd out the one that matters. */
export function reportLines(warnings: Warning[], room = MAX_WARNINGS_LENGTH): string[] {
  const counts = new Map<string, number>();
  const ranked = warnings.map((warning, index) => {
    const rank = (counts.get(warning.code) ?? 0) + 1;
    counts.set(warning.code, rank);
    return { warning, index, rank };
  });
  const kept: { index: number; line: string }[] = [];
  for (const { warning, index } of ranked.sort((a, b) => a.rank - b.rank)) {
    const line = shortened(describeWarning(warning), MAX_WARNING_LENGTH);
    room -= JSON.stringify(line).length + 1;
    if (room < 0) break;
    kept.push({ index, line });
  }
  const lines = kept.sort((a, b) => a.index - b.index).map(({ line }) => line);
  const rest = warnings.length - lines.length;
  return rest > 0 ? [...lines, `… und ${rest.toLocaleString("de")} weitere.`] : lines;
}
