import type { CallDocument, Outcome } from "../../core/calls/outcome";
import type { Question } from "../../core/calls/questions";
import { noCall, runCall } from "../../core/calls/run";
import { confirm, doneNotice, errorNotice } from "../../ui/dialogue";
import { wordHas } from "../document/capabilities";
import { readBodyFile, readWholeFile } from "../document/file";
import { loadBodyText, readScene, type Scene } from "../document/scene";
import { callsBefore, siteAtCursor, type Entered, type Site } from "../document/site";
import { applyOutcome, type Done } from "./apply";
import { changeDocument, type Desk } from "./desk";
import { refresh, refreshStopMarks } from "./view";

// More new paragraphs at once were pasted, not typed.
const MOST_TYPED_AT_ONCE = 3;

const INCOMPLETE = "Der erste Abgleich ist noch nicht fertig. Seinen Stand zeigt Kanzleistern ganz unten.";

/** Runs a call, asking what it needs. Gives whether it was carried out. A failed call stays where it was typed. */
export async function call(desk: Desk, text: string, site: Site, answers: string[] = []): Promise<boolean> {
  let result: Question | Done | undefined;
  try {
    result = await changeDocument(desk, () => attempt(desk, text, site, answers));
  } catch (error) {
    const onSuggestion = async (meant: string): Promise<void> => void (await call(desk, meant, site));
    const notice = errorNotice(error);
    const details = [...(notice.details ?? []), ...((await desk.store.isIncomplete()) ? [INCOMPLETE] : [])];
    await desk.dialogue.tell({ ...notice, details, onSuggestion });
    return false;
  }
  if (!result) return false;
  if ("notice" in result) {
    await desk.dialogue.tell(result.notice);
    for (const entered of result.next) await call(desk, entered.text, entered);
    if (desk.view.value.stopMarks.length > 0) await refreshStopMarks(desk);
    return true;
  }
  const answer = await desk.dialogue.ask(result);
  return answer !== undefined && call(desk, text, site, [...answers, answer]);
}

/** The document is read anew for each attempt, since the user may type while a question is open. */
function attempt(
  desk: Desk,
  text: string,
  site: Site,
  answers: string[],
): Promise<Question | Done | undefined> {
  return Word.run(async (context) => {
    const scene = await readScene(context, site, desk.echoes);
    const outcome = await outcomeOf(desk, text, scene, answers);
    if (outcome.kind === "question") return outcome.question;
    if (outcome.kind !== "none") return applyOutcome(desk, scene, text, outcome);
    if (site.kind === "entered") return undefined;
    throw noCall(text);
  });
}

async function outcomeOf(desk: Desk, text: string, scene: Scene, answers: string[]): Promise<Outcome> {
  const document: CallDocument = { memory: scene.memory.read() };
  if (wordHas("replaceDocument")) document.read = () => readForSwap(scene);
  const lastMatterId = await desk.store.lastMatterId();
  return runCall(text, { firm: desk.store, today: desk.today(), answers, document, lastMatterId });
}

/** What is typed after the file was read is put back later. That needs the text as of the same moment. */
async function readForSwap(scene: Scene): Promise<Uint8Array> {
  const bytes = (await readWholeFile()) ?? (await readBodyFile());
  const { text } = await scene.context.sync(loadBodyText(scene.context));
  if (text === scene.bodyText) return bytes;
  scene.bodyText = text;
  return readForSwap(scene);
}

/** For the ribbon and the shortcut. */
export async function callAtCursor(desk: Desk): Promise<void> {
  const site = await desk.inTurn(siteAtCursor);
  if (site.text.trim() !== "") await call(desk, site.text, site);
  else
    await desk.dialogue.tell({
      intent: "info",
      text: "Tippen Sie zuerst einen Aufruf ins Dokument, etwa *A1/15.",
    });
}

export async function onParagraphsAdded(desk: Desk, ids: string[]): Promise<void> {
  // In turn, so that the paragraphs of an insertion that is still under way are known to be ours.
  const sites = await desk.inTurn(async () => {
    const typed = desk.echoes.takeNew(ids);
    const listens =
      typed.length > 0 && typed.length <= MOST_TYPED_AT_ONCE && (await desk.store.settings()).callOnEnter;
    return listens ? callsBefore(typed) : [];
  });
  for (const site of sites) {
    // An earlier call may have replaced the whole document, and has then run this one itself.
    if (site !== sites[0] && !(await desk.inTurn(() => callsBefore(ids))).some(({ id }) => id === site.id))
      continue;
    if (!(await wasUndone(desk, site, ids))) await call(desk, site.text, site);
    else await noteUndone(desk, site.text);
  }
}

/** Word's own undo brings the last call back as a new paragraph, and takes away what it had inserted. */
async function wasUndone({ view, inTurn }: Desk, site: Entered, addedIds: string[]): Promise<boolean> {
  const { text, undo } = view.value.lastCall ?? {};
  if (site.text !== text || !addedIds.includes(site.id)) return false;
  return !undo || inTurn(() => undo.losesText()).catch(() => true);
}

export async function undoCall(desk: Desk): Promise<void> {
  const { dialogue, view } = desk;
  const { text, undo } = view.value.lastCall ?? {};
  if (!undo)
    return dialogue.tell({
      intent: "info",
      text: "Es gibt hier keinen Aufruf, der sich zurücknehmen lässt.",
    });
  const question = "Der Text wurde seit dem Aufruf geändert. Diese Änderungen gehen verloren.";
  if ((await desk.inTurn(() => undo.losesText())) && !(await confirm(dialogue, question, "Zurücknehmen")))
    return;
  await changeDocument(desk, () => undo.run());
  await noteUndone(desk, text);
}

async function noteUndone(desk: Desk, text: string | undefined): Promise<void> {
  desk.view.update({ lastCall: undefined });
  await refresh(desk);
  await desk.dialogue.tell(doneNotice(`„${text}“ wurde zurückgenommen.`));
}
