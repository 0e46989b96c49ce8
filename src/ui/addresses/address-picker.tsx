import { Label } from "@fluentui/react-components";
import { DismissRegular } from "@fluentui/react-icons/svg/dismiss";
import { useCallback, useState, type ReactElement } from "react";
import { fullName } from "../../core/addresses/names";
import { addressHit, searchAddresses, type Hit } from "../../core/firm/search";
import type { Store } from "../../store/store";
import { Row, Tool, TwoLines } from "../layout";
import { SearchBox } from "../search-box";
import { Fields } from "./fields";
import { useAddress } from "./parts";

const MOST_HITS = 6;

interface Props {
  label: string;
  id?: string;
  /** An address cannot refer to itself. */
  exceptId?: string;
  onChange: (id: string | undefined) => void;
}

export function AddressPicker({ label, id, exceptId, onChange }: Props): ReactElement {
  const [text, setText] = useState("");
  const chosen = useAddress(id);
  const search = useCallback(
    async (store: Store, query: string) =>
      (await searchAddresses(store, query, MOST_HITS)).filter((hit) => hit.id !== exceptId),
    [exceptId],
  );

  function pick(hit: Hit): void {
    setText("");
    onChange(hit.id);
  }

  return (
    <Fields>
      <Label>{label}</Label>
      <SearchBox
        label={label}
        placeholder="Name oder Nummer"
        text={text}
        onText={setText}
        search={search}
        onPick={pick}
      />
      {chosen && (
        <Row>
          <div style={{ flex: 1 }}>
            <TwoLines label={fullName(chosen)} detail={addressHit(chosen).detail} />
          </div>
          <Tool label={`${label} entfernen`} icon={<DismissRegular />} onClick={() => onChange(undefined)} />
        </Row>
      )}
    </Fields>
  );
}
