import fs from "node:fs";
import { readSheet } from "read-excel-file/node";
import { openPane } from "../matters/pane";
import { sampleData } from "../support/firm";

test("a long list is paged and exported whole", async () => {
  const firm = sampleData();
  const model = firm.addresses.find(({ number }) => number === 1025)!;
  for (let number = 2001; number <= 4100; number++)
    firm.addresses.push({ ...model, id: `many-${number}`, number });
  const { office, button, field, sees, openMore, expectToFit } = await openPane({ firm });
  await openMore(/^Listen/);
  await field("Nummer von").fill("zwei");
  await field("PLZ von").fill("01");
  await button("Liste erstellen").click();
  await sees("Bitte nur Ziffern");
  await expectToFit();
  await field("Nummer von").fill("2001");
  await button("Liste erstellen").click();
  await sees("Adressliste: 2.100 Adressen");
  await button("Nächste").click();
  await sees("Adresse 2051");
  expect(await button(/Ursula Mayer/).count()).toBe(50);
  await expectToFit();

  const exported = async (format: string) => {
    const [download] = await Promise.all([office.page.waitForEvent("download"), button(format).click()]);
    return fs.readFileSync(await download.path());
  };
  const rows = await readSheet(await exported("Excel"));
  expect(rows).toHaveLength(2101);
  expect(rows.at(-1)).toEqual(expect.arrayContaining([4100, "01326"]));
  expect((await exported("CSV")).toString().match(/;01326;/g)).toHaveLength(2100);
  expect((await exported("vCard")).toString().match(/BEGIN:VCARD/g)).toHaveLength(2100);
});

test("a birthday list goes to the Outlook contacts once", async () => {
  const { button, field, sees, openMore } = await openPane();
  await openMore(/^Listen/);
  await field("Art der Liste").selectOption("Geburtstagsliste");
  await field("Monat").selectOption("Februar");
  await button("Liste erstellen").click();
  await sees("21.02.1960");
  for (const outcome of ["1 Kontakt angelegt, 0 schon", "0 Kontakte angelegt, 1 schon"]) {
    await button("Outlook-Kontakte").click();
    await button("Übernehmen").click();
    await sees(outcome);
  }
});
