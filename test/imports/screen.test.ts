import { OWNER } from "../../workbench/server/sample-site";
import { newServer, openWorkbench, type Workbench } from "../support/browser";
import { controlsOf } from "../support/controls";
import { xlsx } from "./xlsx";

let outlook: Workbench;
let server: Awaited<ReturnType<typeof newServer>>;

const click = (name: string | RegExp) => controlsOf(outlook).click(name);
const sees = (text: string | RegExp) => controlsOf(outlook).sees(text);
const choose = (name: string, label: string) =>
  outlook.pane.getByRole("combobox", { name, exact: true }).selectOption({ label });
const pick = (name: string, content: string | Buffer) =>
  outlook.pane
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "", buffer: Buffer.from(content) });

beforeEach(async () => {
  server = await newServer();
  outlook = await openWorkbench({ host: "outlook", server });
  await outlook.synced();
  await click("Mehr");
  await click(/^Import/);
});

afterEach(async () => {
  expect(outlook.errors).toEqual([]);
  await outlook.close();
});

test("a workbook is mapped, previewed, imported and taken back", async () => {
  const rows = [
    ["Wer", "PLZ", "Ort", "Geburtstag"],
    ["Kühn, Jörg", 1067, "Dresden", "01/02/1960"],
    ["Weiß AG", 50674, "Köln", null],
  ];
  const book = await xlsx({ Leer: [["Wer"], ["Niemand"]], Liste: rows });
  await pick("alt.xlsx", book);
  await sees("Es fehlt eine Spalte");
  await choose("Blatt", "Leer");
  await sees("z. B. Niemand");
  await choose("Blatt", "Liste");
  await choose("Wer", "Ganzer Name");
  await sees("ist mehrdeutig");
  await choose("01/02/1960 bedeutet", "1. Februar 1960");
  await sees("01067 Dresden, geb. 01.02.1960");
  await outlook.pane.getByLabel("Name der Zuordnung").fill("Altes Programm");
  await click("Zuordnung speichern");
  await sees("Gespeichert.");
  await click("2 Adressen importieren");
  await sees("2 angelegt");
  await outlook.synced();

  await click("Zurück");
  await pick("alt.xlsx", book);
  await sees("2 gelesen · 0 neu · 2 übergangen");
  await click("Zurück");
  await click(/^alt.xlsx/);
  await click("Import zurücknehmen");
  await click("Zurücknehmen");
  await sees("2 Einträge gelöscht.");
});

test("Outlook's contacts are imported, and stay once a matter names them", async () => {
  const homeAddress = { street: "Weg 1", postalCode: "50674", city: "Köln" };
  server.graph.addContact(OWNER, {
    givenName: "Eva",
    surname: "Kühn",
    homeAddress,
    birthday: "1960-02-20T23:00:00Z",
  });
  await click("Outlook-Kontakte");
  await sees("Weg 1, 50674 Köln, geb. 21.02.1960");
  const number = /\d+/.exec(await outlook.pane.getByText("(Eva Kühn)").innerText())![0];
  await click("1 Adresse importieren");
  await sees("Importbericht");
  await click("Zurück");

  await choose("Was möchten Sie importieren?", "Akten");
  await pick("akten.csv", `Akte;Rubrum;Mandant\n70/20;Kühn ./. Weiß;${number}`);
  await click("1 Akte importieren");
  await sees("Importbericht");
  await click("Zurück");
  await click(/^Outlook-Kontakte.+angelegt/);
  await click("Import zurücknehmen");
  await click("Zurücknehmen");
  await sees("bleibt, weil sie inzwischen verknüpft wurde");
});

test("a long import shows its progress and can be cancelled", async () => {
  await choose("Was möchten Sie importieren?", "Gerichtsverzeichnis");
  await pick("leer.csv", "");
  await sees("Die Datei ist leer.");
  await pick(
    "gerichte.csv",
    `Gericht\n${Array.from({ length: 20_000 }, (_, at) => `Gericht ${at}`).join("\n")}`,
  );
  await click("20.000 Gerichte importieren");
  await sees(/Gespeichert: [\d.]+ von 20.000/);
  await click("Abbrechen");
  await sees("Nicht zu Ende geführt");
});
