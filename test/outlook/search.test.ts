import { openWorkbench } from "../support/browser";

test("the search finds matters, addresses and blocks by keyboard", async () => {
  const outlook = await openWorkbench({ host: "outlook" });
  const { pane } = outlook;
  await outlook.synced();
  const find = async (text: string) => {
    await pane.getByRole("combobox", { name: "Suche" }).fill(text);
    await outlook.page.keyboard.press("Enter");
  };
  const shows = async (text: string) => {
    await pane.getByText(text).filter({ visible: true }).first().waitFor();
    await pane.getByRole("button", { name: "Zurück" }).click();
  };

  await find("12 O 345/15");
  await shows("Jonas Zimmermann");
  await find("mueller lindenstr");
  await shows("Sehr geehrte Frau Dr. Müller,");
  await find("mfg");
  await shows("Mit freundlichen Grüßen");
  await find("xyz");
  await pane.getByText("Nichts gefunden.").waitFor();
  expect(outlook.errors).toEqual([]);
});
