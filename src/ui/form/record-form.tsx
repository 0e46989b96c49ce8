import { Button } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from "react";
import { Row, Section, Stack } from "../layout";
import { useScreens } from "../screens";
import { useOneAtATime } from "./use-one-at-a-time";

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
