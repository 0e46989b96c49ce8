import { useEffect, useRef, useState, type ReactElement } from "react";
import { breathe, ProgressLine, type Progress } from "./progress";

interface Steps {
  /** Progress and a button to cancel, while something runs. */
  running?: ReactElement;
  /** Gives the last step that was done. Leaving the screen cancels too. */
  run: <T>(start: Progress, steps: AsyncIterable<T>, doneOf: (step: T) => number) => Promise<T | undefined>;
}

/** For work that may outlast its screen, and must then not open another. */
export function useIsShown(): () => boolean {
  const isShown = useRef(true);
  useEffect(() => {
    isShown.current = true;
    return () => void (isShown.current = false);
  }, []);
  return () => isShown.current;
}

export function useSteps(): Steps {
  const [progress, setProgress] = useState<Progress>();
  const isCancelled = useRef(false);
  const isShown = useIsShown();

  async function run<T>(
    start: Progress,
    steps: AsyncIterable<T>,
    doneOf: (step: T) => number,
  ): Promise<T | undefined> {
    let last: T | undefined;
    isCancelled.current = false;
    setProgress(start);
    try {
      for await (last of steps) {
        setProgress({ ...start, done: doneOf(last) });
        await breathe();
        if (isCancelled.current || !isShown()) break;
      }
      return last;
    } finally {
      setProgress(undefined);
    }
  }

  const running = progress && <ProgressLine {...progress} onCancel={() => (isCancelled.current = true)} />;
  return { running, run };
}
