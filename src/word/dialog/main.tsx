import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { openCache } from "../../store/open";
import { dexieStore } from "../../store/store";
import { Row, Stack } from "../../ui/layout";
import { NoticeBar } from "../../ui/notice-bar";
import { QuestionForm } from "../../ui/question-form";
import { renderPage } from "../../ui/render";
import type { DialogContent, DialogReply } from "./office-dialogue";

function reply(value?: string): void {
  Office.context.ui.messageParent(JSON.stringify({ value } satisfies DialogReply));
}

function Dialog({ content }: { content: DialogContent }): ReactElement {
  if ("question" in content) return <QuestionForm question={content.question} answer={reply} />;
  return (
    <Stack>
      <NoticeBar notice={{ ...content.notice, onSuggestion: (call) => Promise.resolve(reply(call)) }} />
      <Row>
        <Button autoFocus onClick={() => reply()}>
          Schließen
        </Button>
      </Row>
    </Stack>
  );
}

void Office.onReady(() =>
  renderPage(async () => ({
    store: dexieStore(await openCache("word")),
    screen: <Dialog content={JSON.parse(decodeURIComponent(location.hash.slice(1))) as DialogContent} />,
  })),
);
