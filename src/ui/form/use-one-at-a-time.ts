import { useRef } from "react";
import { useGuarded } from "../host";

/** Like `useGuarded`, but a second click while the work is under way does nothing. */
export function useOneAtATime(): (work: () => Promise<unknown>) => void {
  const [act, isBusy] = [useGuarded(), useRef(false)];
  return (work) => {
    if (isBusy.current) return;
    isBusy.current = true;
    act(() => work().finally(() => (isBusy.current = false)));
  };
}
