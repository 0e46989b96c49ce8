import { Button, Field } from "@fluentui/react-components";
import { AddRegular } from "@fluentui/react-icons/svg/add";
import { useState, type ReactElement } from "react";
import type { Address } from "../../core/addresses/address";
import { addressHit, searchAddresses, type Hit } from "../../core/firm/search";
import type { Store } from "../../store/store";
import { useHost } from "../host";
import { Panel, Row, TwoLines } from "../layout";
import { useScreens } from "../screens";
import { SearchBox } from "../search-box";

const MOST_HITS = 8;
const search = (store: Store, text: string): Promise<Hit[]> => searchAddresses(store, text, MOST_HITS);

interface Props {
  address?: Address;
  problem?: string;
  /** Gets an empty id when the user wants to search again. */
  onPick: (id: string) => void;
}

export function AddressPicker({ address, problem, onPick }: Props): ReactElement {
  const [screens, { newAddress }] = [useScreens(), useHost()];
  const [text, setText] = useState("");
  const message = problem && <Field validationMessage={problem} />;

  function takeNew({ id }: Address): void {
    onPick(id);
    screens.back();
  }

  if (address) {
    const { label, detail } = addressHit(address);
    return (
      <>
        <Panel>
          <TwoLines label={label} detail={detail} />
        </Panel>
        {message}
        <Row>
          <Button size="small" onClick={() => onPick("")}>
            Andere Adresse
          </Button>
        </Row>
      </>
    );
  }
  return (
    <>
      <SearchBox
        label="Adresse"
        placeholder="Name, Ort oder Adressnummer"
        autoFocus
        text={text}
        onText={setText}
        search={search}
        onPick={({ id }) => onPick(id)}
      />
      {message}
      <Row>
        <Button size="small" icon={<AddRegular />} onClick={() => screens.open(newAddress(takeNew))}>
          Neue Adresse
        </Button>
      </Row>
    </>
  );
}
