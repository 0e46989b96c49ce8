import type { Workbench } from "./browser";

/** Screens below the top one are hidden, and left out. */
export function controlsOf({ pane }: Workbench) {
  const button = (name: string | RegExp) => pane.getByRole("button", { name, exact: true });
  return {
    button,
    click: (name: string | RegExp) => button(name).click(),
    field: (label: string) => pane.getByLabel(label, { exact: true }).filter({ visible: true }),
    sees: (text: string | RegExp) => pane.getByText(text).filter({ visible: true }).first().waitFor(),
  };
}
