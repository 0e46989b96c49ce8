// The controls that are bound to the draft of an address.
import { Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import type { Draft, Problems } from "../../core/addresses/draft";
import { describePath } from "../../core/records/labels";
import { TextField, type TextFieldProps } from "../form/text-field";

const useStyles = makeStyles({
  fields: { display: "flex", flexDirection: "column", gap: "8px", minWidth: 0 },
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

export function DraftText(
  props: { form: Form; field: FieldOf<string> } & Partial<TextFieldProps>,
): ReactElement {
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
