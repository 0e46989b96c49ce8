import { Button } from "@fluentui/react-components";
import { getCountrySpecifications } from "ibantools";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { Choice } from "../form/choice";
import { Pair } from "../form/pair";
import { TextField } from "../form/text-field";
import { Row } from "../layout";
import { DraftText, type Form } from "./fields";

/** The towns of each German postcode, joined by "|". The build makes this file. */
type Towns = Record<string, string>;

let loading: Promise<Towns> | undefined;

/** Without the table the town is simply typed, and the next form tries again. */
function loadTowns(): Promise<Towns> {
  return (loading ??= fetch("postcodes.json")
    .then((response) => response.json() as Promise<Towns>)
    .catch(() => {
      loading = undefined;
      return {};
    }));
}

export function PlaceFields({ form }: { form: Form }): ReactElement {
  const { draft, change } = form;
  const [table, setTable] = useState<Towns>({});
  const [isChoosing, setChoosing] = useState(false);
  const isTownTyped = useRef(false);
  useEffect(() => void loadTowns().then(setTable), []);

  const townsOf = (postcode: string): string[] =>
    (draft.country === "DE" && /^\d{5}$/.test(postcode) && table[postcode]?.split("|")) || [];
  // "Berlin-Spandau" is a way to write Berlin.
  const fits = (towns: string[]): boolean => towns.some((town) => draft.city.startsWith(town));

  // The town is filled in with the last digit or not at all: a moment later the user may be typing there.
  function changePostcode(postcode: string): void {
    const towns = townsOf(postcode);
    const mayFill = towns.length === 1 && !fits(towns) && (!isTownTyped.current || draft.city === "");
    change(mayFill ? { postcode, city: towns[0] } : { postcode });
    setChoosing(true);
  }

  function changeTown(city: string): void {
    isTownTyped.current = city !== "";
    change({ city });
  }

  const offered = townsOf(draft.postcode);
  return (
    <>
      <DraftText form={form} field="street" />
      <Pair narrowFirst>
        <DraftText form={form} field="postcode" label="PLZ" onChange={changePostcode} />
        <DraftText form={form} field="city" onChange={changeTown} />
      </Pair>
      {isChoosing && offered.length > 0 && !fits(offered) && (
        <Row>
          {offered.map((city) => (
            <Button key={city} size="small" onClick={() => change({ city })}>
              {city}
            </Button>
          ))}
        </Row>
      )}
    </>
  );
}

let countries: Record<string, string> | undefined;

function listCountries(): Record<string, string> {
  const names = new Intl.DisplayNames("de", { type: "region" });
  // Intl names countries but does not list them. The IBAN library lists all, also those without IBANs.
  const entries = Object.keys(getCountrySpecifications()).map(
    (code) => [code, names.of(code) ?? code] as const,
  );
  return Object.fromEntries(entries.sort(([, a], [, b]) => a.localeCompare(b, "de")));
}

const NOTE_LINES = [0, 1, 2];

export function FurtherPlaceFields({ form }: { form: Form }): ReactElement {
  const { draft, change } = form;
  const notes = Object.assign(
    NOTE_LINES.map(() => ""),
    draft.postalNotes,
  );
  return (
    <>
      <DraftText form={form} field="supplement" />
      <Choice
        label="Land"
        options={(countries ??= listCountries())}
        value={draft.country}
        unlisted={draft.country}
        onChange={(country) => change({ country })}
      />
      <DraftText form={form} field="poBox" hint="Im Ausland mit dem dortigen Wort: Case postale 12" />
      <DraftText form={form} field="poBoxPostcode" />
      {NOTE_LINES.map((at) => (
        <TextField
          key={at}
          label={`Postvermerk ${at + 1}`}
          value={notes[at] ?? ""}
          onChange={(note) => change({ postalNotes: notes.with(at, note) })}
        />
      ))}
    </>
  );
}
