// Keeps the pane's picture of the document current, and the small actions that work from it.
import { requireMatter } from "../../core/calls/lookups";
import { NO_MATTER } from "../../core/calls/questions";
import type { StopMark } from "../../core/templates/fill-document";
import { changeMemory, readMemory } from "../document/memory";
import { fillStopMarks, listStopMarks, selectStopMark } from "../document/stop-marks";
import { changeDocument, type Desk } from "./desk";

export async function refreshStopMarks({ view, inTurn }: Desk): Promise<void> {
  view.update({ stopMarks: await inTurn(listStopMarks) });
}

export async function refresh(desk: Desk): Promise<void> {
  desk.view.update({ memory: await desk.inTurn(readMemory) });
  await refreshStopMarks(desk);
}

export async function goToStopMark(desk: Desk, target: "next" | "previous" | number): Promise<void> {
  const stopMarks = await desk.inTurn(() => selectStopMark(target));
  desk.view.update({ stopMarks });
  if (stopMarks.length === 0)
    await desk.dialogue.tell({ intent: "info", text: "Das Dokument hat keine offenen Stoppstellen." });
}

export async function submitStopMarks(desk: Desk, shown: StopMark[], values: string[]): Promise<void> {
  await changeDocument(desk, () => fillStopMarks(shown, values)).finally(() => refreshStopMarks(desk));
}

/** Asks for the document's matter and stores it. Gives false if the user cancels. */
export async function chooseMatter(desk: Desk, title: string): Promise<boolean> {
  const answer = await desk.dialogue.ask({ kind: "matter", title, optional: true });
  if (answer === undefined) return false;
  const matterId = answer === NO_MATTER ? undefined : (await requireMatter(desk.store, answer)).matter.id;
  // The parties' roles belong to the old matter.
  const memory = await desk.inTurn(() =>
    changeMemory((old) =>
      old.matterId === matterId ? old : { ...old, matterId, party: undefined, subjectParty: undefined },
    ),
  );
  desk.view.update({ memory });
  if (matterId) await desk.store.rememberMatter(matterId);
  return true;
}
