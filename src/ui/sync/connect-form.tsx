// The first-run assistant.
import { Button, Checkbox, Field, Input, Radio, RadioGroup, Spinner } from "@fluentui/react-components";
import { useState, type FormEvent, type ReactElement } from "react";
import { counted } from "../../core/text/counted";
import type { Upload } from "../../store/cloud";
import { fetchSampleFirm } from "../../store/sample";
import type { SyncStatus } from "../../store/sync-loop";
import { confirm, doneNotice } from "../dialogue";
import { useGuarded, useHost } from "../host";
import { Hint, Row, Section, Stack } from "../layout";
import { useServices } from "./use-sync";

export function ConnectForm({ status: { unsent, sample } }: { status: SyncStatus }): ReactElement {
  const [{ cloud, loop }, { dialogue }, act] = [useServices(), useHost(), useGuarded()];
  const [site, setSite] = useState(cloud.config.site ?? "");
  const [setsUp, setSetsUp] = useState(false);
  const [upload, setUpload] = useState<Upload>("own");
  const [step, setStep] = useState<string>();
  const changes = counted(unsent, "Änderung", "Änderungen");

  async function connect(): Promise<void> {
    if (
      upload === "nothing" &&
      unsent > 0 &&
      !(await confirm(dialogue, `${changes} auf diesem Gerät verwerfen?`, "Verwerfen"))
    )
      return;
    if (setsUp) {
      setStep("Die Website wird eingerichtet …");
      await cloud.setUp(site, fetchSampleFirm);
    }
    setStep("Verbindung wird hergestellt …");
    await cloud.connect(site, upload);
    await dialogue.tell(doneNotice("Dieses Gerät ist verbunden."));
    await loop.sync();
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (!step) act(() => connect().finally(() => setStep(undefined)));
  }

  return (
    <form onSubmit={submit}>
      <Section title="Mit Microsoft 365 verbinden">
        <Stack>
          <Hint>
            Bisher liegen alle Daten nur auf diesem Gerät. Über eine SharePoint-Website Ihrer Kanzlei teilen
            Sie sie mit Kollegen und zwischen Word und Outlook.
          </Hint>
          <Field label="Adresse der Website" required>
            <Input
              placeholder="https://….sharepoint.com/sites/…"
              value={site}
              onChange={(_, { value }) => setSite(value)}
            />
          </Field>
          <Checkbox
            label="Die Website zuerst einrichten (einmalig, als Administrator)"
            checked={setsUp}
            onChange={(_, { checked }) => setSetsUp(checked === true)}
          />
          {(unsent > 0 || sample) && (
            <Field label="Daten dieses Geräts">
              <RadioGroup value={upload} onChange={(_, { value }) => setUpload(value as Upload)}>
                <Radio value="own" label={`Nur Eigenes hochladen (${changes})`} />
                {sample && <Radio value="all" label="Alles hochladen, auch die Musterkanzlei" />}
                <Radio value="nothing" label="Nichts hochladen, alles verwerfen" />
              </RadioGroup>
            </Field>
          )}
          <Row>
            <Button appearance="primary" type="submit" disabledFocusable={Boolean(step)}>
              Anmelden und verbinden
            </Button>
            {step && <Spinner size="tiny" label={step} />}
          </Row>
        </Stack>
      </Section>
    </form>
  );
}
