import { guarded } from "../ui/dialogue";
import { callAtCursor, undoCall } from "./actions/calls";
import type { Desk } from "./actions/desk";
import { fillPlaceholders } from "./actions/templates";
import { goToStopMark } from "./actions/view";

/** By the names in the manifest and in `shortcuts.json`. */
const COMMANDS = {
  showPane: () => Office.addin.showAsTaskpane(),
  runCall: callAtCursor,
  nextStopMark: (desk) => goToStopMark(desk, "next"),
  previousStopMark: (desk) => goToStopMark(desk, "previous"),
  fillPlaceholders,
  undoCall,
} satisfies Record<string, (desk: Desk) => Promise<void>>;

/** Office may call a command before the store is open, so the names are bound at once. */
export function bindCommands(opening: Promise<Desk>): void {
  for (const [name, command] of Object.entries(COMMANDS)) {
    // A ribbon button passes an event, and a shortcut none.
    Office.actions.associate(name, (event?: Office.AddinCommands.Event) => {
      void opening
        .then((desk) => guarded(desk.dialogue, () => command(desk)))
        .finally(() => event?.completed());
    });
  }
}
