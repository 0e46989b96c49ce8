import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { DuplicateFinder, pairsAfterMerge, type DuplicatePair } from "../../core/addresses/duplicates";
import { fullName } from "../../core/addresses/names";
import { counted } from "../../core/text/counted";
import { useGuarded } from "../host";
import { EntryList, Hint, Row, Section } from "../layout";
import { Portions } from "../portions";
import { useScreens } from "../screens";
import { useStore } from "../use-stored";
import { AddressPicker } from "./address-picker";
import { everyAddress, useAddressWork } from "./address-work";
import { MergeScreen } from "./merge-screen";
import { useAddress } from "./parts";

export function DuplicatesScreen(): ReactElement {
  const [store, screens, work, act] = [useStore(), useScreens(), useAddressWork(), useGuarded()];
  const [found, setFound] = useState<{ pairs: DuplicatePair[]; isCancelled: boolean }>();

  async function search(): Promise<void> {
    const finder = new DuplicateFinder();
    setFound(undefined);
    const { isCancelled } = await work.run(everyAddress(store, (address) => finder.add(address)));
    setFound({ pairs: finder.pairs, isCancelled });
  }

  function compare(firstId: string, secondId: string): void {
    const onMerged = (keptId: string, droppedId: string): void =>
      setFound((old) => old && { ...old, pairs: pairsAfterMerge(old.pairs, keptId, droppedId) });
    screens.open(<MergeScreen firstId={firstId} secondId={secondId} onMerged={onMerged} />);
  }

  return (
    <>
      <Section title="Dubletten">
        <Hint>
          Findet ähnliche Namen mit gleicher Anschrift, PLZ, Rufnummer, E-Mail, IBAN oder gleichem
          Geburtsdatum.
        </Hint>
        <Row>
          <Button appearance="primary" disabled={Boolean(work.bar)} onClick={() => act(search)}>
            Dubletten suchen
          </Button>
        </Row>
        {work.bar}
        {found && (
          <>
            <div role="status">
              {found.isCancelled && "Abgebrochen. Bis dahin: "}
              {found.pairs.length === 0
                ? "Keine Dubletten gefunden."
                : counted(found.pairs.length, "mögliche Dublette", "mögliche Dubletten")}
            </div>
            <Portions items={found.pairs}>
              {(shown) =>
                shown.map((pair) => (
                  <PairEntry key={pair.firstId + pair.secondId} pair={pair} onOpen={compare} />
                ))
              }
            </Portions>
          </>
        )}
      </Section>
      <OwnPair onOpen={compare} />
    </>
  );
}

interface Opening {
  onOpen: (firstId: string, secondId: string) => void;
}

function PairEntry({ pair, onOpen }: Opening & { pair: DuplicatePair }): ReactElement | undefined {
  const [first, second] = [useAddress(pair.firstId), useAddress(pair.secondId)];
  if (!first || !second) return undefined;
  const label = [...new Set([fullName(first), fullName(second)])].join(" / ");
  const detail = `Adressen ${first.number} und ${second.number} · ${pair.reason}`;
  return <EntryList entries={[{ label, detail, onClick: () => onOpen(first.id, second.id) }]} />;
}

/** For what no search finds, such as a married name. */
function OwnPair({ onOpen }: Opening): ReactElement {
  const [firstId, setFirstId] = useState<string>();
  const [secondId, setSecondId] = useState<string>();
  return (
    <Section title="Zwei Adressen selbst wählen">
      <AddressPicker label="Erste Adresse" id={firstId} exceptId={secondId} onChange={setFirstId} />
      <AddressPicker label="Zweite Adresse" id={secondId} exceptId={firstId} onChange={setSecondId} />
      <Row>
        <Button
          disabled={!firstId || !secondId}
          onClick={() => firstId && secondId && onOpen(firstId, secondId)}
        >
          Vergleichen
        </Button>
      </Row>
    </Section>
  );
}
