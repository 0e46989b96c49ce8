// Two addresses are likely the same if their names sound alike and they have something else in common.
import type { Firm } from "../firm/firm";
import { searchWords, soundTerm } from "../firm/terms";
import { fold } from "../text/fold";
import type { Address } from "./address";

const LEGAL_FORMS = /^(gmbh|mbh|ag|kg|kgaa|ohg|gbr|ug|se|eg|co|partg|mbb|e|v|k|ev|und)$/;
/** An address is compared with at most this many others for each trait, which keeps the search linear. */
const MOST_COMPARED = 20;
const MOST_CANDIDATES = 50;

function surnameTerms({ lastName }: Address): string[] {
  const words = searchWords(lastName);
  const telling = words.filter((word) => !LEGAL_FORMS.test(word));
  return (telling.length > 0 ? telling : words).map((word) => soundTerm(word) || word);
}

interface Likeness {
  givenNames: string[];
  birthDate?: string;
}

function likenessOf({ firstName, callName, birthDate }: Address): Likeness {
  return { givenNames: [firstName, callName].flatMap((name) => searchWords(name).slice(0, 1)), birthDate };
}

/** What is missing contradicts nothing, and "A." may be "Anna". */
function mayBeOne(a: Likeness, b: Likeness): boolean {
  if (a.birthDate && b.birthDate && a.birthDate !== b.birthDate) return false;
  if (a.givenNames.length === 0 || b.givenNames.length === 0) return true;
  return a.givenNames.some((one) => b.givenNames.some((other) => isSameGivenName(one, other)));
}

function isSameGivenName(a: string, b: string): boolean {
  if (a.startsWith(b) || b.startsWith(a)) return true;
  // The sound code drops vowels, and alone would take "Jan" for "Anna".
  return a.at(-1) === b.at(-1) && (soundTerm(a) || a) === (soundTerm(b) || b);
}

type Trait = [reason: string, value: string];

function traitsOf(address: Address): Trait[] {
  const street = fold(address.street)
    .replace(/strasse/g, "str")
    .replace(/[^\p{L}\d]/gu, "");
  const traits: Trait[] = [
    ["gleiche Anschrift", street && `${street} ${fold(address.city)}`],
    ["gleiches Geburtsdatum", address.birthDate ?? ""],
    ...address.emails.map((email): Trait => ["gleiche E-Mail-Adresse", email.toLowerCase()]),
    ...address.phones.map(({ number }): Trait => ["gleiche Telefonnummer", phoneDigits(number)]),
    ...address.bankAccounts.map(({ iban }): Trait => ["gleiche IBAN", iban]),
    address.postcode
      ? ["gleiche Postleitzahl", address.postcode]
      : ["ohne Postleitzahl", `in ${fold(address.city)}`],
  ];
  return traits.filter(([, value]) => value !== "");
}

export function phoneDigits(number: string): string {
  return number.replace(/^\s*(\+|00)49\s*(\(0\))?/, "0").replace(/\D/g, "");
}

/** For an address that is being typed. The name alone is enough, and those with more in common come first. */
export async function likelyDuplicates(
  firm: Pick<Firm, "findAddresses">,
  typed: Address,
): Promise<Address[]> {
  const [surname, likeness] = [surnameTerms(typed), likenessOf(typed)];
  if (surname.length === 0) return [];
  // Among thousands of Müllers, only the narrower searches reach the right one.
  const narrowers = [searchWords(typed.postcode), likeness.givenNames.slice(0, 1), []];
  const found = await Promise.all(
    narrowers.map((words) => firm.findAddresses([...surname, ...words], MOST_CANDIDATES)),
  );
  const traits = new Set(traitsOf(typed).map(String));
  const score = (other: Address): number =>
    traitsOf(other).filter((trait) => traits.has(String(trait))).length +
    Number(fold(other.lastName) === fold(typed.lastName));
  return [...new Map(found.flat().map((other) => [other.id, other])).values()]
    .filter((other) => other.id !== typed.id && mayBeOne(likeness, likenessOf(other)))
    .filter((other) => surnameTerms(other).join().startsWith(surname.join()))
    .sort((a, b) => score(b) - score(a));
}

export interface DuplicatePair {
  firstId: string;
  secondId: string;
  reason: string;
}

/** Takes all addresses one by one, and pairs each with at most one that came before it. */
export class DuplicateFinder {
  readonly pairs: DuplicatePair[] = [];
  private readonly seen = new Map<string, (Likeness & { id: string })[]>();

  add(address: Address): void {
    const surname = surnameTerms(address).join("");
    const own = { id: address.id, ...likenessOf(address) };
    let pair: DuplicatePair | undefined;
    for (const [reason, value] of traitsOf(address)) {
      const key = `${surname} ${value}`;
      const others = this.seen.get(key) ?? [];
      const match = pair ? undefined : others.find((other) => other.id !== own.id && mayBeOne(own, other));
      if (match) pair = { firstId: match.id, secondId: own.id, reason };
      if (others.length < MOST_COMPARED) this.seen.set(key, [...others, own]);
    }
    if (pair) this.pairs.push(pair);
  }
}

/** What remains of the list once two are one. A third of the same name now pairs with the one that stayed. */
export function pairsAfterMerge(pairs: DuplicatePair[], keptId: string, droppedId: string): DuplicatePair[] {
  const now = (id: string): string => (id === droppedId ? keptId : id);
  return pairs
    .map((pair) => ({ ...pair, firstId: now(pair.firstId), secondId: now(pair.secondId) }))
    .filter(({ firstId, secondId }) => firstId !== secondId);
}
