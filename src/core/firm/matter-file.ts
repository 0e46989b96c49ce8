import type { Matter } from "../matters/matter";
import { partyKey, type MatterFile, type MatterParty } from "../matters/participants";
import type { Firm } from "./firm";

/** A sub-matter without parties of its own has those of its matter. */
export async function loadMatterFile(firm: Firm, matter: Matter): Promise<MatterFile> {
  const inherits = matter.parties.length === 0 && matter.number.includes("-");
  const owner = inherits ? await firm.matterByNumber(matter.number.replace(/-.*/, "")) : matter;
  const listed = owner?.parties ?? [];
  const addresses = await Promise.all(listed.map((party) => firm.addressById(party.addressId)));
  const parties = listed.flatMap((party, index): MatterParty[] => {
    const address = addresses[index];
    // A party whose address is gone still counts, so that `G` never silently means the second opponent.
    const position = listed.slice(0, index + 1).filter((other) => other.role === party.role).length;
    return address ? [{ address, party, key: partyKey(party.role, position) }] : [];
  });
  return { matter, parties };
}

export async function matterFileById(firm: Firm, id: string | undefined): Promise<MatterFile | undefined> {
  const matter = id === undefined ? undefined : await firm.matterById(id);
  return matter && loadMatterFile(firm, matter);
}
