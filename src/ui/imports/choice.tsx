import { Field, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";

interface Props {
  label: string;
  hint?: string;
  value: string;
  options: [value: string, label: string][];
  onChange: (value: string) => void;
}

export function Choice({ label, hint, value, options, onChange }: Props): ReactElement {
  return (
    // Without these widths, the longest option pushes the list out of the pane.
    <Field
      label={label}
      hint={hint}
      style={{ gridTemplateColumns: "minmax(0, 1fr)", overflowWrap: "anywhere" }}
    >
      <Select select={{ style: { minWidth: 0 } }} value={value} onChange={(_, data) => onChange(data.value)}>
        {options.map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </Select>
    </Field>
  );
}
