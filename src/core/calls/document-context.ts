import type { FillContext } from "../fields/context";
import type { Firm } from "../firm/firm";
import { matterFileById } from "../firm/matter-file";
import type { Memory } from "../letters/memory";
import type { MatterFile, Participant } from "../matters/participants";
import type { Address } from "../addresses/address";

/** An address that has a role in the matter brings its reference, contact and subject lines along. */
export function asParticipant(address: Address, file: MatterFile | undefined, key?: string): Participant {
  const roles = file?.parties.filter((party) => party.address.id === address.id) ?? [];
  return roles.find((party) => party.key === key) ?? roles[0] ?? { address };
}

/** The context with the matter and the recipient that a document remembers. */
export async function rememberedContext(
  firm: Firm,
  base: FillContext,
  memory: Memory = {},
): Promise<FillContext> {
  const [file, address] = await Promise.all([
    matterFileById(firm, memory.matterId),
    memory.addressId === undefined ? undefined : firm.addressById(memory.addressId),
  ]);
  return {
    ...base,
    file,
    recipient: address && asParticipant(address, file, memory.party),
    subjectFrom: file?.parties.find(({ key }) => key === memory.subjectParty),
    reversed: memory.reversed !== undefined,
  };
}
