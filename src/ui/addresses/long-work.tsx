// Work on all addresses: it shows how far it is, and ends when it is cancelled or its screen is closed.
import { Button, ProgressBar } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement } from "react";
import type { Address } from "../../core/addresses/address";
import { counted } from "../../core/text/counted";
import type { Store } from "../../store/store";
import { Hint, Row } from "../layout";

export interface LongWork {
  /** How many addresses are done. Nothing while no work runs. */
  done?: number;
  /** Each step yields the number of addresses that it dealt with. */
  run: (steps: AsyncIterable<number>) => Promise<{ done: number; isCancelled: boolean }>;
  cancel: () => void;
}

export function useLongWork(): LongWork {
  const [done, setDone] = useState<number>();
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);

  async function run(steps: AsyncIterable<number>): ReturnType<LongWork["run"]> {
    running.current?.abort();
    const own = (running.current = new AbortController());
    let count = 0;
    setDone(count);
    try {
      for await (const step of steps) {
        count += step;
        if (own.signal.aborted) break;
        setDone(count);
      }
      return { done: count, isCancelled: own.signal.aborted };
    } finally {
      if (running.current === own) setDone(undefined);
    }
  }

  return { done, run, cancel: () => running.current?.abort() };
}

export async function* everyAddress(store: Store, visit: (address: Address) => void): AsyncGenerator<number> {
  for await (const page of store.pages("address")) {
    for (const address of page) visit(address);
    yield page.length;
  }
}

export function Progress({
  work,
  verb = "durchsucht",
}: {
  work: LongWork;
  verb?: string;
}): ReactElement | undefined {
  if (work.done === undefined) return undefined;
  return (
    <>
      <ProgressBar aria-label="Fortschritt" />
      <Row>
        <Button size="small" onClick={work.cancel}>
          Abbrechen
        </Button>
        <Hint>
          {counted(work.done, "Adresse", "Adressen")} {verb}
        </Hint>
      </Row>
    </>
  );
}
