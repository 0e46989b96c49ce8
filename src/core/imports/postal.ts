// The postal part of an entry, and a court's district.
import type { Address } from "../addresses/address";
import { joinFilled } from "../text/fold";
import type { EntryReader } from "./entry";
import { readCountry, readLand } from "./regions";

type Postal = Pick<Address, "street" | "postcode" | "city" | "poBox" | "poBoxPostcode" | "country" | "land">;

/** Outlook has three addresses a contact. The first that is filled counts. */
const PLACES = [
  ["street", "postcode", "city", "poBox", "country"],
  ["homeStreet", "homePostcode", "homeCity", "homePoBox", "homeCountry"],
  ["otherStreet", "otherPostcode", "otherCity", "otherPoBox", "otherCountry"],
];

export function readPostal(reader: EntryReader): Postal {
  const places = PLACES.map((fields) => fields.map((field) => reader.line(field, ", ")));
  // Outlook fills in the country of an address that is otherwise empty.
  const [first = places[0]!, ...others] = places.filter((parts) => parts.slice(0, -1).some(Boolean));
  for (const parts of others) reader.keep("Weitere Anschrift", joinFilled(parts, ", "));
  for (const further of reader.all("furtherAddress")) reader.keep("Weitere Anschrift", further);

  const [lines = "", givenCode = "", givenCity = "", poBox = "", countryName = ""] = first;
  const [street, code, city] = splitTown(lines, givenCode, givenCity || reader.line("town"));
  const [, prefix = "", bareCode = code] = /^([A-Z]{1,3}) ?- ?(\d.*)$/.exec(code) ?? [];
  const named = countryName || prefix;
  const country = named ? (readCountry(named) ?? (readLand(named) && "DE")) : "DE";
  if (!country) reader.reject("unknown-country", "Land", named, "ist unbekannt");
  if (country !== "DE") reader.keep("Region", reader.line("region"));
  const postcodeOf = (text: string): string => (country === "DE" ? germanPostcode(reader, text) : text);
  return {
    street: joinFilled([street, reader.line("houseNumber")]),
    postcode: postcodeOf(readCountry(prefix) === country ? bareCode : code),
    city,
    poBox: poBox.replace(/^(Postfach|PF)\.? ?(?=\d)/i, ""),
    poBoxPostcode: postcodeOf(reader.line("poBoxPostcode")),
    country: country ?? "DE",
    land: landOf(reader),
  };
}

/** Where the postcode has no column, it may stand before the town, and both may follow the street. */
function splitTown(street: string, code: string, city: string): [street: string, code: string, city: string] {
  if (code) return [street, code, city];
  const [, before, postcode, town] =
    (city
      ? /^()((?:[A-Z]{1,3}-)?\d{4,5}) (.+)$/.exec(city)
      : /^(.+), ((?:D-)?\d{5}) ([^,]+)$/.exec(street)) ?? [];
  return postcode && town ? [before || street, postcode, town] : [street, code, city];
}

/** Without what a spreadsheet adds to a number: `'01067`, `1067,00`, `50.674`. */
export function plainDigits(text: string): string {
  return text
    .replace(/^'(?=\d)/, "")
    .replace(/^([\d.,]+?)[.,]00?$/, "$1")
    .replace(/^(\d{1,3})[., ](\d{3})$/, "$1$2");
}

function germanPostcode(reader: EntryReader, text: string): string {
  const code = plainDigits(text);
  if (/^[1-9]\d{3}$/.test(code)) {
    reader.warn(
      "postcode-zero",
      `Die Postleitzahl „${code}“ hat nur vier Stellen und wird zu „0${code}“ ergänzt.`,
    );
    return `0${code}`;
  }
  if (code && !/^\d{5}$/.test(code))
    reader.warn("invalid-postcode", `„${text}“ ist keine deutsche Postleitzahl. Fehlt das Land?`);
  return /^\d{5}$/.test(code) ? code : text;
}

function landOf(reader: EntryReader): string {
  const name = reader.line("land");
  const land = name && readLand(name);
  if (land === undefined && readCountry(name) !== "DE")
    reader.reject("unknown-land", "Bundesland", name, "ist unbekannt");
  return land ?? "";
}

/** From "01067-01069, 01097", or from a column for each end. */
export function readDistrict(reader: EntryReader): Address["district"] {
  const ends = ["districtFrom", "districtTo"].map((field) => plainDigits(reader.line(field)));
  const ranges = joinFilled([...reader.all("district"), joinFilled(ends, "-")], ",")
    .replace(/ ?(?:[-–—]|bis) ?/g, "-")
    .split(/[;,\s]+/)
    .filter(Boolean);
  return ranges.flatMap((range) => {
    const [, first, last = first] = /^(\d{5}|[1-9]\d{3})(?:-(\d{5}|[1-9]\d{3}))?$/.exec(range) ?? [];
    if (!first || !last || Number(first) > Number(last))
      return reader.reject("invalid-district", "Bezirk", range, "ist kein Bereich von Postleitzahlen") ?? [];
    const from = germanPostcode(reader, first);
    return { from, to: last === first ? from : germanPostcode(reader, last) };
  });
}
