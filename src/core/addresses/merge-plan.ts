// All changes by which one address takes another's place.
import type { Matter, Party } from "../matters/matter";
import { UserError } from "../problems";
import type { Change } from "../records/kinds";
import { FIRM_ADDRESS_NUMBER, type Address } from "./address";
import { historyChange, trackedChanges, type Stamp } from "./changes";
import { combineAddresses, joinedText } from "./combine";
import type { HistoryEntry } from "./history";
import { fullName } from "./names";

/** The records that refer to an address. */
export interface Links {
  matters: Matter[];
  addresses: Address[];
  history: HistoryEntry[];
}

/** @param links those of `dropped` */
export function planMerge(
  kept: Address,
  dropped: Address,
  links: Links,
  stamp: Omit<Stamp, "why">,
): Change[] {
  if (kept.id === dropped.id) return [];
  if (dropped.number === FIRM_ADDRESS_NUMBER)
    throw new UserError("Die Nummer 1 ist die eigene Kanzlei. Bitte behalten Sie diese Adresse.");
  const { address, overruled, personIds } = combineAddresses(kept, dropped);
  const why = `Zusammengeführt mit Adresse ${dropped.number} (${fullName(dropped)})`;
  const others = links.addresses.filter(({ id }) => id !== kept.id && id !== dropped.id);
  return [
    { kind: "address", before: kept, after: address },
    ...links.matters.map((matter) => withAddressMoved(matter, dropped.id, kept.id, personIds)),
    ...others.map((other) => relinked(other, dropped.id, kept.id)),
    ...links.history.map((before): Change => ({
      kind: "history",
      before,
      after: { ...before, addressId: kept.id },
    })),
    historyChange(kept.id, [...trackedChanges(kept, address), ...overruled], { ...stamp, why }),
    { kind: "address", before: dropped, after: { ...dropped, deleted: true, mergedInto: kept.id } },
  ];
}

export function withAddressMoved(
  before: Matter,
  fromId: string,
  toId: string,
  personIds = new Map<string, string>(),
): Change {
  return {
    kind: "matter",
    before,
    after: { ...before, parties: movedParties(before.parties, fromId, toId, personIds) },
  };
}

/** Without `toId` it removes the references. */
export function relinked(before: Address, fromId: string, toId?: string): Change {
  const after = { ...before };
  for (const field of ["insurerId", "localCounselId"] as const)
    if (after[field] === fromId) after[field] = toId;
  return { kind: "address", before, after };
}

/** Where both had the same role, one party remains, in the earlier place. */
function movedParties(
  parties: Party[],
  fromId: string,
  toId: string,
  personIds: Map<string, string>,
): Party[] {
  const result: Party[] = [];
  for (const party of parties) {
    const contactId = personIds.get(party.contactId ?? "") ?? party.contactId;
    const moved = party.addressId === fromId ? { ...party, addressId: toId, contactId } : party;
    const twin = result.find(({ role, addressId }) => role === moved.role && addressId === toId);
    if (twin && moved.addressId === toId) result[result.indexOf(twin)] = joinedParty(twin, moved);
    else result.push(moved);
  }
  return result;
}

function joinedParty(first: Party, second: Party): Party {
  const length = Math.max(first.subjectLines.length, second.subjectLines.length);
  return {
    ...second,
    ...first,
    proceduralRole: first.proceduralRole || second.proceduralRole,
    contactId: first.contactId ?? second.contactId,
    reference: joinedText(first.reference, second.reference, ", "),
    subjectLines: Array.from({ length }, (_, at) =>
      joinedText(first.subjectLines[at] ?? "", second.subjectLines[at] ?? "", ", "),
    ),
  };
}

/** Two addresses with different roles in one matter are hardly the same person. */
export function mattersWithBoth(matters: Matter[], oneId: string, otherId: string): Matter[] {
  return matters.filter(({ parties }) => {
    const rolesOf = (id: string): string[] =>
      parties.filter(({ addressId }) => addressId === id).map(({ role }) => role);
    return rolesOf(oneId).some((role) => rolesOf(otherId).some((other) => other !== role));
  });
}
