import { useEffect, useState } from "react";
import type { DateOrder } from "../../core/imports/column-dates";
import type { Entries, Subject } from "../../core/imports/entry";
import { planImport, type Plan } from "../../core/imports/plan";
import { errorNotice } from "../dialogue";
import { useHost } from "../host";
import { breathe } from "../long-work";
import { useStore } from "../use-stored";

export interface PlanInput {
  subject: Subject;
  entries: () => Entries;
  dateOrder?: DateOrder;
}

interface Planning {
  plan?: Plan;
  problem?: string;
  done: number;
  total: number;
}

/**
 * The plan for `input`, and never one for an earlier input. It reads the whole store, so it does not follow changes.
 * @param input must keep its identity between renderings
 */
export function usePlan(input: PlanInput): Planning {
  const [store, { today, now }] = [useStore(), useHost()];
  const [state, setState] = useState<Partial<Planning> & { input?: PlanInput }>({});
  useEffect(() => {
    const stale = new AbortController();
    const show = (news: Partial<Planning>): void => {
      if (!stale.signal.aborted) setState({ input, ...news });
    };
    const pause = async (done: number, total: number): Promise<void> => {
      show({ done, total });
      await breathe();
      stale.signal.throwIfAborted();
    };
    const options = { today: today(), now: now(), dateOrder: input.dateOrder, pause };
    pause(0, 0)
      .then(() => planImport(input.subject, input.entries(), store, options))
      .then(
        (plan) => show({ plan }),
        (error: unknown) => show({ problem: errorNotice(error).text }),
      );
    return () => stale.abort();
  }, [input, store, today, now]);
  return { done: 0, total: 0, ...(state.input === input && state) };
}
