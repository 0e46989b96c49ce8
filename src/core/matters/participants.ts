import type { Address, Person } from "../addresses/address";
import type { Matter, Party } from "./matter";
import { COURT_ROLES } from "./roles";

/** Someone a letter goes to or speaks of. Without `party`, they have no role in the matter. */
export interface Participant {
  address: Address;
  party?: Party;
}

export interface MatterParty extends Participant {
  party: Party;
  /** What selects this party in a call: `G` for the first opponent, `G2` for the second. */
  key: string;
}

/** A matter with the addresses of its parties. */
export interface MatterFile {
  matter: Matter;
  parties: MatterParty[];
}

export function partyKey(role: string, position: number): string {
  return position > 1 ? `${role}${position}` : role;
}

export function inRole(file: MatterFile | undefined, role: string): MatterParty[] {
  return file?.parties.filter(({ party }) => party.role === role) ?? [];
}

/** The court of the highest instance that the matter has reached. */
export function currentCourt(file: MatterFile | undefined): MatterParty | undefined {
  return COURT_ROLES.flatMap((role) => inRole(file, role).slice(0, 1)).at(-1);
}

/** By its role or, for a court that the matter has not reached yet, by the address's category. */
export function isCourt(participant: Participant | undefined): boolean {
  return COURT_ROLES.includes(participant?.party?.role ?? "") || participant?.address.category === "Gericht";
}

/** The person at the address to whom letters go. */
export function contactOf({ address, party }: Participant): Person | undefined {
  const chosen = address.contacts.find((contact) => contact.id === party?.contactId);
  return chosen ?? (address.writeToRepresentative ? address.representatives[0] : undefined);
}
