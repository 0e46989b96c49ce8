import { PersonRegular } from "@fluentui/react-icons/svg/person";
import { useCallback, type ReactElement } from "react";
import type { Address } from "../core/addresses/address";
import { addressedName } from "../core/addresses/names";
import { placeParts } from "../core/addresses/postal";
import { readBody, textOf } from "../core/docx/body";
import { openDocx } from "../core/docx/open";
import { decodeText } from "../core/files/decode";
import type { Block } from "../core/firm/firm";
import { loadMatterFile } from "../core/firm/matter-file";
import { addressHit, type Hit } from "../core/firm/search";
import type { MatterFile } from "../core/matters/participants";
import { joinFilled } from "../core/text/fold";
import type { Store } from "../store/store";
import { Hint, Panel, Section } from "./layout";
import { PartyList } from "./party-list";
import { useStored } from "./use-stored";

const PHONE_LABELS = { phone: "Telefon", mobile: "Mobil", fax: "Fax" };

function addressText(address: Address): string {
  const phones = address.phones.map(({ kind, number }) => `${PHONE_LABELS[kind]} ${number}`);
  const postal = joinFilled([addressedName(address), address.supplement, ...placeParts(address)], "\n");
  return joinFilled([postal, [...phones, ...address.emails].join("\n")], "\n\n");
}

function blockText({ type, bytes }: Block): string {
  return type === "txt" ? decodeText(bytes).trim() : readBody(openDocx(bytes)).map(textOf).join("\n");
}

async function load(store: Store, { kind, key }: Hit): Promise<{ text?: string; file?: MatterFile }> {
  if (kind === "matter") {
    const matter = await store.matterByNumber(key);
    return { text: matter?.longTitle, file: matter && (await loadMatterFile(store, matter)) };
  }
  if (kind === "address") {
    const address = await store.addressByNumber(Number(key));
    return { text: address && addressText(address) };
  }
  const block = await store.block(key);
  return { text: block && blockText(block) };
}

/** The matter, address or block that a search has found. */
export function HitDetails({ hit, onPick }: { hit: Hit; onPick: (hit: Hit) => void }): ReactElement {
  const { text, file } = useStored(useCallback((store) => load(store, hit), [hit])) ?? {};
  return (
    <Section title={hit.label}>
      <Hint>{hit.kind === "address" ? `Adresse ${hit.key}` : hit.detail}</Hint>
      {text && <Panel>{text}</Panel>}
      {file && (
        <PartyList
          file={file}
          icon={<PersonRegular />}
          onPick={({ address }) => onPick(addressHit(address))}
        />
      )}
    </Section>
  );
}
