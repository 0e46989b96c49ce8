// The fields that most addresses do without.
import type { ReactElement } from "react";
import type { Address } from "../../core/addresses/address";
import { LAND_NAMES } from "../../core/addresses/districts";
import { PHONE_KINDS } from "../../core/addresses/facts";
import { Choice } from "../form/choice";
import { Pair } from "../form/pair";
import { TextField } from "../form/text-field";
import { AddressPicker } from "./address-picker";
import { BankFields } from "./bank-fields";
import { DraftFlag, DraftText, Group, type FieldOf, type Form } from "./fields";
import { ListEditor } from "./list-editor";
import { People, SalutationFields } from "./name-fields";
import { FurtherPlaceFields } from "./place-fields";

type Phone = Address["phones"][number];

export function FormGroups({ form }: { form: Form }): ReactElement {
  return (
    <>
      <Group form={form} title="Telefon und E-Mail" fields={["phones", "emails"]}>
        <Phones form={form} />
        <Emails form={form} />
        <DraftText form={form} field="web" />
      </Group>
      <Group form={form} title="Briefanrede und Namenszusätze">
        <SalutationFields form={form} />
      </Group>
      <Group form={form} title="Zusatz, Land und Postfach" fields={["poBoxPostcode"]}>
        <FurtherPlaceFields form={form} />
      </Group>
      <Group form={form} title="Ansprechpartner und Vertreter" fields={["contacts", "representatives"]}>
        <People form={form} field="contacts" noun="Ansprechpartner" />
        <People form={form} field="representatives" noun="Vertreter" />
        <DraftFlag
          form={form}
          field="writeToRepresentative"
          label="Post geht an den gesetzlichen Vertreter"
        />
      </Group>
      <Group form={form} title="Bankverbindungen" fields={["bankAccounts"]}>
        <BankFields form={form} />
      </Group>
      <Group form={form} title="Person oder Unternehmen" fields={["birthDate"]}>
        <DraftText form={form} field="birthDate" hint="21.02.1960 oder 210260" />
        <Texts
          form={form}
          fields={["birthPlace", "nationality", "profession", "legalForm", "registerNumber"]}
        />
        <DraftFlag form={form} field="deductsVat" label="Zum Vorsteuerabzug berechtigt" />
      </Group>
      <Group form={form} title="Rechtsschutz">
        <AddressPicker
          label="Rechtsschutzversicherung"
          id={form.draft.insurerId}
          exceptId={form.draft.id}
          onChange={(insurerId) => form.change({ insurerId })}
        />
        <DraftText form={form} field="policyNumber" />
      </Group>
      <Group form={form} title="Kategorie und Notizen">
        <Texts form={form} fields={["category", "mark1", "mark2", "remark"]} />
        <DraftText form={form} field="note" rows={2} />
      </Group>
      <Group form={form} title="Gericht" fields={["district"]}>
        <CourtFields form={form} />
      </Group>
    </>
  );
}

function Texts({ form, fields }: { form: Form; fields: FieldOf<string>[] }): ReactElement[] {
  return fields.map((field) => <DraftText key={field} form={form} field={field} />);
}

function Phones({ form }: { form: Form }): ReactElement {
  return (
    <ListEditor<Phone>
      noun="Rufnummer"
      items={form.draft.phones}
      blank={() => ({ kind: "phone", number: "" })}
      onChange={(phones) => form.change({ phones })}
    >
      {(phone, { at, isAdded, set }) => (
        <Pair narrowFirst>
          <Choice
            label="Art"
            options={PHONE_KINDS}
            value={phone.kind}
            onChange={(kind) => set({ ...phone, kind })}
          />
          <TextField
            label="Rufnummer"
            autoFocus={isAdded}
            value={phone.number}
            problem={form.problems[`phones.${at}`]}
            onChange={(number) => set({ ...phone, number })}
          />
        </Pair>
      )}
    </ListEditor>
  );
}

function Emails({ form }: { form: Form }): ReactElement {
  return (
    <ListEditor
      noun="E-Mail"
      items={form.draft.emails}
      blank={() => ""}
      onChange={(emails) => form.change({ emails })}
    >
      {(email, { at, isAdded, set }) => (
        <TextField
          label="E-Mail"
          autoFocus={isAdded}
          value={email}
          problem={form.problems[`emails.${at}`]}
          onChange={set}
        />
      )}
    </ListEditor>
  );
}

function CourtFields({ form }: { form: Form }): ReactElement {
  const { draft, change } = form;
  return (
    <>
      <Choice
        label="Bundesland"
        options={{ "": "Keine Angabe", ...LAND_NAMES }}
        value={draft.land}
        unlisted={draft.land}
        onChange={(land) => change({ land })}
      />
      <DraftText form={form} field="district" rows={2} hint="Postleitzahlen, etwa 10115-10119, 10178" />
      <AddressPicker
        label="Terminsvertreter"
        id={draft.localCounselId}
        exceptId={draft.id}
        onChange={(localCounselId) => change({ localCounselId })}
      />
    </>
  );
}
