// What the forms for matters, parties, staff and lists have in common.
import { Button, Field, Input, Select, Textarea } from "@fluentui/react-components";
import { useEffect, useId, useRef, useState, type ReactElement, type ReactNode } from "react";
import { useGuarded } from "../host";
import { Row, Section, Stack } from "../layout";
import { useScreens } from "../screens";

interface FieldProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  problem?: string;
  hint?: string;
  autoFocus?: boolean;
}

// An input's natural width is more than half of the pane.
const SHRINKS = { minWidth: 0 };

export function TextField(
  props: FieldProps & { rows?: number; proposals?: readonly string[] },
): ReactElement {
  const { label, value, onChange, problem, hint, autoFocus, rows, proposals } = props;
  const list = useId();
  const shared = { value, autoFocus, autoComplete: "off", style: SHRINKS };
  return (
    <Field label={label} validationMessage={problem} hint={hint}>
      {rows ? (
        <Textarea {...shared} rows={rows} resize="vertical" onChange={(_, data) => onChange(data.value)} />
      ) : (
        <Input {...shared} list={proposals && list} onChange={(_, data) => onChange(data.value)} />
      )}
      {proposals && (
        <datalist id={list}>
          {proposals.map((proposal) => (
            <option key={proposal} value={proposal} />
          ))}
        </datalist>
      )}
    </Field>
  );
}

export type Choice = [value: string, label: string];

/** A value that is not among the choices any more stays chosen, so that saving does not drop it. */
export function ChoiceField(props: FieldProps & { choices: Choice[] }): ReactElement {
  const { label, value, onChange, problem, autoFocus, choices } = props;
  const all = choices.some(([key]) => key === value)
    ? choices
    : [...choices, [value, "(nicht mehr vorhanden)"]];
  return (
    <Field label={label} validationMessage={problem}>
      <Select
        value={value}
        autoFocus={autoFocus}
        style={SHRINKS}
        select={{ style: SHRINKS }}
        onChange={(_, data) => onChange(data.value)}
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

export function Pair({ children }: { children: ReactNode }): ReactElement {
  return (
    <div
      style={{
        display: "grid",
        gridTemplateColumns: "repeat(2, minmax(0, 1fr))",
        gap: 8,
        alignItems: "start",
      }}
    >
      {children}
    </div>
  );
}

/** Like `useGuarded`, but a second click while the work is under way does nothing. */
export function useOneAtATime(): (work: () => Promise<unknown>) => void {
  const [act, isBusy] = [useGuarded(), useRef(false)];
  return (work) => {
    if (isBusy.current) return;
    isBusy.current = true;
    act(() => work().finally(() => (isBusy.current = false)));
  };
}

interface FormProps {
  title: string;
  action?: string;
  onSubmit: () => Promise<unknown>;
  children: ReactNode;
}

/** After a refused attempt, the keyboard goes to the first field that has a message. */
export function RecordForm({ title, action = "Speichern", onSubmit, children }: FormProps): ReactElement {
  const [screens, once] = [useScreens(), useOneAtATime()];
  const form = useRef<HTMLFormElement>(null);
  const [attempts, setAttempts] = useState(0);
  useEffect(() => {
    form.current?.querySelector('[role="alert"]')?.scrollIntoView({ block: "center" });
    form.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [attempts]);
  return (
    <form
      ref={form}
      onSubmit={(event) => {
        event.preventDefault();
        once(() => onSubmit().then(() => setAttempts((count) => count + 1)));
      }}
    >
      <Section title={title}>
        <Stack>
          {children}
          <Row>
            <Button appearance="primary" type="submit">
              {action}
            </Button>
            <Button onClick={screens.back}>Abbrechen</Button>
          </Row>
        </Stack>
      </Section>
    </form>
  );
}
