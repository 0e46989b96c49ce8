// What a change to an address leaves in its history.
import { newId } from "../record";
import type { Change } from "../records/kinds";
import { describeValue } from "../records/labels";
import { isSame } from "../records/merge";
import type { Address } from "./address";
import type { HistoryEntry } from "./history";

export type Stamp = Pick<HistoryEntry, "at" | "by" | "why">;
export type FieldChange = HistoryEntry["changes"][number];

export const NAME_FIELDS = ["title", "firstName", "callName", "nobility", "lastName"] as const;
export const PLACE_FIELDS = ["street", "postcode", "city", "poBox", "poBoxPostcode", "country"] as const;
const TRACKED = ["number", ...NAME_FIELDS, "supplement", "postalNotes", ...PLACE_FIELDS, "bankAccounts"];

/** The differences in what decides where a letter or a payment goes. */
export function trackedChanges(before: Address, after: Address): FieldChange[] {
  return TRACKED.filter((field) => !isSame(before[field], after[field])).map((field) => ({
    field,
    from: describeValue(before[field]),
    to: describeValue(after[field]),
  }));
}

export function historyChange(addressId: string, changes: FieldChange[], stamp: Stamp): Change {
  return { kind: "history", after: { id: newId(), format: 1, addressId, ...stamp, changes } };
}

/** The edit, and its entry in the history if it deserves one. */
export function withHistory(before: Address, after: Address, stamp: Stamp): Change[] {
  const changes = trackedChanges(before, after);
  const entry = changes.length > 0 ? [historyChange(after.id, changes, stamp)] : [];
  return [{ kind: "address", before, after }, ...entry];
}
