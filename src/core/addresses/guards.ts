// The questions that come before a change which is seldom meant.
import { enumerate, joinFilled } from "../text/fold";
import { FIRM_ADDRESS_NUMBER, type Address } from "./address";
import { trackedChanges } from "./changes";
import { fullName } from "./names";
import { rangeOf } from "./numbers";

const MOST_NAMED = 5;

export const isReserved = (number: number): boolean => rangeOf(number) === "courts";

/** @param after has the number that the user typed, not yet an automatic one */
export function questionBeforeSaving(before: Address, after: Address): string | undefined {
  const isRenumbered = before.number !== after.number;
  if (isReserved(before.number) && trackedChanges(before, after).length > 0)
    return `Die Nummer ${before.number} gehört zu den geschützten Adressen der Gerichte und Behörden. „${fullName(before)}“ wirklich ändern?`;
  if (isRenumbered && before.number === FIRM_ADDRESS_NUMBER)
    return "Die Nummer 1 ist die eigene Kanzlei. Ohne sie fehlen deren Angaben in Schreiben. Wirklich ändern?";
  if (isRenumbered && isReserved(after.number))
    return `Die Nummer ${after.number} ist für Gerichte und Behörden reserviert. Wirklich vergeben?`;
  return undefined;
}

function some(numbers: (string | number)[]): string {
  const more = numbers.length - MOST_NAMED;
  return enumerate([...numbers.slice(0, MOST_NAMED).map(String), ...(more > 0 ? [`${more} weiteren`] : [])]);
}

export function questionBeforeDeleting(address: Address, matters: string[], addresses: number[]): string {
  return joinFilled([
    `Adresse ${address.number} (${fullName(address)}) löschen?`,
    address.number === FIRM_ADDRESS_NUMBER && "Das ist die eigene Kanzlei.",
    isReserved(address.number) && "Sie gehört zu den geschützten Adressen der Gerichte und Behörden.",
    matters.length > 0 && `Sie ist an Akte ${some(matters)} beteiligt und fehlt dann dort.`,
    addresses.length > 0 &&
      `Sie ist bei Adresse ${some(addresses)} als Versicherung oder Terminsvertreter eingetragen.`,
  ]);
}
