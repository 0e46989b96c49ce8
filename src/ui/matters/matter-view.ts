import { listParties, mainMatter, type ListedParty } from "../../core/firm/matter-file";
import type { Staff } from "../../core/firm/staff";
import { subMatters } from "../../core/matters/family";
import type { Matter } from "../../core/matters/matter";
import type { Settings } from "../../core/settings/declarations";
import type { Store } from "../../store/store";

/** All that a matter's page shows. */
export interface MatterView {
  matter: Matter;
  parties: ListedParty[];
  handler?: Staff;
  main?: Matter;
  subs: Matter[];
  isProvisional: boolean;
  settings: Settings;
}

export async function loadMatterView(store: Store, id: string): Promise<MatterView | undefined> {
  const matter = await store.matterById(id);
  if (!matter) return undefined;
  const [parties, handler, main, subs, isProvisional, settings] = await Promise.all([
    listParties(store, matter),
    matter.handlerId ? store.get("staff", matter.handlerId) : undefined,
    mainMatter(store, matter),
    subMatters(store, matter),
    store.isProvisional(id),
    store.settings(),
  ]);
  return { matter, parties, handler, main, subs, isProvisional, settings };
}
