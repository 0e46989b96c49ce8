import type { Address } from "../addresses/address";
import type { Matter } from "../matters/matter";
import { fold } from "../text/fold";

export function searchWords(text: string): string[] {
  return fold(text).match(/[\p{L}\d][\p{L}\d/]*(?:-\d+)?/gu) ?? [];
}

function termsOf(texts: string[]): string[] {
  const text = texts.join(" ");
  // Without its dots too, so that "Muller" finds "Müller".
  return [...new Set([...searchWords(text), ...searchWords(text.normalize("NFD").replace(/\p{M}/gu, ""))])];
}

export function addressTerms(address: Address): string[] {
  const { number, firstName, lastName, supplement, street, postcode, city, emails } = address;
  return termsOf([String(number), lastName, firstName, supplement, street, postcode, city, ...emails]);
}

export function matterTerms(matter: Matter): string[] {
  const references = matter.parties.map((party) => party.reference);
  return termsOf([matter.number, matter.shortTitle, matter.longTitle, matter.mark, ...references]);
}

/** The names by which a call finds an address. "Schäfer GmbH" and "Schäfer-Lenz" answer to "Schäfer" too. */
export function surnameKeys({ nobility, lastName }: Address): string[] {
  const name = fold(lastName);
  return [...new Set([name, fold(`${nobility} ${lastName}`), name.replace(/[ -].*/, "")])];
}

export function matchesAll(terms: string[], words: string[]): boolean {
  return words.every((word) => terms.some((term) => term.startsWith(word)));
}
