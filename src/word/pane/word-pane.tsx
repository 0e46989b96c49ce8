import { makeStyles, ProgressBar } from "@fluentui/react-components";
import { lazy, Suspense, useEffect, useRef, useState, type ReactElement } from "react";
import { guarded, type PaneDialogue } from "../../ui/dialogue";
import { Stack } from "../../ui/layout";
import { Navigation } from "../../ui/navigation";
import { NoticeBar } from "../../ui/notice-bar";
import { useObservable } from "../../ui/observable";
import { QuestionForm } from "../../ui/question-form";
import type { Desk } from "../actions/desk";
import { refresh } from "../actions/view";
import { CommandBox } from "./command-box";
import { DeskContext } from "./use-desk";
import { WritingTab } from "./writing-tab";

const PlaceholderTab = lazy(async () => ({ default: (await import("./placeholder-tab")).PlaceholderTab }));
const MoreTab = lazy(async () => ({ default: (await import("./more-tab")).MoreTab }));

const TABS = { Schreiben: WritingTab, Platzhalter: PlaceholderTab, Mehr: MoreTab };
type TabName = keyof typeof TABS;

const useStyles = makeStyles({
  progress: { position: "fixed", top: 0, left: 0 },
});

export function WordPane({ desk, dialogue }: { desk: Desk; dialogue: PaneDialogue }): ReactElement {
  const styles = useStyles();
  const { notice, asking } = useObservable(dialogue);
  const { busy } = useObservable(desk.view);
  const [tab, setTab] = useState<TabName>("Schreiben");
  const Screen = TABS[tab];
  useRefreshOnReturn(desk);
  useFocusAfter(asking !== undefined);
  useEffect(() => void scrollTo(0, 0), [notice]);
  return (
    <DeskContext value={desk}>
      {busy && <ProgressBar className={styles.progress} aria-label="Word arbeitet" />}
      {asking && <QuestionForm key={asking.id} question={asking.question} answer={asking.answer} />}
      {/* Only hidden, so that what the user has entered is still there after the question. */}
      <div hidden={asking !== undefined}>
        <Stack>
          <CommandBox />
          {notice && <NoticeBar notice={notice} onDismiss={() => dialogue.update({ notice: undefined })} />}
          <Navigation screens={Object.keys(TABS) as TabName[]} current={tab} onChange={setTab} />
          <Suspense>
            <Screen />
          </Suspense>
        </Stack>
      </div>
    </DeskContext>
  );
}

/** Word says nothing when a stop mark is typed over, so the document is read when the user turns to the pane. */
function useRefreshOnReturn(desk: Desk): void {
  useEffect(() => {
    const read = (): void => void guarded(desk.dialogue, () => refresh(desk));
    addEventListener("focus", read);
    return () => removeEventListener("focus", read);
  }, [desk]);
}

/** A question takes the focus and then vanishes with it. The keyboard goes on in the command box. */
function useFocusAfter(isAsking: boolean): void {
  const wasAsking = useRef(false);
  useEffect(() => {
    if (wasAsking.current && !isAsking && document.hasFocus()) document.querySelector("input")?.focus();
    wasAsking.current = isAsking;
  }, [isAsking]);
}
