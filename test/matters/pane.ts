// What the journeys through matters, staff and lists share.
import type { FirmData } from "../../src/core/firm/backup";
import { newServer, openWorkbench, type Workbench, type WorkbenchOptions } from "../support/browser";
import { controlsOf } from "../support/controls";

let open: Workbench[] = [];
afterEach(async () => {
  const [closing, errors] = [open, open.flatMap((office) => office.errors)];
  open = [];
  await Promise.all(closing.map((office) => office.close()));
  expect(errors).toEqual([]);
});

export async function openPane({ firm, ...options }: WorkbenchOptions & { firm?: FirmData } = {}) {
  const server = options.server ?? (await newServer(firm));
  const office = await openWorkbench({ host: "outlook", ...options, server });
  open.push(office);
  await office.synced();
  const { pane } = office;
  const controls = controlsOf(office);
  const { button } = controls;
  return {
    ...controls,
    office,
    server,
    pane,
    group: (name: string | RegExp) => pane.getByRole("group", { name }),
    async openMatter(number: string) {
      await button("Akten").click();
      await pane.getByRole("combobox", { name: "Suche" }).fill(number);
      await office.page.keyboard.press("Enter");
      await pane.getByRole("region", { name: "Beteiligte" }).waitFor();
    },
    async openMore(entry: RegExp) {
      await button("Mehr").click();
      await button(entry).click();
    },
    async expectToFit() {
      const overflow = () => document.documentElement.scrollWidth - document.documentElement.clientWidth;
      expect(await office.inPane(overflow)).toBe(0);
    },
  };
}
