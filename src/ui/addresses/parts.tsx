// Small things that several address screens show.
import { makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, useCallback, type ReactElement } from "react";
import type { Address } from "../../core/addresses/address";
import type { Fact } from "../../core/addresses/facts";
import { addressHit } from "../../core/firm/search";
import { useHost } from "../host";
import type { Entry } from "../layout";
import { useScreens } from "../screens";
import { useStored } from "../use-stored";

const useStyles = makeStyles({
  facts: {
    display: "grid",
    gridTemplateColumns: "112px 1fr",
    gap: "4px 8px",
    margin: 0,
    alignItems: "baseline",
  },
  label: { color: tokens.colorNeutralForeground3, fontSize: tokens.fontSizeBase200, hyphens: "auto" },
  value: { margin: 0, whiteSpace: "pre-wrap" },
});

export function Facts({ facts }: { facts: Fact[] }): ReactElement {
  const styles = useStyles();
  return (
    <dl className={styles.facts}>
      {facts.map(([label, value], index) => (
        <Fragment key={index}>
          <dt className={styles.label}>{label}</dt>
          <dd className={styles.value}>{value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

/** Gives the function that makes a list entry which opens an address. */
export function useAddressEntry(): (address: Address, detail?: string) => Entry {
  const [screens, { pageOf }] = [useScreens(), useHost()];
  return (address, detail) => {
    const hit = addressHit(address);
    return {
      label: hit.label,
      detail: detail ?? hit.detail,
      onClick: () => screens.open(pageOf("address", address.id)),
    };
  };
}

export function useAddress(id: string | undefined): Address | undefined {
  return useStored(useCallback(async (store) => (id ? store.addressById(id) : undefined), [id]));
}
