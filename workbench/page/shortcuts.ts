import { supports } from "../profiles";
import { pressShortcut } from "./commands";
import { profile, versions } from "./settings";
import { state } from "./state";

interface Shortcut {
  action: string;
  key: { default: string; mac?: string };
}

const MODIFIERS = { ctrlKey: ["CTRL"], altKey: ["ALT", "OPTION"], shiftKey: ["SHIFT"], metaKey: ["COMMAND"] };

let shortcuts: Shortcut[] = [];

export async function loadShortcuts(url: string): Promise<void> {
  if (!supports(versions, "KeyboardShortcuts")) return;
  const response = await fetch(url);
  if (response.ok) ({ shortcuts } = (await response.json()) as { shortcuts: Shortcut[] });
  addEventListener("keydown", onKeyDown, true);
}

/** In Word on the web, shortcuts are dead while the pane has the focus. */
export function listenInFrame(frame: Window | null): void {
  if (profile.platform !== "OfficeOnline") frame?.addEventListener("keydown", onKeyDown, true);
}

function onKeyDown(event: KeyboardEvent): void {
  const found = shortcuts.find(
    ({ key }) => matches(event, key.default) || (key.mac && matches(event, key.mac)),
  );
  if (!found || !state.active) return;
  event.preventDefault();
  event.stopPropagation();
  void pressShortcut(state.active, found.action);
}

function matches(event: KeyboardEvent, combination: string): boolean {
  const keys = combination.toUpperCase().split(/\+(?=.)/);
  // Alt turns a letter into another character on many layouts; then the key's place has to do.
  const pressed = /^[\w+-]$/.test(event.key)
    ? event.key.toUpperCase()
    : event.code.replace(/^(Key|Digit)/, "");
  const modifiersMatch = Object.entries(MODIFIERS).every(
    ([flag, names]) => event[flag as keyof typeof MODIFIERS] === names.some((name) => keys.includes(name)),
  );
  return modifiersMatch && keys.at(-1) === pressed;
}
