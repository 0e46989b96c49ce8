// Names and salutations: the address's own, and those of its people.
import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Gender, Named } from "../../core/addresses/address";
import { blankPerson } from "../../core/addresses/draft";
import { firstLine, salutation } from "../../core/addresses/names";
import { SALUTATION_LABELS } from "../../core/addresses/salutation-labels";
import { Choice } from "../form/choice";
import { Pair } from "../form/pair";
import { TextField } from "../form/text-field";
import { Row } from "../layout";
import { DraftText, type Form } from "./fields";
import { ListEditor } from "./list-editor";

const GENDERS = {
  "": "Wie die Anrede",
  masculine: "männlich (der Verein)",
  feminine: "weiblich (die Stiftung)",
  neuter: "sächlich (das Gericht)",
  plural: "Mehrzahl (die Erben)",
};

interface NameProps {
  person: Named;
  onChange: (patch: Partial<Named>) => void;
  problem?: string;
  autoFocus?: boolean;
}

export function NameFields({ person, onChange, problem, autoFocus }: NameProps): ReactElement {
  return (
    <>
      <Choice
        label="Anrede"
        options={SALUTATION_LABELS}
        picksByDigit
        autoFocus={autoFocus}
        value={String(person.salutationKey)}
        onChange={(key) => onChange({ salutationKey: Number(key) as Named["salutationKey"] })}
      />
      <Pair narrowFirst>
        <TextField label="Titel" value={person.title} onChange={(title) => onChange({ title })} />
        <TextField
          label="Vornamen"
          value={person.firstName}
          onChange={(firstName) => onChange({ firstName })}
        />
      </Pair>
      <TextField
        label="Nachname"
        value={person.lastName}
        problem={problem}
        onChange={(lastName) => onChange({ lastName })}
      />
    </>
  );
}

/** The two lines follow the salutation key until the user writes her own. */
export function SalutationFields({ form }: { form: Form }): ReactElement {
  const { draft, change } = form;
  return (
    <>
      <DraftText form={form} field="firstLine" value={firstLine(draft)} />
      <DraftText form={form} field="salutation" value={salutation(draft)} />
      {(draft.firstLine ?? draft.salutation) !== undefined && (
        <Row>
          <Button size="small" onClick={() => change({ firstLine: undefined, salutation: undefined })}>
            Vorschlag wiederherstellen
          </Button>
        </Row>
      )}
      <DraftText form={form} field="callName" hint="Steht in Schreiben anstelle aller Vornamen." />
      <DraftText form={form} field="nobility" />
      <Choice<Gender | "">
        label="Grammatisches Geschlecht"
        options={GENDERS}
        value={draft.gender ?? ""}
        onChange={(gender) => change({ gender: gender || undefined })}
      />
    </>
  );
}

export function People(props: {
  form: Form;
  field: "contacts" | "representatives";
  noun: string;
}): ReactElement {
  const { form, field, noun } = props;
  return (
    <ListEditor
      noun={noun}
      items={form.draft[field]}
      blank={blankPerson}
      onChange={(people) => form.change({ [field]: people })}
    >
      {(person, { at, isAdded, set }) => (
        <>
          <NameFields
            person={person}
            autoFocus={isAdded}
            problem={form.problems[`${field}.${at}`]}
            onChange={(patch) => set({ ...person, ...patch })}
          />
          <Pair narrowFirst>
            <TextField
              label="Adelsprädikat"
              value={person.nobility}
              onChange={(nobility) => set({ ...person, nobility })}
            />
            <TextField
              label="Funktion"
              value={person.position}
              onChange={(position) => set({ ...person, position })}
            />
          </Pair>
        </>
      )}
    </ListEditor>
  );
}
