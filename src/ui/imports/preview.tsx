import { Button, Text } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement, type ReactNode } from "react";
import { placeParts } from "../../core/addresses/postal";
import type { DateOrder } from "../../core/imports/column-dates";
import type { Plan } from "../../core/imports/plan";
import { reportLines, runImport } from "../../core/imports/run";
import { describeWarning } from "../../core/problems";
import { describeRecord } from "../../core/records/kinds";
import { describeValue } from "../../core/records/labels";
import { counted } from "../../core/text/counted";
import { joinFilled } from "../../core/text/fold";
import { download } from "../download";
import { Choice } from "../form/choice";
import { useGuarded, useHost } from "../host";
import { Hint, Row, Section, TwoLines } from "../layout";
import { ProgressLine, useLongWork } from "../long-work";
import { useScreens } from "../screens";
import { useIsShown } from "../use-is-shown";
import { loadUser, useStore, useStored } from "../use-stored";
import { MessageList } from "./message-list";
import { ReportScreen } from "./report-screen";
import { usePlan, type PlanInput } from "./use-plan";

const SHOWN_RECORDS = 5;
const SHOWN_WARNINGS_LENGTH = 1200;
const NOUNS = {
  addresses: ["Adresse", "Adressen"],
  matters: ["Akte", "Akten"],
  courts: ["Gericht", "Gerichte"],
} as const;

interface Props {
  name: string;
  input: PlanInput;
  /** Stand above and below the plan, as long as nothing is being saved. */
  sheetChoice?: ReactNode;
  children?: ReactNode;
}

export function Preview({ name, input, sheetChoice, children }: Props): ReactElement {
  const [store, screens, { now }, act, work] = [
    useStore(),
    useScreens(),
    useHost(),
    useGuarded(),
    useLongWork(),
  ];
  const [user, isShown] = [useStored(loadUser), useIsShown()];
  const [choices, setChoices] = useState<{ dateOrder?: DateOrder }>({});
  const { plan, problem, ...progress } = usePlan(useMemo(() => ({ ...input, ...choices }), [input, choices]));
  const { dateOrder } = choices;
  const [one, many] = NOUNS[input.subject];

  async function start(accepted: Plan): Promise<void> {
    const saving = runImport(accepted, store, { at: now(), by: user?.name ?? "", source: name });
    try {
      const total = accepted.fresh.length;
      const { last: report } = await work.runSteps(
        { label: "Gespeichert", total },
        saving,
        (step) => step.created,
      );
      if (report && isShown()) screens.replace(<ReportScreen id={report.id} />);
    } catch (error) {
      // Part of the plan may be stored, or a colleague may have taken one of its numbers. It is made anew.
      setChoices({ ...choices });
      throw error;
    }
  }

  if (work.bar) return <Section title={name}>{work.bar}</Section>;
  return (
    <>
      <Section title="Vorschau">
        <Hint>{name}</Hint>
        {sheetChoice}
        {problem && <Text role="alert">{problem}</Text>}
        {!plan && !problem && <ProgressLine label="Wird geprüft" {...progress} />}
        {plan && <Records plan={plan} />}
        {(dateOrder ?? plan?.warnings.some(({ code }) => code === "ambiguous-date")) && (
          <Choice
            label="01/02/1960 bedeutet"
            value={dateOrder ?? ""}
            options={[
              ["", "Bitte wählen"],
              ["dmy", "1. Februar 1960"],
              ["mdy", "2. Januar 1960"],
            ]}
            onChange={(value) => setChoices({ dateOrder: (value as DateOrder) || undefined })}
          />
        )}
        {plan && plan.fresh.length > 0 && (
          <Row>
            <Button appearance="primary" onClick={() => act(() => start(plan))}>
              {counted(plan.fresh.length, one, many)} importieren
            </Button>
          </Row>
        )}
      </Section>
      {plan && plan.warnings.length > 0 && <Warnings name={name} plan={plan} />}
      {children}
    </>
  );
}

function Records({ plan }: { plan: Plan }): ReactElement {
  const { kind, read, fresh } = plan;
  const details =
    plan.kind === "matter"
      ? plan.fresh
          .slice(0, SHOWN_RECORDS)
          .map(({ parties, openedOn }) => [
            counted(parties.length, "Beteiligter", "Beteiligte"),
            describeValue(openedOn),
          ])
      : plan.fresh
          .slice(0, SHOWN_RECORDS)
          .map((address) => [
            ...placeParts(address),
            address.birthDate && `geb. ${describeValue(address.birthDate)}`,
          ]);
  const counts = { gelesen: read.length, neu: fresh.length, übergangen: read.length - fresh.length };
  return (
    <>
      <Text role="status">
        {Object.entries(counts)
          .map(([word, count]) => `${count.toLocaleString("de")} ${word}`)
          .join(" · ")}
      </Text>
      {details.map((detail, at) => (
        <TwoLines key={at} label={describeRecord(kind, fresh[at]!)} detail={joinFilled(detail, ", ")} />
      ))}
      {fresh.length > SHOWN_RECORDS && (
        <Hint>… und {counted(fresh.length - SHOWN_RECORDS, "weiterer Eintrag", "weitere")}</Hint>
      )}
    </>
  );
}

function Warnings({ name, plan: { warnings } }: { name: string; plan: Plan }): ReactElement {
  const lines = useMemo(() => reportLines(warnings, SHOWN_WARNINGS_LENGTH), [warnings]);
  const save = (): void =>
    download(`Hinweise zu ${name}.txt`, new TextEncoder().encode(warnings.map(describeWarning).join("\r\n")));
  return (
    <Section title={counted(warnings.length, "Hinweis", "Hinweise")}>
      <MessageList lines={lines} />
      <Row>
        <Button size="small" onClick={save}>
          Alle als Textdatei
        </Button>
      </Row>
    </Section>
  );
}
