import { Spinner } from "@fluentui/react-components";
import { useCallback, useEffect, useRef, useState, type ReactElement } from "react";
import type { Address } from "../../core/addresses/address";
import { fullName } from "../../core/addresses/names";
import { PROCEDURAL_ROLES } from "../../core/letters/rubrum";
import { findConflicts, type Conflict } from "../../core/matters/conflicts";
import type { Matter, Party } from "../../core/matters/matter";
import { blankParty, hasParty, proposedRole, withParty, withSubjectLine } from "../../core/matters/parties";
import { rolesOf } from "../../core/matters/roles";
import { confirm, doneNotice } from "../dialogue";
import { Choice, type Option } from "../form/choice";
import { RecordForm } from "../form/record-form";
import { TextField } from "../form/text-field";
import { useHost } from "../host";
import { useScreens } from "../screens";
import { loadSettings, useStore, useStored } from "../use-stored";
import { AddressPicker } from "./address-picker";
import { ConflictList } from "./conflict-list";

interface Props {
  /** As the user saw it. */
  matter: Matter;
  /** The matter's own, or those that a sub-matter takes from its matter. */
  parties: Party[];
  /** Which of them is edited. Without it, one is added. */
  at?: number;
}

export function PartyForm({ matter, parties, at }: Props): ReactElement | undefined {
  const [store, screens, { dialogue }, settings] = [
    useStore(),
    useScreens(),
    useHost(),
    useStored(loadSettings),
  ];
  const before = at === undefined ? undefined : parties[at];
  const [party, setParty] = useState(before ?? blankParty(proposedRole(parties)));
  const [problem, setProblem] = useState<string>();
  const [conflicts, setConflicts] = useState<Conflict[] | "checking">([]);
  const { addressId } = party;
  const found = useStored(
    useCallback(async (from) => ({ address: await from.addressById(addressId) }), [addressId]),
  );
  const isOpen = useIsOpen();
  if (!settings || !found) return undefined;
  const roles = rolesOf(settings);
  const isWarned = conflicts !== "checking" && conflicts.length > 0;

  /** What was checked and shown holds for one address in one role only. */
  function choose(change: Partial<Party>): void {
    if (conflicts === "checking") return;
    setParty((current) => ({ ...current, ...change }));
    setProblem(undefined);
    setConflicts([]);
  }

  /** Whether a party that is new in its role may be saved. Conflicts are shown first, and accepted in a second step. */
  async function isCleared(): Promise<boolean> {
    const address = await store.addressById(addressId);
    if (!address || hasParty(parties, party)) {
      setProblem(
        address ? "Diese Adresse ist in dieser Rolle schon beteiligt." : "Bitte wählen Sie eine Adresse.",
      );
      return false;
    }
    if (isWarned)
      return confirm(
        dialogue,
        `${fullName(address)} trotz möglicher Interessenkollision aufnehmen?`,
        "Aufnehmen",
      );
    setConflicts("checking");
    const all = await findConflicts(store, address, party.role).finally(() => setConflicts([]));
    // A party does not collide with the role that it is about to give up.
    const others = all.filter(
      (hit) =>
        !(hit.matter.id === matter.id && hit.address.id === before?.addressId && hit.role === before.role),
    );
    setConflicts(others);
    return others.length === 0 && isOpen();
  }

  async function save(): Promise<void> {
    if (!(before && hasParty([before], party)) && !(await isCleared())) return;
    const changed = await withParty(store, parties, party, at);
    await store.save([{ kind: "matter", before: matter, after: { ...matter, parties: changed } }]);
    screens.back();
    if (changed.length > parties.length + (before ? 0 : 1))
      await dialogue.tell(doneNotice("Die Rechtsschutzversicherung des Mandanten wurde mit aufgenommen."));
  }

  return (
    <RecordForm
      title={`${before ? "Beteiligter" : "Neuer Beteiligter"} in ${matter.number}`}
      action={isWarned ? "Trotzdem speichern" : "Speichern"}
      onSubmit={save}
    >
      <AddressPicker
        address={found.address}
        problem={problem}
        onPick={(id) => choose({ addressId: id, contactId: undefined })}
      />
      <Choice
        // Remounted with each address, so that the keyboard goes on here when the search box vanishes.
        key={found.address?.id}
        autoFocus={found.address !== undefined}
        label="Rolle"
        value={party.role}
        options={[...roles].map(([code, name]): Option => [code, `${name} (${code})`])}
        onChange={(role) => choose({ role })}
      />
      <PartyFields party={party} address={found.address} onChange={setParty} />
      {conflicts === "checking" && <Spinner size="small" label="Kollisionsprüfung läuft …" />}
      {isWarned && <ConflictList conflicts={conflicts} roles={roles} />}
    </RecordForm>
  );
}

/** The check can take seconds in a large firm, and the user may cancel the form meanwhile. */
function useIsOpen(): () => boolean {
  const isOpen = useRef(true);
  useEffect(() => () => void (isOpen.current = false), []);
  return () => isOpen.current;
}

const SUBJECT_LINES = [0, 1, 2];

function PartyFields(props: {
  party: Party;
  address?: Address;
  onChange: (party: Party) => void;
}): ReactElement {
  const { party, address, onChange } = props;
  const contacts = (address?.contacts ?? []).map((contact): Option => [contact.id, fullName(contact)]);
  return (
    <>
      <TextField
        label="Parteirolle"
        proposals={PROCEDURAL_ROLES.flat()}
        value={party.proceduralRole}
        onChange={(proceduralRole) => onChange({ ...party, proceduralRole })}
      />
      {contacts.length > 0 && (
        <Choice
          label="Ansprechpartner"
          value={party.contactId ?? ""}
          options={[["", "Niemand"], ...contacts]}
          onChange={(id) => onChange({ ...party, contactId: id || undefined })}
        />
      )}
      <TextField
        label="Aktenzeichen des Beteiligten"
        value={party.reference}
        onChange={(reference) => onChange({ ...party, reference })}
      />
      {SUBJECT_LINES.map((line) => (
        <TextField
          key={line}
          label={`Betreffzeile ${line + 1}`}
          value={party.subjectLines[line] ?? ""}
          onChange={(text) => onChange(withSubjectLine(party, line, text))}
        />
      ))}
    </>
  );
}
