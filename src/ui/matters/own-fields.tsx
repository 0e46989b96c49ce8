import { Button, Field, Input } from "@fluentui/react-components";
import { AddRegular } from "@fluentui/react-icons/svg/add";
import { DeleteRegular } from "@fluentui/react-icons/svg/delete";
import type { ReactElement } from "react";
import type { OwnField } from "../../core/matters/draft";
import { Row, Section, Tool } from "../layout";

interface Props {
  fields: OwnField[];
  problem?: string;
  onChange: (fields: OwnField[]) => void;
}

export function OwnFields({ fields, problem, onChange }: Props): ReactElement {
  return (
    <Section title="Eigene Felder">
      {fields.map(([name, value], at) => (
        <div key={at} style={{ display: "flex", gap: 4, alignItems: "center" }}>
          <Input
            aria-label={`Name des Felds ${at + 1}`}
            aria-invalid={problem !== undefined}
            placeholder="Name"
            autoFocus={name === "" && value === ""}
            style={{ minWidth: 0 }}
            value={name}
            onChange={(_, data) => onChange(fields.with(at, [data.value, value]))}
          />
          <Input
            aria-label={`Inhalt des Felds ${at + 1}`}
            placeholder="Inhalt"
            style={{ minWidth: 0 }}
            value={value}
            onChange={(_, data) => onChange(fields.with(at, [name, data.value]))}
          />
          <Tool
            label={`Feld ${at + 1} entfernen`}
            icon={<DeleteRegular />}
            onClick={() => onChange(fields.toSpliced(at, 1))}
          />
        </div>
      ))}
      {problem && <Field validationMessage={problem} />}
      <Row>
        <Button size="small" icon={<AddRegular />} onClick={() => onChange([...fields, ["", ""]])}>
          Feld hinzufügen
        </Button>
      </Row>
    </Section>
  );
}
