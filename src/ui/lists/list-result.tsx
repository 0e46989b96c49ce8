import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Address } from "../../core/addresses/address";
import { fullName } from "../../core/addresses/names";
import { addressHit } from "../../core/firm/search";
import { phonesOf } from "../../core/lists/columns";
import { LIST_KINDS, type ListKind } from "../../core/lists/filter";
import { describeValue } from "../../core/records/labels";
import { counted } from "../../core/text/counted";
import { useHost } from "../host";
import { EntryList, Hint, Row, Section } from "../layout";
import { useScreens } from "../screens";
import { ExportButtons } from "./export-buttons";

const PAGE_SIZE = 50;

const DETAILS: Record<ListKind, (address: Address) => string> = {
  addresses: (address) => addressHit(address).detail,
  phones: (address) => [...phonesOf(address, "phone"), ...phonesOf(address, "mobile")].join(" · "),
  birthdays: (address) => describeValue(address.birthDate),
};

/** The addresses as they were when the list was made, so that an export holds what the user saw. */
export function ListResult({ kind, addresses }: { kind: ListKind; addresses: Address[] }): ReactElement {
  const [screens, { pageOf }] = [useScreens(), useHost()];
  const [page, setPage] = useState(0);
  const pageCount = Math.ceil(addresses.length / PAGE_SIZE);
  const entries = addresses.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map((address) => ({
    label: fullName(address),
    detail: DETAILS[kind](address),
    onClick: () => screens.open(pageOf("address", address.id)),
  }));
  return (
    <Section title={`${LIST_KINDS[kind]}: ${counted(addresses.length, "Adresse", "Adressen")}`}>
      {pageCount === 0 && (
        <Hint>Keine Adresse passt. Gehen Sie zurück und lassen Sie eine Bedingung weg.</Hint>
      )}
      {pageCount > 0 && <ExportButtons kind={kind} addresses={addresses} />}
      {pageCount > 1 && (
        <Row>
          <Button size="small" disabledFocusable={page === 0} onClick={() => setPage(page - 1)}>
            Vorige
          </Button>
          <Button size="small" disabledFocusable={page === pageCount - 1} onClick={() => setPage(page + 1)}>
            Nächste
          </Button>
          <Hint>{`Seite ${page + 1} von ${pageCount}`}</Hint>
        </Row>
      )}
      <EntryList entries={entries} />
    </Section>
  );
}
