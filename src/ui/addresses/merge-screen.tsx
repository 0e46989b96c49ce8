import { Button, Radio, RadioGroup } from "@fluentui/react-components";
import { useCallback, useState, type ReactElement } from "react";
import type { Address } from "../../core/addresses/address";
import { combineAddresses } from "../../core/addresses/combine";
import { describeChange, factsOf, postalLines } from "../../core/addresses/facts";
import { isReserved } from "../../core/addresses/guards";
import { mattersWithBoth } from "../../core/addresses/merge-plan";
import { addressHit } from "../../core/firm/search";
import type { Matter } from "../../core/matters/matter";
import { counted } from "../../core/text/counted";
import type { Store } from "../../store/store";
import { doneNotice } from "../dialogue";
import { useGuarded, useHost } from "../host";
import { Hint, Panel, Row, Section, TwoLines } from "../layout";
import { NoticeBar } from "../notice-bar";
import { useScreens } from "../screens";
import { useStore, useStored } from "../use-stored";
import { mergeAddresses } from "./actions";
import { Facts } from "./parts";

interface Props {
  firstId: string;
  secondId: string;
  onMerged: (keptId: string, droppedId: string) => void;
}

interface Side {
  address: Address;
  matters: Matter[];
}

async function loadSide(store: Store, id: string): Promise<Side | undefined> {
  const address = await store.addressById(id);
  return address && { address, matters: await store.linkedTo("matter", id) };
}

export function MergeScreen({ firstId, secondId, onMerged }: Props): ReactElement | undefined {
  const [store, { dialogue, now }, screens, act] = [useStore(), useHost(), useScreens(), useGuarded()];
  const [keptId, setKeptId] = useState(firstId);
  const [isBusy, setBusy] = useState(false);
  const sides = useStored(
    useCallback(
      (from) => Promise.all([loadSide(from, firstId), loadSide(from, secondId)]),
      [firstId, secondId],
    ),
  );
  if (!sides) return undefined;
  const [first, second] = sides;
  if (!first || !second) return <Hint>Eine der beiden Adressen gibt es nicht mehr.</Hint>;
  const [kept, dropped] = keptId === firstId ? [first, second] : [second, first];

  async function merge(): Promise<void> {
    setBusy(true);
    await mergeAddresses(store, keptId, dropped.address.id, now()).finally(() => setBusy(false));
    onMerged(keptId, dropped.address.id);
    screens.back();
    await dialogue.tell(
      doneNotice(`Adresse ${dropped.address.number} ist in Adresse ${kept.address.number} aufgegangen.`),
    );
  }

  return (
    <>
      <Section title="Welche Adresse bleibt?">
        <RadioGroup
          aria-label="Adresse, die bleibt"
          value={keptId}
          onChange={(_, { value }) => setKeptId(value)}
        >
          {[first, second].map(({ address, matters }) => {
            const { label, detail } = addressHit(address);
            const lines = (
              <TwoLines label={label} detail={`${detail} · ${counted(matters.length, "Akte", "Akten")}`} />
            );
            return <Radio key={address.id} value={address.id} label={lines} />;
          })}
        </RadioGroup>
      </Section>
      <Outcome kept={kept} dropped={dropped} />
      <Hint>
        Adresse {dropped.address.number} wird gelöscht, ihre Akten und Verweise gehen über. Das lässt sich
        nicht zurücknehmen.
      </Hint>
      <Row>
        <Button appearance="primary" disabled={isBusy} onClick={() => act(merge)}>
          Zusammenführen
        </Button>
      </Row>
    </>
  );
}

function Outcome({ kept, dropped }: { kept: Side; dropped: Side }): ReactElement {
  const { address, overruled } = combineAddresses(kept.address, dropped.address);
  const warnings = mattersWithBoth(dropped.matters, address.id, dropped.address.id).map(
    ({ number }) => `In Akte ${number} haben die beiden verschiedene Rollen.`,
  );
  if (isReserved(dropped.address.number))
    warnings.push(`Die geschützte Nummer ${dropped.address.number} entfällt.`);
  return (
    <>
      <Section title="Ergebnis">
        <Panel>{postalLines(address).join("\n")}</Panel>
        <Facts
          facts={[...address.emails.map((email): [string, string] => ["E-Mail", email]), ...factsOf(address)]}
        />
      </Section>
      {overruled.length > 0 && (
        <Section title="Steht danach nur noch im Verlauf">
          <Panel>{overruled.map(describeChange).join("\n")}</Panel>
        </Section>
      )}
      {warnings.length > 0 && (
        <NoticeBar notice={{ intent: "warning", text: "Bitte prüfen Sie:", details: warnings }} />
      )}
    </>
  );
}
