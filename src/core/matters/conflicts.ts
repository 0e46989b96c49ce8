// Looks for conflicts of interest. It errs towards showing too much: the judgement is the lawyer's.
import type { Address } from "../addresses/address";
import type { Firm } from "../firm/firm";
import { searchWords, soundTerm } from "../firm/terms";
import type { Matter } from "./matter";
import { COURT_ROLES } from "./roles";

export interface ConflictSource extends Pick<Firm, "findAddresses"> {
  linkedTo(kind: "matter", id: string): Promise<Matter[]>;
}

/** The closest first. With `surname`, given names or further words of the name differ. */
const LIKENESSES = ["same", "name", "surname"] as const;
export type Likeness = (typeof LIKENESSES)[number];

export interface Conflict {
  matter: Matter;
  role: string;
  address: Address;
  likeness: Likeness;
}

const NEUTRAL_ROLES = [...COURT_ROLES, "RSV"];
// These say nothing about who someone is.
const FILLER =
  /^(g?gmbh|mbh|mbb|ag|kg|kgaa|ohg|gbr|ug|se|eg|ev|partg|sa|sarl|ltd|inc|co|und|von|van|de[rn]?|die|das|firma|\p{L})$/u;

/** One is our client and the other is not. Courts and legal-expenses insurers are on nobody's side. */
function areOpposed(role: string, other: string): boolean {
  return (
    (role === "M") !== (other === "M") && !NEUTRAL_ROLES.includes(role) && !NEUTRAL_ROLES.includes(other)
  );
}

/** How the telling words of a name sound. A word that is too short for that stands for itself. */
function soundsOf(name: string): string[] {
  const words = searchWords(name);
  const telling = words.filter((word) => !FILLER.test(word));
  return (telling.length > 0 ? telling : words).map((word) => soundTerm(word) || word);
}

function likenessOf(address: Address, other: Address): Likeness | undefined {
  if (address.id === other.id) return "same";
  const [ours, theirs] = [soundsOf(address.lastName), soundsOf(other.lastName)];
  const shared = ours.filter((sound) => theirs.includes(sound));
  if (shared.length === 0) return undefined;
  if (shared.length < Math.min(ours.length, theirs.length))
    return ours[0] === theirs[0] ? "surname" : undefined;
  const [given, otherGiven] = [soundsOf(address.firstName), soundsOf(other.firstName)];
  const differ =
    given.length > 0 && otherGiven.length > 0 && !given.some((sound) => otherGiven.includes(sound));
  return differ ? "surname" : "name";
}

/** Where `address`, or someone of a similar name, has a role that goes against `role`. Archived matters count. */
export async function findConflicts(
  source: ConflictSource,
  address: Address,
  role: string,
): Promise<Conflict[]> {
  if (NEUTRAL_ROLES.includes(role)) return [];
  const found = await Promise.all(
    soundsOf(address.lastName).map((sound) => source.findAddresses([sound], Infinity)),
  );
  const candidates = new Map([address, ...found.flat()].map((other) => [other.id, other]));
  const conflicts: Conflict[] = [];
  for (const other of candidates.values()) {
    const likeness = likenessOf(address, other);
    if (!likeness) continue;
    for (const matter of await source.linkedTo("matter", other.id))
      for (const party of matter.parties)
        if (party.addressId === other.id && areOpposed(role, party.role))
          conflicts.push({ matter, role: party.role, address: other, likeness });
  }
  return conflicts.sort((a, b) => LIKENESSES.indexOf(a.likeness) - LIKENESSES.indexOf(b.likeness));
}
