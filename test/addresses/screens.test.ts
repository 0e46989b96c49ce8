import { openPane } from "./pane";
import { address } from "./support";

test("a new address is typed without the mouse", async () => {
  const { bench, field, click, sees, check } = await openPane();
  const towns = bench.page.waitForResponse(/postcodes\.json/);
  await click("Neue Adresse");
  await (await towns).finished();
  await field("Anrede").waitFor();
  for (const text of ["2", "Dr.", "Anna", "Mueller", "Am Markt 1"]) {
    await bench.type(text);
    await bench.page.keyboard.press("Tab");
  }
  await sees("Adresse 1006");
  await bench.type("04109");
  expect(await field("Ort").inputValue()).toBe("Leipzig");
  await check("form");
  await bench.type("\n");
  await sees("Adresse 1029");
  await sees("04109 Leipzig");
  await sees("Sehr geehrte Frau Dr. Mueller,");
  await bench.close();
});

test("bad input is named at its field, and nothing typed is lost", async () => {
  const { bench, field, click, sees, expand, check } = await openPane();
  await click("Neue Adresse");
  await field("PLZ").fill("123");
  await expand("Adressnummer");
  await field("Nummer").fill("1006");
  await expand("Bankverbindungen");
  await click("Konto hinzufügen");
  await bench.type("DE88 3704 0044 0532 0130 00");
  await expand("Bankverbindungen");
  await click("Speichern");
  for (const text of [
    "Bitte geben Sie den Nachnamen",
    "fünf Ziffern",
    "IBAN ist ungültig",
    "hat schon Dr. Anna Müller",
  ])
    await sees(text);
  await check("problems");
  await bench.type("Amtsgericht Musterstadt");
  expect(await field("PLZ").inputValue()).toBe("123");
  await field("PLZ").fill("99998");
  await click("Körner");
  await field("IBAN").fill("DE89 3704 0044 0532 0130 00");
  await bench.pane.locator('input[value="Commerzbank"]').waitFor();
  await check("bank");
  await field("Nummer").fill("89500");
  await click("Speichern");
  await sees("für Gerichte und Behörden reserviert");
  await click("Trotzdem speichern");
  for (const text of ["Adresse 89500", "99998 Körner", "COBADEFFXXX"]) await sees(text);
  await bench.close();
});

test("an edit leaves its reason in the history; a copy is new; deleting warns", async () => {
  const { bench, field, click, sees, find, expand, check } = await openPane();
  await find("1011");
  await sees("Akte 17/21 · Mandant");
  await check("page");
  await click("Bearbeiten");
  await field("Straße").fill("Neuer Weg 2");
  await field("Grund der Änderung").fill("Umzug");
  for (const title of [
    "Telefon",
    "Briefanrede",
    "Zusatz, Land",
    "Person oder",
    "Kategorie",
    "Ansprechpartner",
  ])
    await expand(title);
  expect(await field("Briefanrede").inputValue()).toBe("Sehr geehrte Damen und Herren,");
  await field("Briefanrede").fill("Liebe Frau Hartwig,");
  await check("groups");
  await click("Speichern");
  for (const text of ["Straße: Werkallee 100 → Neuer Weg 2", "· Umzug", "Liebe Frau Hartwig,"])
    await sees(text);

  await click("Kopie anlegen");
  await click("Speichern");
  await sees("Adresse 1029");
  await sees("An keiner Akte beteiligt.");
  await click("Zurück");
  await click("Löschen");
  await sees(/an Akte .*17\/21.* beteiligt/);
  await click("Löschen");
  await sees("Adresse 1011 ist gelöscht.");
  await bench.close();
});

test("a court gets a district and a local counsel, and is then found for an address", async () => {
  const { bench, field, click, sees, find, expand, check } = await openPane();
  await find("90001");
  await click("Bearbeiten");
  await expand("Gericht");
  await field("Bundesland").selectOption("SN");
  await field("Gerichtsbezirk").fill("01000-01999");
  await field("Terminsvertreter").fill("Zimmermann");
  await bench.type("\n");
  await sees("Adresse 1008");
  await bench.pane.getByRole("button", { name: "Terminsvertreter entfernen" }).waitFor();
  await click("Speichern");
  await sees("01000–01999");
  await click("Zurück");
  await find("1025");
  await click("Gerichte für 01326 suchen");
  await sees("Terminsvertreter: Jonas Zimmermann");
  await check("courts");
  await bench.close();
});

test("the number is provisional until SharePoint has the address", async () => {
  const { bench, field, click, sees } = await openPane();
  await bench.page.route("**/graph/**", (route) => route.abort());
  await click("Neue Adresse");
  await field("Nachname").fill("Neuling");
  await click("Speichern");
  await sees("Nummer vorläufig");
  await bench.close();
});

test("in Word, a letter is one click away", async () => {
  const { bench, click, find } = await openPane([], "word");
  await click("Akten");
  await find("1008");
  await click("Brief schreiben");
  await bench.waitForText("Marktplatz 5");
  await bench.close();
});

test("duplicates are found and merged, and the matters follow", async () => {
  const twin = address(2000, {
    firstName: "Anna",
    lastName: "Mueller",
    street: "Lindenstr. 12",
    postcode: "50674",
    city: "Köln",
    emails: ["praxis@example.org"],
  });
  const { bench, click, sees, find, check } = await openPane([twin]);
  await click("Mehr");
  await click(/^Dubletten/);
  await click("Dubletten suchen");
  await sees("1 mögliche Dublette");
  await check("duplicates");
  await click(/Adressen 1006 und 2000/);
  await bench.pane.getByRole("radio", { name: /Adresse 2000/ }).check();
  await check("merge");
  await click("Zusammenführen");
  await sees("Keine Dubletten gefunden.");
  await click("Zurück");
  await click("Akten");
  await find("2000");
  for (const text of ["Akte 1/15-2", "praxis@example.org", "anna.mueller@example.org", "mit Adresse 1006"])
    await sees(text);
  await bench.close();
});

test("a town and a bank are replaced after a preview", async () => {
  const { bench, field, click, sees, find, check } = await openPane();
  await click("Mehr");
  await click(/^Ort oder Bank/);
  await field("Bisheriger Ort").fill("Köln");
  await field("Neuer Ort").fill("Köln am Rhein");
  await click("Vorschau");
  await sees("Ort: Köln → Köln am Rhein");
  await check("replace");
  await click("3 Adressen ändern");
  await sees("3 Adressen geändert.");
  await field("Was ändert sich?").selectOption("bank");
  await field("Bisherige Bank").fill("Musterbank");
  await field("Neue Bank").fill("Beispielbank");
  await click("Vorschau");
  await field("Grund der Änderung").fill("Fusion");
  await click("6 Adressen ändern");
  await sees("6 Adressen geändert.");
  await click("Zurück");
  await click("Akten");
  await find("1006");
  for (const text of ["50674 Köln am Rhein", "Beispielbank", "· Fusion"]) await sees(text);
  await bench.close();
});

test("a mail is one click away", async () => {
  const { bench, click, find } = await openPane();
  await bench.inPane(() => {
    (window as any).Office.context.mailbox.displayNewMessageForm = (form: unknown) =>
      ((window as any).written = form);
  });
  await find("1008");
  await click("post@ra-zimmermann.example");
  expect(await bench.inPane(() => (window as any).written.toRecipients)).toEqual([
    "post@ra-zimmermann.example",
  ]);
  await bench.close();
});
