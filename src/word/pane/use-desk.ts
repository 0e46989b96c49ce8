import { createContext, useContext } from "react";
import { guarded } from "../../ui/dialogue";
import { useObservable } from "../../ui/observable";
import type { Desk, DocumentView } from "../actions/desk";

export const DeskContext = createContext<Desk | undefined>(undefined);

export function useDesk(): Desk {
  const desk = useContext(DeskContext);
  if (!desk) throw new Error("The pane was rendered without a desk.");
  return desk;
}

export function useDocumentView(): DocumentView {
  return useObservable(useDesk().view);
}

/** Gives the function that starts an action and reports its failure. */
export function useAct(): (action: (desk: Desk) => Promise<unknown>) => void {
  const desk = useDesk();
  return (action) => void guarded(desk.dialogue, () => action(desk));
}
