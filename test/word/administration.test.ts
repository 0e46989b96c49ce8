import type { Workbench } from "../support/browser";
import { docx, p } from "../support/docx";
import {
  bodyText,
  button,
  commandBox,
  enter,
  openMore,
  openWord,
  runInBox,
  sees,
  switchTo,
  upload,
  saveAs,
  windows,
} from "./pane";

const SHORT = docx(p("$DINAdresse") + p("Kurzbrief $7") + p("$9") + p() + p());

const tool = (word: Workbench, letterhead: string, name: string) =>
  word.pane.getByRole("group", { name: letterhead, exact: true }).getByRole("button", { name }).click();

test("a letterhead is uploaded, numbered, previewed, used and deleted", async () => {
  const word = await openWord();
  await upload(word, "Kurz.docx", SHORT);
  await saveAs(word, "100");
  await sees(word, "ganze Zahl von 1 bis 99");
  await saveAs(word, "7");
  await sees(word, "Briefkopf 7 ist gespeichert: 3 Platzhalter, keine Fehler.");

  await button(word, "Zurück").click();
  await runInBox(word, "*A1/15#7");
  expect(await word.paragraphs()).toContain("Kurzbrief 1/15 KS");
  await openMore(word, "Briefköpfe");
  await tool(word, "Kurz", "Vorschau");
  await windows(word, 2);
  expect(await bodyText(word)).toMatch(/Anna Müller[^]*Kurzbrief 1\/15/);

  await switchTo(word, 1);
  await tool(word, "Kurz", "Löschen");
  await button(word, "Löschen").click();
  await sees(word, "Briefkopf 7 ist gelöscht.");
  await button(word, "Zurück").click();
  await runInBox(word, "*A1/15#7");
  await sees(word, "Den Briefkopf 7 gibt es nicht.");
});

test("a number that is taken asks first, and the default moves with its letterhead", async () => {
  const word = await openWord();
  await upload(word, "Kurz.docx", SHORT);
  await saveAs(word, "2");
  await sees(word, "Die Nummer 2 hat schon der Briefkopf „Schriftsatz“.");
  await word.page.keyboard.press("Escape");
  await button(word, "Abbrechen").click();
  await tool(word, "Briefkopf", "Nummer und Name ändern");
  await saveAs(word, "5");
  await sees(word, "#5 · Standard");
  await tool(word, "Briefkopf", "Löschen");
  await sees(word, "Das ist Ihr Standardbriefkopf.");
  expect(
    await word.pane.getByRole("group", { name: /^(Briefkopf|Schriftsatz|Kurz)$/ }).allTextContents(),
  ).toEqual(["Schriftsatz#2", "Briefkopf#5 · Standard"]);
});

test("an old .doc is refused with the cause", async () => {
  const word = await openWord();
  await upload(word, "Alt.doc", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1));
  await sees(word, "Alt.doc: Die Datei hat das alte Word-Format");
  expect(await button(word, "Speichern").count()).toBe(0);
});

test("a letterhead is edited in Word, and the next letter has the change", async () => {
  const word = await openWord();
  await openMore(word, "Briefköpfe");
  await tool(word, "Briefkopf", "In Word bearbeiten");
  await windows(word, 2);
  await word.type("EINSCHREIBEN ");
  await button(word, "Briefkopf speichern").click();
  await sees(word, "Briefkopf 1 ist gespeichert");
  await switchTo(word, 1);
  await enter(word, "*A1/15");
  expect(await bodyText(word)).toMatch(/EINSCHREIBEN [^]*Anna Müller/);
  expect(await word.customProperties()).not.toHaveProperty(["Kanzleistern.editsLetterhead"]);
});

test("on the web, a letterhead is not saved without its headers", async () => {
  const word = await openWord({ profile: "web" });
  await openMore(word, "Briefköpfe");
  await tool(word, "Briefkopf", "In Word bearbeiten");
  await windows(word, 2);
  await button(word, "Briefkopf speichern").click();
  expect(await word.pane.getByRole("alert").textContent()).toContain("nicht mit Kopf- und Fußzeilen");
});

test("settings of every kind change the letter and outlast a restart; invalid ones say why", async () => {
  const word = await openWord();
  await openMore(word, "Einstellungen");
  await word.pane.getByLabel("Ich bin").selectOption({ label: "Dr. Katharina Stern" });
  await word.pane.locator("summary", { hasText: /^Zeichen/ }).click();
  await word.pane.getByLabel("Teil 2").selectOption("");
  await word.pane.getByLabel("Teil 1").selectOption("bareNumber");
  await word.pane.locator("summary", { hasText: /^Betreff/ }).click();
  await word.pane.getByLabel("Aktenbezeichnung im Betreff").selectOption("long");
  await word.pane.getByLabel(/^Vorsatz/).fill("Das sind mehr als neunzehn Zeichen");
  await sees(word, "Nicht gespeichert. Höchstens 19 Zeichen.");
  await word.pane.locator("summary", { hasText: /^Platzhalter und Rollen/ }).click();
  await word.pane.getByLabel("Eigene Platzhalternummern").fill("<$20> mandant.ort");
  await sees(word, "dann = und ein Feldname");
  await word.pane.getByLabel("Eigene Platzhalternummern").fill("<$20> = mandant.ort");
  await word.pane.getByText("dann = und ein Feldname").waitFor({ state: "detached" });

  await word.page.reload();
  await word.ready();
  await commandBox(word).waitFor();
  await enter(word, "*A1/15");
  await word.type("in <$20>");
  await word.ribbon("Platzhalter füllen");
  await word.waitForText("in Köln");
  expect(await word.paragraphs()).toEqual(expect.arrayContaining(["Unser Zeichen\t1", "Diktatzeichen\tks"]));
  expect(await word.paragraphs()).not.toContain("Müller ./. Schäfer GmbH");
});

test("a letterhead without any placeholder is saved with a warning", async () => {
  const word = await openWord();
  await upload(word, "Leer.docx", docx(p("Kanzlei Muster")));
  await saveAs(word, "7");
  await sees(word, "Ohne Platzhalter bekommt ein Brief weder Anschrift noch Anrede.");
});
