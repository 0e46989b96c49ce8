import { Button, Field, Input } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { mappingColumns, withMapping, type Layout } from "../../core/imports/columns";
import type { Fields } from "../../core/imports/fields";
import { newId } from "../../core/record";
import type { Records } from "../../core/records/kinds";
import { fold } from "../../core/text/fold";
import type { Store } from "../../store/store";
import { Choice, type Option } from "../form/choice";
import { useGuarded } from "../host";
import { Row, Section } from "../layout";
import { useStore, useStored } from "../use-stored";
import { isSame } from "../../core/records/merge";

const loadMappings = (store: Store): Promise<Records["mapping"][]> => store.all("mapping");

export function SavedMappings(props: {
  fields: Fields;
  layout: Layout;
  onChange: (layout: Layout) => void;
}): ReactElement {
  const { fields, layout, onChange } = props;
  const [store, act, saved = []] = [useStore(), useGuarded(), useStored(loadMappings)];
  const [typed, setTyped] = useState<string>();
  const columns = mappingColumns(layout);
  const inUse = saved.find((mapping) => isSame(mapping.columns, columns));
  const name = typed ?? inUse?.name ?? "";
  const before = saved.find((mapping) => fold(mapping.name) === fold(name));
  const isSaved = before !== undefined && isSame(before.columns, columns);

  function use(id: string): void {
    const mapping = saved.find((other) => other.id === id);
    setTyped(mapping?.name);
    if (mapping) onChange(withMapping(layout, mapping, fields));
  }

  const save = (): Promise<void> =>
    store.save([
      { kind: "mapping", before, after: { id: newId(), format: 1, ...before, name: name.trim(), columns } },
    ]);

  return (
    <Section title="Zuordnung merken">
      {saved.length > 0 && (
        <Choice
          label="Gespeicherte Zuordnung"
          value={before?.id ?? ""}
          options={[["", "Keine"], ...saved.map(({ id, name }): Option => [id, name])]}
          onChange={use}
        />
      )}
      <Field
        label="Name der Zuordnung"
        hint={isSaved ? "Gespeichert. Sie gilt für jede Tabelle mit diesen Überschriften." : undefined}
      >
        <Input value={name} onChange={(_, { value }) => setTyped(value)} />
      </Field>
      <Row>
        <Button disabledFocusable={!name.trim() || isSaved} onClick={() => act(save)}>
          Zuordnung speichern
        </Button>
        {before && (
          <Button onClick={() => act(() => store.save([{ kind: "mapping", before }]))}>Löschen</Button>
        )}
      </Row>
    </Section>
  );
}
