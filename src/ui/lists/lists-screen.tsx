import { Button } from "@fluentui/react-components";
import { useState, type FormEvent, type ReactElement } from "react";
import {
  filterProblems,
  LIST_KINDS,
  NO_FILTER,
  type Filter,
  type FilterProblems,
  type ListKind,
} from "../../core/lists/filter";
import { selectAddresses } from "../../core/lists/select";
import { Choice, type Option } from "../form/choice";
import { Pair } from "../form/pair";
import { TextField, type TextFieldProps } from "../form/text-field";
import { useGuarded } from "../host";
import { Hint, Row, Section, Stack } from "../layout";
import { counting, useLongWork } from "../long-work";
import { useScreens } from "../screens";
import { useStore } from "../use-stored";
import { ListResult } from "./list-result";

const YES_OR_NO: Option[] = [
  ["", "Egal"],
  ["yes", "Ja"],
  ["no", "Nein"],
];
const MONTHS = Array.from({ length: 12 }, (_, at): Option => [
  String(at + 1).padStart(2, "0"),
  new Date(2000, at).toLocaleString("de", { month: "long" }),
]);

export function ListsScreen(): ReactElement {
  const [store, screens, { run, bar }, act] = [useStore(), useScreens(), useLongWork(), useGuarded()];
  const [kind, setKind] = useState<ListKind>("addresses");
  const [filter, setFilter] = useState(NO_FILTER);
  const [problems, setProblems] = useState<FilterProblems>({});

  function submit(event: FormEvent): void {
    event.preventDefault();
    const found = filterProblems(filter);
    setProblems(found);
    if (Object.keys(found).length > 0) return;
    const source = { addresses: () => store.pages("address"), matters: () => store.pages("matter") };
    act(() =>
      run(counting("Einträge geprüft"), async (progress) => {
        const addresses = await selectAddresses(source, kind, filter, progress);
        if (addresses) screens.open(<ListResult kind={kind} addresses={addresses} />);
      }),
    );
  }

  const field = (name: keyof Filter, label: string): TextFieldProps => ({
    label,
    value: filter[name],
    problem: problems[name],
    onChange: (value) => setFilter({ ...filter, [name]: value }),
  });
  return (
    <form onSubmit={submit}>
      <Section title="Listen">
        <Stack>
          <Choice label="Art der Liste" autoFocus value={kind} options={LIST_KINDS} onChange={setKind} />
          {kind === "birthdays" && (
            <Choice {...field("month", "Monat")} options={[["", "Alle"], ...MONTHS]} />
          )}
          <Pair>
            <TextField {...field("numberFrom", "Nummer von")} />
            <TextField {...field("numberTo", "Nummer bis")} />
            <TextField {...field("postcodeFrom", "PLZ von")} />
            <TextField {...field("postcodeTo", "PLZ bis")} />
            <TextField {...field("mark1", "Kennzeichen 1")} />
            <TextField {...field("mark2", "Kennzeichen 2")} />
            <Choice {...field("hasMail", "Mit E-Mail")} options={YES_OR_NO} />
            <Choice {...field("hasMatter", "Mit Akte")} options={YES_OR_NO} />
          </Pair>
          <TextField {...field("category", "Kategorie")} />
          <Hint>Leere Felder schränken nicht ein. „PLZ von“ allein findet alle, die so beginnen.</Hint>
          <Row>
            <Button appearance="primary" type="submit">
              Liste erstellen
            </Button>
          </Row>
          {bar}
        </Stack>
      </Section>
    </form>
  );
}
