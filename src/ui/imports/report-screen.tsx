import { Button, Text } from "@fluentui/react-components";
import { useCallback, useState, type ReactElement } from "react";
import { reportLines, type Report } from "../../core/imports/run";
import { planUndo, runUndo } from "../../core/imports/undo";
import { counted } from "../../core/text/counted";
import { joinFilled } from "../../core/text/fold";
import type { Store } from "../../store/store";
import { confirm } from "../dialogue";
import { useGuarded, useHost } from "../host";
import { Hint, Row, Section } from "../layout";
import { ProgressLine, useLongWork } from "../long-work";
import { useStore, useStored } from "../use-stored";
import { MessageList } from "./message-list";

const KEPT_LENGTH = 2000;
const entries = (count: number): string => counted(count, "Eintrag", "Einträge");

export function summaryOf({ at, created, skipped, undone }: Report): string {
  const counts = Object.entries({ angelegt: created, übergangen: skipped, zurückgenommen: undone });
  const day = new Date(at).toLocaleDateString("de", { dateStyle: "medium" });
  return joinFilled(
    [day, ...counts.map(([word, count]) => (count ? `${count.toLocaleString("de")} ${word}` : ""))],
    " · ",
  );
}

export function ReportScreen({ id }: { id: string }): ReactElement | null {
  const [store, { dialogue }, act, work] = [useStore(), useHost(), useGuarded(), useLongWork()];
  const report = useStored(useCallback((from: Store) => from.get("import", id), [id]));
  const [isChecking, setChecking] = useState(false);
  if (!report) return null;
  const left = report.created - (report.undone ?? 0);

  async function undo(shown: Report): Promise<void> {
    const question = `${entries(left)} aus „${shown.source}“ löschen? Was inzwischen bearbeitet oder verknüpft wurde, bleibt.`;
    if (!(await confirm(dialogue, question, "Zurücknehmen"))) return;
    // Only now, since the question may have stood open for a while.
    setChecking(true);
    const plan = await planUndo(id, store).finally(() => setChecking(false));
    const task = { label: "Gelöscht", total: plan.going.length };
    const { done: deleted } = await work.runSteps(task, runUndo(plan, shown, store), (done) => done);
    await dialogue.tell({
      intent: plan.kept.length > 0 || deleted < task.total ? "warning" : "success",
      text: joinFilled([
        deleted < task.total && "Abgebrochen.",
        `${entries(deleted)} gelöscht.`,
        plan.kept.length > 0 && `${entries(plan.kept.length)} behalten.`,
      ]),
      details: reportLines(plan.kept, KEPT_LENGTH),
    });
  }

  return (
    <>
      <Section title="Importbericht">
        <Hint>{joinFilled([report.source, report.by], " · ")}</Hint>
        <Text role="status">{summaryOf(report)}</Text>
        {report.created < report.planned && (
          <Text>
            Nicht zu Ende geführt: Es fehlen {entries(report.planned - report.created)}. Importieren Sie die
            Datei noch einmal, um sie nachzuholen.
          </Text>
        )}
        {isChecking ? <ProgressLine label="Wird geprüft" /> : work.bar}
        {left > 0 && !isChecking && !work.bar && (
          <Row>
            <Button onClick={() => act(() => undo(report))}>Import zurücknehmen</Button>
          </Row>
        )}
      </Section>
      {report.warnings.length > 0 && (
        <Section title="Hinweise">
          <MessageList lines={report.warnings} />
        </Section>
      )}
    </>
  );
}
