// Wires up the Word add-in. This one page is the pane, and also runs the ribbon's commands and hears Enter.
import { Temporal } from "temporal-polyfill";
import { fetchSampleFirm, openStore } from "../store/open";
import { guarded, PaneDialogue } from "../ui/dialogue";
import { Observable } from "../ui/observable";
import { renderPage } from "../ui/render";
import { onParagraphsAdded } from "./actions/calls";
import { turns, type Desk, type DocumentView } from "./actions/desk";
import { refresh } from "./actions/view";
import { bindCommands } from "./commands";
import { officeDialogue } from "./dialog/office-dialogue";
import { wordHas } from "./document/capabilities";
import { placeStoredCursor } from "./document/cursor";
import { Echoes } from "./document/echoes";
import { listenForParagraphs } from "./document/site";
import { WordPane } from "./pane/word-pane";

const dialogue = new PaneDialogue(() => {
  if (wordHas("sharedRuntime")) void Office.addin.showAsTaskpane();
});

async function openDesk(): Promise<Desk> {
  await Office.onReady();
  const view = new Observable<DocumentView>({ memory: {}, stopMarks: [], busy: false });
  const [echoes, inTurn] = [new Echoes(), turns()];
  // Listening starts before the store is open, so that the very first Enter counts.
  const onAdded = (ids: string[]): Promise<void> =>
    guarded(dialogue, async () => onParagraphsAdded(await opening, ids));
  const listening = wordHas("paragraphEvents") && listenForParagraphs(echoes, onAdded);
  const store = await openStore("word", fetchSampleFirm);
  view.update({ listens: await listening });
  return { store, today: () => Temporal.Now.plainDateISO(), dialogue, view, echoes, inTurn };
}

async function readDocument(desk: Desk): Promise<void> {
  const { selectFirstStopMark } = await desk.store.settings();
  await desk.inTurn(() => placeStoredCursor(selectFirstStopMark));
  await refresh(desk);
}

const opening = openDesk();
bindCommands(
  opening.then((desk) => (wordHas("sharedRuntime") ? desk : { ...desk, dialogue: officeDialogue })),
);

void Office.onReady(() =>
  renderPage(async () => {
    const desk = await opening;
    void guarded(dialogue, () => readDocument(desk));
    return { store: desk.store, screen: <WordPane desk={desk} dialogue={dialogue} /> };
  }),
);
