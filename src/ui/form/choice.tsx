import { Field, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";

export type Option = [value: string, label: string];

interface Props<T> {
  label: string;
  value: T;
  options: Option[] | Record<string, string>;
  onChange: (value: T) => void;
  problem?: string;
  hint?: string;
  autoFocus?: boolean;
  /** Shown for a value that is not on offer. It stays chosen, so that saving does not drop it. */
  unlisted?: string;
  /** Typing a digit picks the option with that value. */
  picksByDigit?: boolean;
}

export function Choice<T extends string>(props: Props<T>): ReactElement {
  const { label, value, options, onChange, problem, hint, autoFocus, picksByDigit } = props;
  const { unlisted = "(nicht mehr vorhanden)" } = props;
  const listed = Array.isArray(options) ? options : Object.entries(options);
  const isListed = (wanted: string): boolean => listed.some(([key]) => key === wanted);
  const all = isListed(value) ? listed : [...listed, [value, unlisted]];
  return (
    // Without these widths, the longest option pushes the list out of the pane.
    <Field
      label={label}
      validationMessage={problem}
      hint={hint}
      style={{ gridTemplateColumns: "minmax(0, 1fr)", overflowWrap: "anywhere" }}
    >
      <Select
        value={value}
        autoFocus={autoFocus}
        select={{ style: { minWidth: 0 } }}
        onChange={(_, data) => onChange(data.value as T)}
        onKeyDown={({ key }) => picksByDigit && /^\d$/.test(key) && isListed(key) && onChange(key as T)}
      >
        {all.map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </Select>
    </Field>
  );
}
