import type { Address } from "../addresses/address";
import type { Matter, Party } from "../matters/matter";
import { mainNumber } from "../matters/number";
import { partyKey, type MatterFile, type MatterParty } from "../matters/participants";
import type { Firm } from "./firm";

export interface ListedParty {
  party: Party;
  key: string;
  /** Missing if it was deleted. */
  address?: Address;
}

export async function mainMatter(firm: Firm, { number }: Matter): Promise<Matter | undefined> {
  return number.includes("-") ? firm.matterByNumber(mainNumber(number)) : undefined;
}

/** A sub-matter without parties of its own has those of its matter. */
export async function listParties(firm: Firm, matter: Matter): Promise<ListedParty[]> {
  const { parties } = (matter.parties.length === 0 && (await mainMatter(firm, matter))) || matter;
  return Promise.all(
    parties.map(async (party, at) => ({
      party,
      // A party whose address is gone still counts, so that `G` never silently means the second opponent.
      key: partyKey(party.role, parties.slice(0, at + 1).filter(({ role }) => role === party.role).length),
      address: await firm.addressById(party.addressId),
    })),
  );
}

/** Leaves out a party whose address is gone. */
export async function loadMatterFile(firm: Firm, matter: Matter): Promise<MatterFile> {
  const parties = await listParties(firm, matter);
  return { matter, parties: parties.filter((party): party is MatterParty => party.address !== undefined) };
}

export async function matterFileById(firm: Firm, id: string | undefined): Promise<MatterFile | undefined> {
  const matter = id === undefined ? undefined : await firm.matterById(id);
  return matter && loadMatterFile(firm, matter);
}
