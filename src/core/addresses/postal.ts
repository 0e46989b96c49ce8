import type { Settings } from "../settings/declarations";
import { joinFilled } from "../text/fold";
import type { Address, Person } from "./address";
import { addressedName, firstLine, fullName } from "./names";

/** The lines of an address field, each empty where the record has nothing for it. */
export interface PostalAddress {
  notes: string[];
  firstLine: string;
  name: string;
  /** The supplement and the contact. */
  attention: string[];
  street: string;
  town: string;
  country: string;
}

let countryNames: Intl.DisplayNames | undefined;

export function countryName(address: Address): string {
  countryNames ??= new Intl.DisplayNames("de", { type: "region" });
  return countryNames.of(address.country) ?? address.country;
}

export function poBoxLine({ poBox }: Address): string {
  return /^\d/.test(poBox) ? `Postfach ${poBox}` : poBox;
}

export function postalAddress(
  address: Address,
  contact: Person | undefined,
  settings: Pick<Settings, "preferPoBox" | "attentionPrefix">,
): PostalAddress {
  const toPoBox = address.poBox !== "" && (settings.preferPoBox || address.street === "");
  const town = joinFilled([(toPoBox && address.poBoxPostcode) || address.postcode, address.city]);
  // DIN 5008 wants town and country in capitals on mail that goes abroad.
  const abroad = address.country !== "DE";
  const contactLine = contact && joinFilled([settings.attentionPrefix && "z. H.", addressedName(contact)]);
  return {
    notes: address.postalNotes.filter(Boolean),
    firstLine: firstLine(address),
    name: fullName(address),
    attention: [address.supplement, contactLine ?? ""].filter(Boolean),
    street: toPoBox ? poBoxLine(address) : address.street,
    town: abroad ? town.toUpperCase() : town,
    country: abroad ? countryName(address).toUpperCase() : "",
  };
}

/** Where someone can be served: the street wherever there is one, and no capitals. */
export function placeParts(address: Address): string[] {
  const { street } = postalAddress(address, undefined, { preferPoBox: false, attentionPrefix: false });
  const postcode = (address.street === "" && address.poBoxPostcode) || address.postcode;
  const country = address.country === "DE" ? "" : countryName(address);
  return [street, joinFilled([postcode, address.city]), country].filter(Boolean);
}

/** The address for use in a sentence. */
export function addressLine(address: Address, separator = ","): string {
  return joinFilled([addressedName(address), address.supplement, ...placeParts(address)], `${separator} `);
}
