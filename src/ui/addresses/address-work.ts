// Long work that is counted in addresses.
import type { ReactElement } from "react";
import type { Address } from "../../core/addresses/address";
import { counted } from "../../core/text/counted";
import type { Store } from "../../store/store";
import { useLongWork } from "../long-work";

interface AddressWork {
  bar?: ReactElement;
  /** Each step yields the number of addresses that it dealt with. */
  run: (steps: AsyncIterable<number>) => Promise<{ done: number; isCancelled: boolean }>;
}

export function useAddressWork(verb = "durchsucht"): AddressWork {
  const { bar, runSteps } = useLongWork();
  const describe = (done: number): string => `${counted(done, "Adresse", "Adressen")} ${verb}`;
  return { bar, run: (steps) => runSteps({ describe }, steps, (step, before) => before + step) };
}

export async function* everyAddress(store: Store, visit: (address: Address) => void): AsyncGenerator<number> {
  for await (const page of store.pages("address")) {
    for (const address of page) visit(address);
    yield page.length;
  }
}
