import { openWorkbench } from "../support/browser";

test("the search finds matters, addresses and blocks by keyboard", async () => {
  const outlook = await openWorkbench({ host: "outlook" });
  const { pane } = outlook;
  const find = async (text: string, title: string) => {
    await pane.getByRole("combobox", { name: "Suche" }).fill(text);
    await outlook.page.keyboard.press("Enter");
    return pane.getByRole("region", { name: title, exact: true });
  };

  const matter = await find("12 O 345/15", "Müller ./. Schäfer GmbH");
  await matter.getByRole("button", { name: /Jonas Zimmermann/ }).click();
  expect(await pane.getByText("Marktplatz 5").textContent()).toContain("04109 Leipzig");

  await (await find("mueller lindenstr", "Dr. Anna Müller")).getByText("50674 Köln").waitFor();
  await (await find("mfg", "mfg")).getByText("Mit freundlichen Grüßen").waitFor();
  await find("xyz", "");
  await pane.getByText("Nichts gefunden.").waitFor();
  expect(outlook.errors).toEqual([]);
});
