import { lazy, type ComponentType, type LazyExoticComponent } from "react";

// Long enough for the pane to be usable first.
const PRELOAD_AFTER = 2000;

/** A screen that is not in the first bundle. It loads soon after the start, so that it opens offline too. */
export function lazyScreen<P extends object>(
  load: () => Promise<ComponentType<P>>,
): LazyExoticComponent<ComponentType<P>> {
  setTimeout(() => void load().catch(() => undefined), PRELOAD_AFTER);
  return lazy(async () => ({ default: await load() }));
}
