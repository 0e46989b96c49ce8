import { useCallback, useState, type ComponentProps, type ReactElement } from "react";
import type { Staff } from "../../core/firm/staff";
import {
  blankMatter,
  draftOf,
  readDraft,
  type DraftField,
  type DraftProblems,
} from "../../core/matters/draft";
import { numberProblem } from "../../core/matters/family";
import type { Matter } from "../../core/matters/matter";
import { newId } from "../../core/record";
import { Choice, type Option } from "../form/choice";
import { Pair } from "../form/pair";
import { RecordForm } from "../form/record-form";
import { TextField } from "../form/text-field";
import { useHost } from "../host";
import { Hint } from "../layout";
import { useScreens } from "../screens";
import { useStore, useStored } from "../use-stored";
import { OwnFields } from "./own-fields";

interface Props {
  /** Without it, the form makes a new matter. */
  id?: string;
  /** The matter of which the new one is a sub-matter. */
  parent?: Matter;
}

export function MatterForm({ id, parent }: Props): ReactElement | undefined {
  const loaded = useStored(
    useCallback(
      async (store) => ({ matter: id ? await store.matterById(id) : undefined, staff: await store.staff() }),
      [id],
    ),
  );
  // Saving merges with whatever has changed since, so the form stays with the matter as it first saw it.
  const [first, setFirst] = useState<{ matter?: Matter }>();
  if (loaded && !first) setFirst(loaded);
  if (!loaded || !first) return undefined;
  if (id && !first.matter) return <Hint>Diese Akte gibt es nicht mehr.</Hint>;
  return <Editor before={first.matter} parent={parent} staff={loaded.staff} />;
}

function Editor({
  before,
  parent,
  staff,
}: {
  before?: Matter;
  parent?: Matter;
  staff: Staff[];
}): ReactElement {
  const [store, screens, { today, pageOf }] = [useStore(), useScreens(), useHost()];
  const [start] = useState(() => before ?? blankMatter(newId(), today(), parent));
  const [draft, setDraft] = useState(() => draftOf(start));
  const [problems, setProblems] = useState<DraftProblems>({});

  const nextNumber = (): Promise<string> =>
    parent ? store.nextSubMatterNumber(parent.number) : store.nextMatterNumber(today().year);

  async function save(): Promise<void> {
    const { matter, problems: found } = readDraft(draft, start, today());
    found.number ??= await numberProblem(store, start, matter.number);
    setProblems(found);
    if (Object.values(found).some(Boolean)) return;
    await store.save([
      { kind: "matter", before, after: { ...matter, number: matter.number || (await nextNumber()) } },
    ]);
    if (before) screens.back();
    else screens.replace(pageOf("matter", matter.id));
  }

  const field = (name: DraftField, label: string): ComponentProps<typeof TextField> => ({
    label,
    value: draft[name],
    problem: problems[name],
    onChange: (value) => setDraft({ ...draft, [name]: value }),
  });
  const title = before
    ? `Akte ${before.number} bearbeiten`
    : parent
      ? `Neue Unterakte zu ${parent.number}`
      : "Neue Akte";
  return (
    <RecordForm title={title} onSubmit={save}>
      <TextField {...field("shortTitle", "Kurzbezeichnung")} autoFocus />
      <TextField {...field("longTitle", "Langbezeichnung")} rows={2} />
      <TextField
        {...field("number", "Aktennummer")}
        hint={before ? undefined : "Bleibt das Feld leer, gilt die nächste freie."}
      />
      <Choice
        {...field("handlerId", "Sachbearbeiter")}
        options={[["", "Niemand"], ...staff.map(({ id, name }): Option => [id, name])]}
      />
      <Pair>
        <TextField {...field("department", "Referat")} />
        <TextField {...field("mark", "Aktenkennzeichen")} />
        <TextField {...field("value", "Gegenstandswert (€)")} />
        <TextField {...field("openedOn", "Auftragsdatum")} />
        {before && <TextField {...field("archivedOn", "Ablagedatum")} />}
        {before && <TextField {...field("archiveNumber", "Ablagenummer")} />}
      </Pair>
      <TextField {...field("remark", "Bemerkung")} rows={2} />
      <OwnFields
        fields={draft.ownFields}
        problem={problems.ownFields}
        onChange={(ownFields) => setDraft({ ...draft, ownFields })}
      />
    </RecordForm>
  );
}
