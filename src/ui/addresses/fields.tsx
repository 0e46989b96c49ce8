// The controls from which the address form is built.
import { Checkbox, Field, Input, makeStyles, Select, Textarea, tokens } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import type { Draft, Problems } from "../../core/addresses/draft";
import { describePath } from "../../core/records/labels";

const useStyles = makeStyles({
  fields: { display: "flex", flexDirection: "column", gap: "8px", minWidth: 0 },
  pair: { display: "grid", gridTemplateColumns: "96px minmax(0, 1fr)", gap: "8px", alignItems: "start" },
  control: { minWidth: 0, "& select": { minWidth: 0, width: "100%" } },
  group: { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, paddingTop: "8px" },
  summary: {
    cursor: "pointer",
    fontWeight: tokens.fontWeightSemibold,
    "& + *": { marginTop: "8px" },
  },
});

/** What each part of the form gets. */
export interface Form {
  draft: Draft;
  problems: Problems;
  change: (patch: Partial<Draft> | ((draft: Draft) => Partial<Draft>)) => void;
}

export type FieldOf<T> = { [K in keyof Draft]-?: T extends Draft[K] ? K : never }[keyof Draft];

export function Fields({ children }: { children: ReactNode }): ReactElement {
  return <div className={useStyles().fields}>{children}</div>;
}

/** A narrow field and a wide one. */
export function Pair({ children }: { children: ReactNode }): ReactElement {
  return <div className={useStyles().pair}>{children}</div>;
}

interface TextProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  onBlur?: () => void;
  problem?: string;
  hint?: string;
  autoFocus?: boolean;
  multiline?: boolean;
}

export function TextField({ label, problem, hint, multiline, onChange, ...rest }: TextProps): ReactElement {
  const shared = {
    ...rest,
    className: useStyles().control,
    onChange: (_: unknown, { value }: { value: string }) => onChange(value),
  };
  return (
    <Field label={label} validationMessage={problem} hint={hint}>
      {multiline ? <Textarea resize="vertical" {...shared} /> : <Input autoComplete="off" {...shared} />}
    </Field>
  );
}

export function DraftText(props: { form: Form; field: FieldOf<string> } & Partial<TextProps>): ReactElement {
  const { form, field, ...rest } = props;
  return (
    <TextField
      label={describePath([field])}
      value={form.draft[field] ?? ""}
      problem={form.problems[field]}
      onChange={(value) => form.change({ [field]: value })}
      {...rest}
    />
  );
}

export function DraftFlag(props: { form: Form; field: FieldOf<boolean>; label: string }): ReactElement {
  const { form, field, label } = props;
  return (
    <Checkbox
      label={label}
      checked={form.draft[field]}
      onChange={(_, { checked }) => form.change({ [field]: checked === true })}
    />
  );
}

interface ChoiceProps<T> {
  label: string;
  value: T;
  options: Record<string, string>;
  onChange: (value: T) => void;
  autoFocus?: boolean;
}

/** Typing a digit picks the option with that value. A stored value that is not on offer stays selectable. */
export function Choice<T extends string>({
  label,
  options,
  onChange,
  ...rest
}: ChoiceProps<T>): ReactElement {
  return (
    <Field label={label}>
      <Select
        {...rest}
        className={useStyles().control}
        onChange={(_, { value }) => onChange(value as T)}
        onKeyDown={({ key }) => /^\d$/.test(key) && key in options && onChange(key as T)}
      >
        {Object.entries({ ...options, [rest.value]: options[rest.value] ?? rest.value }).map(
          ([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ),
        )}
      </Select>
    </Field>
  );
}

/** Collapsed, until the user opens it or one of `fields` has a problem. */
export function Group(props: {
  title: string;
  form: Form;
  fields?: (keyof Draft)[];
  children: ReactNode;
}): ReactElement {
  const { title, form, fields = [], children } = props;
  const [styles, [isOpen, setOpen]] = [useStyles(), useState(false)];
  const hasProblem = Object.keys(form.problems).some((path) =>
    fields.some((field) => path.split(".")[0] === field),
  );
  if (hasProblem && !isOpen) setOpen(true);
  return (
    <details className={styles.group} open={isOpen}>
      <summary
        className={styles.summary}
        onClick={(event) => {
          // The browser's own toggle reports too late for a Tab that follows at once.
          event.preventDefault();
          setOpen(!isOpen);
        }}
      >
        {title}
      </summary>
      {isOpen && <Fields>{children}</Fields>}
    </details>
  );
}
