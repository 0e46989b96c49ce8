import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Subject } from "../../core/imports/entry";
import { fieldsOf, type Fields } from "../../core/imports/fields";
import type { Report } from "../../core/imports/run";
import { openSource, type Source } from "../../core/imports/source";
import { rolesOf } from "../../core/matters/roles";
import { outlookContacts } from "../../graph/contact-import";
import { SCOPES } from "../../graph/sign-in";
import type { Store } from "../../store/store";
import { FileButton } from "../file-button";
import { Choice, type Option } from "../form/choice";
import { useGuarded, useHost } from "../host";
import { EntryList, Hint, Row, Section } from "../layout";
import { breathe, ProgressLine } from "../long-work";
import { useScreens } from "../screens";
import { useIsShown } from "../use-is-shown";
import { useStore, useStored } from "../use-stored";
import { Preview } from "./preview";
import { ReportScreen, summaryOf } from "./report-screen";
import { TablePreview } from "./table-preview";

const SUBJECTS: Record<Subject, { label: string; hint: string }> = {
  addresses: { label: "Adressen", hint: "Aus CSV, XLSX, vCard oder Ihren Outlook-Kontakten." },
  matters: {
    label: "Akten",
    hint: "Aus CSV oder XLSX. Beteiligte stehen dort mit ihrer Adressnummer; importieren Sie also zuerst die Adressen.",
  },
  courts: { label: "Gerichtsverzeichnis", hint: "Aus CSV oder XLSX, mit den Postleitzahlen jedes Bezirks." },
};

async function loadReports(store: Store): Promise<Report[]> {
  return (await store.all("import")).sort((a, b) => b.at.localeCompare(a.at));
}

export function ImportScreen(): ReactElement {
  const [store, screens, host, act, isShown] = [
    useStore(),
    useScreens(),
    useHost(),
    useGuarded(),
    useIsShown(),
  ];
  const [subject, setSubject] = useState<Subject>("addresses");
  const [isReading, setReading] = useState(false);
  const reports = useStored(loadReports);

  async function open(name: string, read: (fields: Fields) => Promise<Source>): Promise<void> {
    setReading(true);
    try {
      const fields = fieldsOf(subject, rolesOf(await store.settings()));
      await breathe();
      const [source, saved] = [await read(fields), await store.all("mapping")];
      if (!isShown()) return;
      screens.open(
        "sheets" in source ? (
          <TablePreview name={name} subject={subject} sheets={source.sheets} fields={fields} saved={saved} />
        ) : (
          <Preview name={name} input={{ subject, entries: () => source }} />
        ),
      );
    } finally {
      setReading(false);
    }
  }

  const fromOutlook = (): Promise<void> =>
    open("Outlook-Kontakte", async () => outlookContacts(await host.graph(SCOPES.readContacts)));

  return (
    <>
      <Section title="Import">
        <Choice
          label="Was möchten Sie importieren?"
          hint={`${SUBJECTS[subject].hint} Gespeichert wird erst nach der Vorschau.`}
          value={subject}
          options={Object.entries(SUBJECTS).map(([key, { label }]): Option => [key, label])}
          onChange={setSubject}
        />
        {isReading && <ProgressLine label="Wird gelesen" />}
        <div hidden={isReading}>
          <Row>
            <FileButton
              accept={`.csv,.tsv,.txt,.xlsx${subject === "addresses" ? ",.vcf,.vcard" : ""}`}
              onFile={(name, bytes) => open(name, (fields) => openSource(bytes, subject, fields))}
            >
              Datei wählen
            </FileButton>
            {subject === "addresses" && <Button onClick={() => act(fromOutlook)}>Outlook-Kontakte</Button>}
          </Row>
        </div>
      </Section>
      <Section title="Frühere Importe">
        {reports?.length === 0 && <Hint>Noch keine. Hier lässt sich ein Import später zurücknehmen.</Hint>}
        <EntryList
          entries={(reports ?? []).map((report) => ({
            label: report.source,
            detail: summaryOf(report),
            onClick: () => screens.open(<ReportScreen id={report.id} />),
          }))}
        />
      </Section>
    </>
  );
}
