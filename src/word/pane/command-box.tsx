import { Text } from "@fluentui/react-components";
import { useCallback, useDeferredValue, useRef, useState, type ReactElement } from "react";
import { completeCall, type Completion } from "../../core/calls/complete";
import { parseCall } from "../../core/calls/parse";
import { previewCall, type Preview } from "../../core/calls/preview";
import type { Store } from "../../store/store";
import { Panel } from "../../ui/layout";
import { SearchBox } from "../../ui/search-box";
import { useStored } from "../../ui/use-stored";
import { call } from "../actions/calls";
import { useAct, useDesk, useDocumentView } from "./use-desk";

const PREVIEW_LINES = 14;

async function complete(store: Store, text: string): Promise<Completion[]> {
  return (await completeCall(text, store)).map((entry) => ({
    ...entry,
    detail: `${entry.call} · ${entry.detail}`,
  }));
}

/** Takes a star call, or a search for what to call. */
export function CommandBox(): ReactElement {
  const act = useAct();
  const [text, setText] = useState("");
  const running = useRef(false);
  const preview = usePreview(useDeferredValue(text));

  const run = (wanted: string): void =>
    act(async (desk) => {
      // A second Enter must not write a second letter.
      if (running.current) return;
      running.current = true;
      const done = await call(desk, wanted, { kind: "box" }).finally(() => (running.current = false));
      if (done) setText((current) => (current === text ? "" : current));
    });

  return (
    <>
      <SearchBox
        label="Aufruf oder Suche"
        placeholder="*A1/15, Name oder Baustein"
        text={text}
        onText={setText}
        search={complete}
        completion={(entry) => entry.call}
        onPick={(entry) => run(entry.call)}
        onSubmit={parseCall(text) && (() => run(text))}
      />
      {text && preview && (
        <section aria-label="Vorschau">
          <Panel>
            <Text block weight="semibold">
              {preview.title}
            </Text>
            <small>{shortened(preview.text)}</small>
          </Panel>
        </section>
      )}
    </>
  );
}

function usePreview(text: string): Preview | undefined {
  const { today } = useDesk();
  const { memory } = useDocumentView();
  return useStored(
    useCallback(
      async (firm) =>
        previewCall(text, {
          firm,
          today: today(),
          document: { memory },
          lastMatterId: await firm.lastMatterId(),
        }),
      [text, memory, today],
    ),
  );
}

function shortened(text: string): string {
  const lines = text.split("\n");
  return lines.length > PREVIEW_LINES ? [...lines.slice(0, PREVIEW_LINES), "…"].join("\n") : text;
}
