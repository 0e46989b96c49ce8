import { useRef, useState } from "react";
import type { Address } from "../../core/addresses/address";
import { withHistory } from "../../core/addresses/changes";
import { draftOf, NO_NUMBER, readDraft } from "../../core/addresses/draft";
import { questionBeforeSaving } from "../../core/addresses/guards";
import { fullName } from "../../core/addresses/names";
import type { NumberRange } from "../../core/addresses/numbers";
import { confirm } from "../dialogue";
import { useHost } from "../host";
import { useStore } from "../use-stored";
import { stampOf } from "./actions";
import type { Form } from "./fields";

export interface AddressFormState {
  form: Form;
  /** What has been typed so far, as far as it can be read. */
  address: Address;
  /** How often saving was refused. */
  refusals: number;
  /** Gives nothing if the input is refused or the user thinks better of it. */
  save: (range: NumberRange, reason: string) => Promise<Address | undefined>;
}

/** @param original the record as the form first saw it */
export function useAddressForm(original: Address): AddressFormState {
  const [store, { dialogue, today, now }] = [useStore(), useHost()];
  const [draft, setDraft] = useState(() => draftOf(original));
  const [refusals, setRefusals] = useState(0);
  const [holder, setHolder] = useState<Address>();
  const isSaving = useRef(false);
  const { address, problems } = readDraft(draft, original, today());

  async function isRefused(): Promise<boolean> {
    const found =
      address.number === original.number ? undefined : await store.addressByNumber(address.number);
    const other = found?.id === original.id ? undefined : found;
    setHolder(other);
    if (!other && Object.keys(problems).length === 0) return false;
    setRefusals((count) => count + 1);
    return true;
  }

  async function write(range: NumberRange, reason: string): Promise<Address | undefined> {
    if (await isRefused()) return undefined;
    const question = questionBeforeSaving(original, address);
    if (question && !(await confirm(dialogue, question, "Trotzdem speichern"))) return undefined;
    const after =
      address.number === NO_NUMBER ? { ...address, number: await store.nextAddressNumber(range) } : address;
    const stamp = await stampOf(store, now(), reason);
    await store.save(
      original.number === NO_NUMBER ? [{ kind: "address", after }] : withHistory(original, after, stamp),
    );
    return (await store.addressById(after.id)) ?? after;
  }

  async function save(range: NumberRange, reason: string): Promise<Address | undefined> {
    // A second Enter must not write a second history entry.
    if (isSaving.current) return undefined;
    isSaving.current = true;
    return write(range, reason).finally(() => (isSaving.current = false));
  }

  const taken = holder?.number === address.number && {
    number: `Diese Nummer hat schon ${fullName(holder)}.`,
  };
  const form: Form = {
    draft,
    // Half-typed input is not yet wrong.
    problems: refusals > 0 ? { ...problems, ...taken } : {},
    change: (patch) => setDraft((old) => ({ ...old, ...(typeof patch === "function" ? patch(old) : patch) })),
  };
  return { form, address, refusals, save };
}
