import { useSyncExternalStore } from "react";
import type { DialogRequest, NewMessage } from "../host";
import type { Tab } from "./tab";

/** What the page shows. The add-in's frames change it too, so it lives outside React. */
export const state = {
  tabs: [] as Tab[],
  active: undefined as Tab | undefined,
  dialog: undefined as (DialogRequest & { tab: Tab }) | undefined,
  /** The last mail that the add-in asked Outlook to start. */
  newMessage: undefined as NewMessage | undefined,
  roundTrips: 0,
  /** The delay of each round trip, in milliseconds. */
  latency: 0,
  problem: "",
};

const listeners = new Set<() => void>();
let version = 0;

export function update(changes: Partial<typeof state> = {}): void {
  Object.assign(state, changes);
  version++;
  listeners.forEach((listener) => listener());
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useWorkbenchState(): typeof state {
  useSyncExternalStore(subscribe, () => version);
  return state;
}
