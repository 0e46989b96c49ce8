import { Checkbox } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import type { Sheet } from "../../core/files/table";
import { layoutOf, type Layout } from "../../core/imports/columns";
import { shortened, type Subject } from "../../core/imports/entry";
import { labelOf, type Fields } from "../../core/imports/fields";
import { likeliestSheet, sheetNamed, whatIsMissing } from "../../core/imports/source";
import { tableEntries } from "../../core/imports/table-entries";
import { UserError } from "../../core/problems";
import type { Records } from "../../core/records/kinds";
import { Choice, type Option } from "../form/choice";
import { Hint, Section } from "../layout";
import { Preview } from "./preview";
import { SavedMappings } from "./saved-mappings";
import type { PlanInput } from "./use-plan";

interface Props {
  name: string;
  subject: Subject;
  sheets: Sheet[];
  fields: Fields;
  saved: Records["mapping"][];
}

export function TablePreview({ name, subject, sheets, fields, saved }: Props): ReactElement {
  const [sheet, setSheet] = useState(() => likeliestSheet(sheets, fields));
  const [layout, setLayout] = useState(() => layoutOf(sheet, fields, saved));
  const input = useMemo((): PlanInput => {
    const missing = whatIsMissing(subject, layout);
    const entries: PlanInput["entries"] = () => {
      if (missing) throw new UserError(`${missing} Bitte ordnen Sie die Spalten unten zu.`);
      return tableEntries(sheet, layout);
    };
    return { subject, entries };
  }, [subject, sheet, layout]);

  function chooseSheet(sheetName: string): void {
    const chosen = sheetNamed(sheets, sheetName);
    setSheet(chosen);
    setLayout(layoutOf(chosen, fields, saved));
  }

  const options = sheets.map((other): Option => [other.name, other.name]);
  return (
    <Preview
      name={sheets.length > 1 ? `${name}, ${sheet.name}` : name}
      input={input}
      sheetChoice={
        sheets.length > 1 && (
          <Choice label="Blatt" value={sheet.name} options={options} onChange={chooseSheet} />
        )
      }
    >
      <Section title="Spalten">
        <Checkbox
          label={
            layout.headerRow < 0
              ? "Die Tabelle hat Überschriften"
              : `Zeile ${layout.headerRow + 1} enthält die Überschriften`
          }
          checked={layout.headerRow >= 0}
          onChange={(_, { checked }) => setLayout(layoutOf(sheet, fields, saved, checked ? undefined : -1))}
        />
        <Columns sheet={sheet} fields={fields} layout={layout} onChange={setLayout} />
      </Section>
      <SavedMappings fields={fields} layout={layout} onChange={setLayout} />
    </Preview>
  );
}

function Columns(props: {
  sheet: Sheet;
  fields: Fields;
  layout: Layout;
  onChange: (layout: Layout) => void;
}): ReactElement {
  const { sheet, fields, layout, onChange } = props;
  const { headerRow, headings } = layout;
  const examples = useMemo(
    () => headings.map((_, at) => sheet.rows.find((row, index) => index > headerRow && row[at])?.[at]),
    [sheet, headerRow, headings],
  );
  const options = Object.keys(fields)
    .map((field): Option => [field, labelOf(fields, field)])
    .sort(([, a], [, b]) => a.localeCompare(b, "de"));
  const empty = examples.filter((example) => !example).length;
  return (
    <>
      {examples.map(
        (example, at) =>
          example && (
            <Choice
              key={at}
              label={shortened(headings[at]!)}
              hint={`z. B. ${shortened(example, 40)}`}
              value={layout.fields[at]!}
              options={[["", "Nicht übernehmen"], ...options]}
              onChange={(field) => onChange({ ...layout, fields: layout.fields.with(at, field) })}
            />
          ),
      )}
      {empty > 0 && <Hint>Leere Spalten: {empty}</Hint>}
    </>
  );
}
