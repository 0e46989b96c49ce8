import { Button } from "@fluentui/react-components";
import { useState, type FormEvent, type ReactElement } from "react";
import { trackedChanges } from "../../core/addresses/changes";
import { describeChange } from "../../core/addresses/facts";
import { isReserved } from "../../core/addresses/guards";
import { fullName } from "../../core/addresses/names";
import { replacedIn, replacementProblems, type Replacement } from "../../core/addresses/replacement";
import { counted } from "../../core/text/counted";
import { doneNotice } from "../dialogue";
import { Choice } from "../form/choice";
import { TextField } from "../form/text-field";
import { useGuarded, useHost } from "../host";
import { Hint, Panel, Row, Section } from "../layout";
import { Portions } from "../portions";
import { useStore } from "../use-stored";
import { replaceInAddresses, stampOf } from "./actions";
import { everyAddress, useAddressWork } from "./address-work";
import { Fields } from "./fields";

const LABELS = {
  town: { oldName: "Bisheriger Ort", oldCode: "Bisherige PLZ", newName: "Neuer Ort", newCode: "Neue PLZ" },
  bank: {
    oldName: "Bisherige Bank",
    oldCode: "Bisherige BLZ oder BIC",
    newName: "Neue Bank",
    newCode: "Neuer BIC",
  },
};
const FIELDS = ["oldName", "oldCode", "newName", "newCode"] as const;
const BLANK = { oldName: "", oldCode: "", newName: "", newCode: "" };

interface Affected {
  id: string;
  number: number;
  name: string;
  changes: string;
}

export function ReplaceScreen(): ReactElement {
  const [store, { dialogue, now }, act] = [useStore(), useHost(), useGuarded()];
  const [searching, writing] = [useAddressWork(), useAddressWork("geändert")];
  const [replacement, setReplacement] = useState<Replacement>({ subject: "town", ...BLANK });
  const [preview, setPreview] = useState<{ of: Replacement; affected: Affected[] }>();
  const [isChecked, setChecked] = useState(false);
  const problems = replacementProblems(replacement);

  async function search(): Promise<void> {
    const affected: Affected[] = [];
    const steps = everyAddress(store, (before) => {
      const after = replacedIn(before, replacement);
      const changes = after && trackedChanges(before, after).map(describeChange).join("\n");
      if (changes) affected.push({ id: before.id, number: before.number, name: fullName(before), changes });
    });
    if (!(await searching.run(steps)).isCancelled) setPreview({ of: replacement, affected });
  }

  async function replace(ids: string[], reason: string): Promise<void> {
    setPreview(undefined);
    const stamp = await stampOf(store, now(), reason.trim() || "In allen Adressen ersetzt");
    const { done, isCancelled } = await writing.run(replaceInAddresses(store, ids, replacement, stamp));
    const rest = isCancelled ? " Abgebrochen: Eine neue Vorschau zeigt die übrigen." : "";
    await dialogue.tell(doneNotice(`${counted(done, "Adresse", "Adressen")} geändert.${rest}`));
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    setChecked(true);
    if (Object.keys(problems).length === 0) act(search);
  }

  return (
    <>
      <form onSubmit={submit}>
        <Section title="Ort oder Bank ersetzen">
          <Fields>
            <Choice
              label="Was ändert sich?"
              options={{ town: "Ein Ort", bank: "Eine Bank" }}
              value={replacement.subject}
              onChange={(subject) => setReplacement({ subject, ...BLANK })}
            />
            {FIELDS.map((field) => (
              <TextField
                key={field}
                label={LABELS[replacement.subject][field]}
                value={replacement[field]}
                problem={isChecked ? problems[field] : undefined}
                onChange={(value) => setReplacement({ ...replacement, [field]: value })}
              />
            ))}
            <Hint>
              Je eine bisherige und eine neue Angabe genügen.
              {replacement.subject === "bank" && " IBANs bleiben unverändert."}
            </Hint>
            <Row>
              <Button type="submit" disabled={Boolean(searching.bar ?? writing.bar)}>
                Vorschau
              </Button>
            </Row>
          </Fields>
        </Section>
      </form>
      {searching.bar}
      {writing.bar}
      {/* A preview holds only for the input from which it was made. */}
      {preview?.of === replacement && (
        <Preview affected={preview.affected} onReplace={(ids, reason) => act(() => replace(ids, reason))} />
      )}
    </>
  );
}

function Preview(props: {
  affected: Affected[];
  onReplace: (ids: string[], reason: string) => void;
}): ReactElement {
  const { affected, onReplace } = props;
  const [reason, setReason] = useState("");
  const reserved = affected.filter(({ number }) => isReserved(number)).length;
  if (affected.length === 0) return <div role="status">Keine Adresse ist betroffen.</div>;
  return (
    <Section title="Vorschau">
      <TextField label="Grund der Änderung" value={reason} onChange={setReason} />
      <Row>
        <Button
          appearance="primary"
          onClick={() =>
            onReplace(
              affected.map(({ id }) => id),
              reason,
            )
          }
        >
          {counted(affected.length, "Adresse", "Adressen")} ändern
        </Button>
      </Row>
      {reserved > 0 && (
        <Hint>Darunter {counted(reserved, "Gericht oder Behörde", "Gerichte und Behörden")}.</Hint>
      )}
      <Portions items={affected}>
        {(shown) =>
          shown.map(({ id, number, name, changes }) => (
            <Panel key={id}>
              <Hint>
                {number} · {name}
              </Hint>
              <div>{changes}</div>
            </Panel>
          ))
        }
      </Portions>
    </Section>
  );
}
