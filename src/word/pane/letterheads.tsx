import { Button, Field, Input } from "@fluentui/react-components";
import { DeleteRegular } from "@fluentui/react-icons/svg/delete";
import { DocumentEditRegular } from "@fluentui/react-icons/svg/document-edit";
import { EyeRegular } from "@fluentui/react-icons/svg/eye";
import { RenameRegular } from "@fluentui/react-icons/svg/rename";
import { useState, type FormEvent, type ReactElement } from "react";
import { requireLetterhead } from "../../core/calls/lookups";
import { openDocx } from "../../core/docx/open";
import type { Letterhead } from "../../core/firm/firm";
import { naming } from "../../core/problems";
import { FileButton } from "../../ui/file-button";
import { Hint, Row, Section, Stack, Tool, TwoLines } from "../../ui/layout";
import { loadLetterheads, loadSettings, useStored } from "../../ui/use-stored";
import { deleteLetterhead, editLetterhead, previewLetterhead, saveLetterhead } from "../actions/letterheads";
import { useAct } from "./use-desk";

/** A letterhead that is being numbered and named. */
type Draft = Letterhead & { formerNumber?: number };

function draftFrom(fileName: string, bytes: Uint8Array, taken: number[]): Draft {
  // A file that is no DOCX is refused before the user has named it.
  naming(fileName, () => openDocx(bytes));
  let number = 1;
  while (taken.includes(number)) number++;
  return { number, name: fileName.replace(/\.[^.]*$/, ""), bytes };
}

export function Letterheads(): ReactElement {
  const act = useAct();
  const letterheads = useStored(loadLetterheads);
  const standard = useStored(loadSettings)?.letterhead;
  const [draft, setDraft] = useState<Draft>();
  const taken = letterheads?.map(({ number }) => number) ?? [];
  const rename = (number: number): void =>
    act(async ({ store }) => setDraft({ ...(await requireLetterhead(store, number)), formerNumber: number }));

  if (draft) return <DraftForm draft={draft} onDone={() => setDraft(undefined)} />;
  return (
    <Section title="Briefköpfe">
      {letterheads?.length === 0 && <Hint>Laden Sie einen Briefkopf als Word-Datei hoch.</Hint>}
      {letterheads?.map(({ number, name }) => (
        <div key={number} role="group" aria-label={name} style={{ display: "flex", alignItems: "center" }}>
          <div style={{ flexGrow: 1 }}>
            <TwoLines label={name} detail={`#${number}${number === standard ? " · Standard" : ""}`} />
          </div>
          <Tool
            label="Vorschau"
            icon={<EyeRegular />}
            onClick={() => act((desk) => previewLetterhead(desk, number))}
          />
          <Tool
            label="In Word bearbeiten"
            icon={<DocumentEditRegular />}
            onClick={() => act((desk) => editLetterhead(desk, number))}
          />
          <Tool label="Nummer und Name ändern" icon={<RenameRegular />} onClick={() => rename(number)} />
          <Tool
            label="Löschen"
            icon={<DeleteRegular />}
            onClick={() => act((desk) => deleteLetterhead(desk, number))}
          />
        </div>
      ))}
      <Row>
        <FileButton accept=".docx,.dotx" onFile={(name, bytes) => setDraft(draftFrom(name, bytes, taken))}>
          Briefkopf hochladen
        </FileButton>
      </Row>
    </Section>
  );
}

function DraftForm({ draft, onDone }: { draft: Draft; onDone: () => void }): ReactElement {
  const act = useAct();
  const [number, setNumber] = useState(String(draft.number));
  const [name, setName] = useState(draft.name);

  function submit(event: FormEvent): void {
    event.preventDefault();
    const letterhead = { number: Number(number), name: name.trim() || draft.name, bytes: draft.bytes };
    act(async (desk) => (await saveLetterhead(desk, letterhead, draft.formerNumber)) && onDone());
  }

  return (
    <form onSubmit={submit}>
      <Section title={draft.formerNumber ? "Briefkopf ändern" : "Neuer Briefkopf"}>
        <Stack>
          <Field label="Nummer" hint="1 bis 99. Der Aufruf *A1/15#7 nimmt den Briefkopf 7.">
            <Input
              autoFocus
              inputMode="numeric"
              value={number}
              onChange={(_, { value }) => setNumber(value)}
            />
          </Field>
          <Field label="Name">
            <Input value={name} onChange={(_, { value }) => setName(value)} />
          </Field>
          <Row>
            <Button appearance="primary" type="submit">
              Speichern
            </Button>
            <Button onClick={onDone}>Abbrechen</Button>
          </Row>
        </Stack>
      </Section>
    </form>
  );
}
