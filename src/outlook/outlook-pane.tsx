import { useState, type ReactElement } from "react";
import { searchAll, type Hit } from "../core/firm/search";
import type { Store } from "../store/store";
import { HitDetails } from "../ui/hit-details";
import { Hint, SampleHint, Stack } from "../ui/layout";
import { SearchBox } from "../ui/search-box";

const MOST_OF_A_KIND = 6;
const search = (store: Store, text: string): Promise<Hit[]> => searchAll(store, text, MOST_OF_A_KIND);

export function OutlookPane(): ReactElement {
  const [text, setText] = useState("");
  const [shown, setShown] = useState<Hit>();
  const show = (hit: Hit): void => {
    setShown(hit);
    setText("");
  };
  return (
    <Stack>
      <SearchBox
        label="Suche"
        placeholder="Akte, Adresse oder Baustein"
        text={text}
        onText={setText}
        search={search}
        onPick={show}
      />
      {shown ? (
        <HitDetails key={shown.kind + shown.key} hit={shown} onPick={show} />
      ) : (
        <Hint>Tippen Sie einen Namen, einen Ort, eine Aktennummer oder das Aktenzeichen eines Gerichts.</Hint>
      )}
      <SampleHint />
    </Stack>
  );
}
