import { Button, Field, ProgressBar } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Row } from "../layout";

export interface Progress {
  label: string;
  done: number;
  total: number;
}

/** Lets the pane draw and hear a click. */
export const breathe = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

export function ProgressLine(props: Progress & { onCancel?: () => void }): ReactElement {
  const { label, done, total, onCancel } = props;
  const count = `${done.toLocaleString("de")} von ${total.toLocaleString("de")}`;
  return (
    <>
      <Field hint={total > 0 ? `${label}: ${count}` : `${label} …`}>
        <ProgressBar aria-label={label} thickness="large" value={total > 0 ? done / total : undefined} />
      </Field>
      {onCancel && (
        <Row>
          <Button onClick={onCancel}>Abbrechen</Button>
        </Row>
      )}
    </>
  );
}
