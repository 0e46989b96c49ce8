import { Button, ProgressBar } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement } from "react";
import type { Progress } from "../../core/lists/select";
import { useGuarded } from "../host";
import { Hint, Row } from "../layout";

export interface LongWork {
  /** Cancels what was started before. @param unit follows the count: "Einträge geprüft" */
  start: (unit: string, work: (progress: Progress) => Promise<void>) => void;
  /** The progress and the button that cancels. Nothing while no work is under way. */
  bar?: ReactElement;
}

/** Leaving the screen cancels the work too. */
export function useLongWork(): LongWork {
  const act = useGuarded();
  const running = useRef<AbortController>(undefined);
  const [state, setState] = useState<{ unit: string; done: number; total?: number }>();
  useEffect(() => () => running.current?.abort(), []);

  const start: LongWork["start"] = (unit, work) => {
    running.current?.abort();
    const own = (running.current = new AbortController());
    const show = (next: typeof state): void => void (running.current === own && setState(next));
    show({ unit, done: 0 });
    act(() =>
      work({ signal: own.signal, report: (done, total) => show({ unit, done, total }) }).finally(() =>
        show(undefined),
      ),
    );
  };

  const bar = state && (
    <>
      <ProgressBar aria-label="Fortschritt" value={state.total ? state.done / state.total : undefined} />
      <Row>
        <Button size="small" onClick={() => running.current?.abort()}>
          Abbrechen
        </Button>
        <Hint>{`${state.done.toLocaleString("de")} ${state.unit}`}</Hint>
      </Row>
    </>
  );
  return { start, bar };
}
