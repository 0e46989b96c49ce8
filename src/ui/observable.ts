import { useSyncExternalStore } from "react";

/** State that changes outside React too: ribbon commands and Word's events run while the pane is closed. */
export class Observable<T extends object> {
  private readonly listeners = new Set<() => void>();

  constructor(public value: T) {}

  update(changes: Partial<T>): void {
    this.value = { ...this.value, ...changes };
    this.listeners.forEach((listener) => listener());
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };
}

export function useObservable<T extends object>(observable: Observable<T>): T {
  return useSyncExternalStore(observable.subscribe, () => observable.value);
}
