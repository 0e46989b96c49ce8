import type { ReactElement } from "react";
import { partyOption } from "../core/calls/lookups";
import type { MatterFile, MatterParty } from "../core/matters/participants";
import { joinFilled } from "../core/text/fold";
import { EntryList, Hint } from "./layout";
import { loadSettings, useStored } from "./use-stored";

interface Props {
  file: MatterFile;
  /** Shows what a click does. */
  icon: ReactElement;
  onPick: (party: MatterParty) => void;
}

export function PartyList({ file, icon, onPick }: Props): ReactElement | undefined {
  const settings = useStored(loadSettings);
  if (!settings) return undefined;
  if (file.parties.length === 0) return <Hint>Diese Akte hat keine Beteiligten.</Hint>;
  const entries = file.parties.map((party) => {
    const { value, label, detail } = partyOption(party, settings);
    const details = joinFilled([`${detail} (${value})`, party.party.reference], " · ");
    return { label, detail: details, icon, onClick: () => onPick(party) };
  });
  return <EntryList entries={entries} />;
}
