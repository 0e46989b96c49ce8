// Finds what a call names, or says why not and what may have been meant.
import type { Address } from "../addresses/address";
import { fullName } from "../addresses/names";
import type { Firm, Letterhead } from "../firm/firm";
import { loadMatterFile } from "../firm/matter-file";
import { addressHit, matterNamed } from "../firm/search";
import type { Matter } from "../matters/matter";
import { numberParts, readMatterNumber } from "../matters/number";
import { partyKey, type MatterFile, type MatterParty } from "../matters/participants";
import { rolesOf } from "../matters/roles";
import { UserError, type Suggestion } from "../problems";
import type { Settings } from "../settings/declarations";
import { nearest } from "../text/nearest";
import type { Answers, Option } from "./questions";

// Near matches are looked for among this many records that start alike.
const CANDIDATES = 2000;

/** Makes the call that a near match suggests, from that record's number. */
export type CallWith = (number: string) => string;

const letterTo: CallWith = (number) => `*A${number}`;

export async function requireMatter(firm: Firm, typed: string, callWith = letterTo): Promise<MatterFile> {
  const matter = await matterNamed(firm, typed);
  if (matter) return loadMatterFile(firm, matter);
  const number = readMatterNumber(typed);
  if (!number) throw new UserError(`„${typed}“ ist keine Aktennummer. Eine Aktennummer sieht aus wie 1/15.`);
  const near = await nearMatters(firm, number);
  const suggestions = near.map((other) => ({ call: callWith(other.number), label: other.shortTitle }));
  throw new UserError(`Die Akte ${number} gibt es nicht.`, suggestions);
}

async function nearMatters(firm: Firm, number: string): Promise<Matter[]> {
  const running = String(numberParts(number).running);
  const found = await Promise.all(
    [`${running}/`, running.charAt(0)].map((start) => firm.findMatters([start], CANDIDATES)),
  );
  return nearest(
    number,
    [...new Map(found.flat().map((matter) => [matter.id, matter])).values()],
    (matter) => matter.number,
  );
}

function addressSuggestions(addresses: Address[], callWith: CallWith): Suggestion[] {
  return addresses.map((address) => ({
    call: callWith(String(address.number)),
    label: `${fullName(address)}, ${address.city}`,
  }));
}

export async function requireAddress(firm: Firm, number: number, callWith: CallWith): Promise<Address> {
  const address = await firm.addressByNumber(number);
  if (address) return address;
  const digits = String(number);
  const alike = await firm.findAddresses([digits.slice(0, -1) || digits], CANDIDATES);
  const near = nearest(digits, alike, (other) => String(other.number));
  throw new UserError(`Die Adresse ${number} gibt es nicht.`, addressSuggestions(near, callWith));
}

export async function nearSurnames(firm: Firm, name: string, callWith = letterTo): Promise<Suggestion[]> {
  const alike = await Promise.all(
    [name.slice(0, 3), name.charAt(0)].map((start) => firm.findAddresses([start], CANDIDATES)),
  );
  const distinct = [...new Map(alike.flat().map((address) => [address.id, address])).values()];
  const comparable = (address: Address): string =>
    name.includes(" ") ? address.lastName : address.lastName.replace(/ .*/, "");
  return addressSuggestions(nearest(name, distinct, comparable), callWith);
}

export function chooseAddress(addresses: Address[], answers: Answers): Address {
  if (addresses.length === 1 && addresses[0]) return addresses[0];
  const sorted = [...addresses].sort((a, b) => a.number - b.number);
  return answers.one("Welche Adresse ist gemeint?", sorted, (address) => {
    const { key, label, detail } = addressHit(address);
    return { value: key, label, detail };
  });
}

export function partyOption({ key, address, party }: MatterParty, settings: Settings): Option {
  return { value: key, label: fullName(address), detail: rolesOf(settings).get(party.role) ?? party.role };
}

export function missingParty(file: MatterFile, key: string, settings: Settings): UserError {
  const { number } = file.matter;
  const role = key.replace(/\d+$/, "");
  const label = rolesOf(settings).get(role);
  const listed = file.matter.parties.filter((party) => party.role === role);
  if (listed.some((_, index) => partyKey(role, index + 1) === key))
    return new UserError(
      `In der Akte ${number} fehlt die Adresse zur Rolle ${key}. Sie wurde gelöscht oder ist beschädigt.`,
    );
  const message = label
    ? `In der Akte ${number} gibt es niemanden in der Rolle ${key} (${label}).`
    : `Die Rolle „${role}“ gibt es nicht. Möglich sind: ${[...rolesOf(settings).keys()].join(", ")}.`;
  return new UserError(
    message,
    file.parties.map((party) => ({ call: `*A${number}${party.key}`, label: fullName(party.address) })),
  );
}

export function requireParty(
  file: MatterFile,
  role: string,
  position: number,
  settings: Settings,
): MatterParty {
  const key = position === 0 ? `${role}0` : partyKey(role, position);
  const party = file.parties.find((candidate) => candidate.key === key);
  if (!party) throw missingParty(file, key, settings);
  return party;
}

export async function requireLetterhead(firm: Firm, number: number): Promise<Letterhead> {
  const letterhead = await firm.letterhead(number);
  if (letterhead) return letterhead;
  const existing = (await firm.letterheads()).map((other) => `${other.number} (${other.name})`).join(", ");
  const hint = existing
    ? `Vorhanden sind: ${existing}.`
    : "Bitte laden Sie unter „Mehr“ einen Briefkopf hoch.";
  throw new UserError(`Den Briefkopf ${number} gibt es nicht. ${hint}`);
}
