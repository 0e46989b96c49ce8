// Carries out what the core has worked out for a call.
import type { Outcome } from "../../core/calls/outcome";
import type { Memory } from "../../core/letters/memory";
import { UserError } from "../../core/problems";
import { emptyReport, mergeReports, type Report } from "../../core/templates/fill-document";
import { doneNotice, type Notice } from "../../ui/dialogue";
import { MAX_INSERTED_BYTES, wordHas } from "../document/capabilities";
import { clearText } from "../document/clear";
import { openLetters, takeOver } from "../document/letters";
import { insertPassages } from "../document/passages";
import type { Scene } from "../document/scene";
import type { Undo } from "../document/undo";
import type { Desk } from "./desk";

type Of<K extends Outcome["kind"]> = Extract<Outcome, { kind: K }>;

interface Applied {
  message: string;
  report: Report;
  /** Absent where this document has not changed. */
  undo?: Undo;
  memory?: Memory;
  matterId?: string;
}

export async function applyOutcome(
  desk: Desk,
  scene: Scene,
  text: string,
  outcome: Of<"letters" | "passages" | "clear">,
): Promise<Notice> {
  const before = scene.memory.read();
  const { selectFirstStopMark } = await desk.store.settings();
  const applied: Applied =
    outcome.kind === "clear"
      ? {
          message: "Der Text ist gelöscht.",
          report: emptyReport(),
          undo: await clearText(scene, outcome.scope),
        }
      : outcome.kind === "letters"
        ? await applyLetters(scene, outcome, selectFirstStopMark)
        : await applyPassages(scene, outcome, selectFirstStopMark);

  const { message, report, undo, memory = before, matterId = memory.matterId } = applied;
  // The old stop marks are kept for now: whoever finds any in the view reads the document's anew.
  const stopMarks = [...desk.view.value.stopMarks, ...(undo ? report.stopMarks : [])];
  desk.view.update({ memory, stopMarks, lastCall: { text, undo } });
  if (matterId) await desk.store.rememberMatter(matterId);
  // From now on Enter works in this document without opening the pane first. Failing that is no reason to fail.
  if (undo && wordHas("sharedRuntime"))
    Office.addin.setStartupBehavior(Office.StartupBehavior.load).catch(() => undefined);
  return doneNotice(message, report.warnings);
}

async function applyLetters(
  scene: Scene,
  { letters, swaps }: Of<"letters">,
  selects: boolean,
): Promise<Applied> {
  const [first, ...others] = letters;
  const fits = first !== undefined && first.bytes.length <= MAX_INSERTED_BYTES;
  if (swaps && !fits)
    throw new UserError("Der Briefkopf lässt sich nicht tauschen: Word fügt höchstens 4 MB auf einmal ein.");
  const titles = letters.map(({ title }) => title).join(", ");
  const common = {
    report: mergeReports(...letters.map(({ report }) => report)),
    matterId: first?.memory.matterId,
  };
  if (!fits || !(swaps || scene.isEmpty)) {
    await openLetters(scene, letters);
    return {
      ...common,
      message: `In ${others.length > 0 ? "neuen Fenstern" : "einem neuen Fenster"} geöffnet: ${titles}.`,
    };
  }
  const undo = await takeOver(scene, first, selects);
  if (others.length > 0) await openLetters({ ...scene, site: { kind: "box" } }, others);
  const elsewhere =
    others.length > 0 ? ` In neuen Fenstern: ${others.map(({ title }) => title).join(", ")}.` : "";
  const message = swaps ? "Der Briefkopf ist getauscht." : `${first.title} ist bereit.${elsewhere}`;
  return { ...common, message, undo, memory: first.memory };
}

async function applyPassages(scene: Scene, outcome: Of<"passages">, selects: boolean): Promise<Applied> {
  const memory = outcome.memory && { ...scene.memory.read(), ...outcome.memory };
  const { report, undo } = await insertPassages(scene, outcome.passages, {
    memory,
    selectsStopMark: selects,
  });
  return { message: `Eingefügt: ${outcome.title}.`, report, undo, memory };
}
