// The reading and writing behind the address screens.
import type { Address } from "../../core/addresses/address";
import { withHistory, type Stamp } from "../../core/addresses/changes";
import { planMerge, relinked, type Links } from "../../core/addresses/merge-plan";
import { replacedIn, type Replacement } from "../../core/addresses/replacement";
import { UserError } from "../../core/problems";
import type { Store } from "../../store/store";

// Small enough that the pane answers, and can be cancelled, between two writes.
const BATCH_SIZE = 200;

export async function stampOf(store: Store, at: string, why = ""): Promise<Stamp> {
  return { at, by: (await store.user()).name, why: why.trim() };
}

export async function linksTo(store: Store, id: string): Promise<Links> {
  const [matters, addresses, history] = await Promise.all([
    store.linkedTo("matter", id),
    store.linkedTo("address", id),
    store.linkedTo("history", id),
  ]);
  return { matters, addresses, history };
}

/** Matters keep their party, so that they can say that somebody is missing. */
export async function deleteAddress(store: Store, address: Address): Promise<void> {
  const others = (await store.linkedTo("address", address.id)).filter(({ id }) => id !== address.id);
  await store.save([
    ...others.map((other) => relinked(other, address.id)),
    { kind: "address", before: address },
  ]);
}

/** All or nothing. Running it again changes nothing. */
export async function mergeAddresses(
  store: Store,
  keptId: string,
  droppedId: string,
  at: string,
): Promise<void> {
  const [kept, dropped] = await Promise.all([store.addressById(keptId), store.addressById(droppedId)]);
  if (!kept) throw new UserError("Die Adresse, die bleiben soll, wurde inzwischen gelöscht.");
  if (dropped)
    await store.save(planMerge(kept, dropped, await linksTo(store, droppedId), await stampOf(store, at)));
}

/** Reads each address afresh, so that one which has moved since the preview is left alone. Yields how many changed. */
export async function* replaceInAddresses(
  store: Store,
  ids: string[],
  replacement: Replacement,
  stamp: Stamp,
): AsyncGenerator<number> {
  for (let at = 0; at < ids.length; at += BATCH_SIZE) {
    const batch = await Promise.all(ids.slice(at, at + BATCH_SIZE).map((id) => store.addressById(id)));
    const edits = batch.flatMap((before) => {
      const after = before && replacedIn(before, replacement);
      return before && after ? [withHistory(before, after, stamp)] : [];
    });
    await store.save(edits.flat());
    yield edits.length;
  }
}
