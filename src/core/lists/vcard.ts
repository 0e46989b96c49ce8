// vCard 3.0 (RFC 2426), the newest version that every Outlook reads.
import type { Address } from "../addresses/address";
import { fullName } from "../addresses/names";
import { countryName } from "../addresses/postal";
import { joinFilled } from "../text/fold";
import { isOrganisation } from "./columns";

const PHONE_TYPES = { phone: "VOICE", mobile: "CELL", fax: "FAX" };
const MAX_LINE_BYTES = 75;

// Of the control characters, a value may hold only the tab.
const escaped = (text: string): string =>
  text
    .replace(/[\\;,]/g, "\\$&")
    .replace(/\r\n?|\n/g, "\\n")
    .replace(/(?!\t)\p{Cc}/gu, "");

function property(name: string, ...parts: string[]): string | undefined {
  return parts.some(Boolean) ? `${name}:${parts.map(escaped).join(";")}` : undefined;
}

function utf8Length(character: string): number {
  const code = character.codePointAt(0) ?? 0;
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

/** The limit is in bytes, but no character may be cut in two. */
function folded(line: string): string {
  if (line.length * 3 <= MAX_LINE_BYTES) return line;
  let [result, bytes] = ["", 0];
  for (const character of line) {
    if (bytes + utf8Length(character) > MAX_LINE_BYTES) [result, bytes] = [`${result}\r\n `, 1];
    result += character;
    bytes += utf8Length(character);
  }
  return result;
}

function postalLines(address: Address): (string | undefined)[] {
  const { street, poBox, city, postcode, poBoxPostcode } = address;
  // An organisation's supplement is its unit in ORG. Alone, an extended address is taken for the street.
  const extended = isOrganisation(address) ? "" : address.supplement;
  const place = (box: string, line: string, code: string): string | undefined =>
    property("ADR", box, box || line ? extended : "", line, city, "", code, countryName(address));
  return [
    street || (!poBox && (city || postcode)) ? place("", street, postcode) : undefined,
    poBox ? place(poBox, "", poBoxPostcode || postcode) : undefined,
  ];
}

export function vcardOf(address: Address): string {
  const surname = joinFilled([address.nobility, address.lastName]);
  const lines = [
    "BEGIN:VCARD",
    "VERSION:3.0",
    property("UID", address.id),
    property("FN", fullName(address)),
    isOrganisation(address) ? "N:;;;;" : property("N", surname, address.firstName, "", address.title, ""),
    isOrganisation(address)
      ? property("ORG", address.lastName, ...[address.supplement].filter(Boolean))
      : undefined,
    // N has no part for it, and other programs need it in the surname.
    property("X-NOBILITY", address.nobility),
    ...postalLines(address),
    ...address.phones.map(({ kind, number }) => property(`TEL;TYPE=${PHONE_TYPES[kind]}`, number)),
    ...address.emails.map((mail) => property("EMAIL;TYPE=INTERNET", mail)),
    property("URL", address.web),
    property("BDAY", address.birthDate ?? ""),
    property("CATEGORIES", address.category),
    "END:VCARD",
  ];
  return lines.map((line) => (line ? `${folded(line)}\r\n` : "")).join("");
}
