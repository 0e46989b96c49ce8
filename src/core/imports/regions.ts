// Countries and Länder by the names and codes that lists use.
import { LAND_NAMES } from "../addresses/districts";
import { fold } from "../text/fold";

const OTHER_LAND_NAMES = {
  BY: "Bavaria",
  HE: "Hesse",
  NI: "Nds|Lower Saxony",
  NW: "NRW|North Rhine-Westphalia",
  RP: "RLP",
  SN: "Saxony",
  ST: "LSA",
  TH: "Thuringia",
};

/** Vehicle codes, three-letter codes and long names, which `Intl` does not know. */
const OTHER_COUNTRY_NAMES = {
  DE: "D|DEU|GER|BRD|Bundesrepublik Deutschland",
  AT: "A|AUT",
  CH: "CHE|Suisse",
  FR: "F|FRA",
  IT: "I|ITA|Italia",
  BE: "B|BEL",
  LU: "L|LUX",
  NL: "NLD|Holland|Nederland",
  ES: "E|ESP|España",
  PL: "POL|Polska",
  CZ: "Tschechische Republik|Czech Republic",
  TR: "Turkey",
  GB: "UK|GBR|England|Großbritannien|Great Britain",
  US: "USA|United States of America|Vereinigte Staaten von Amerika",
};

const keyOf = (name: string): string => fold(name).replace(/[^a-z]/g, "");

function byName(names: [code: string, names: string][]): Map<string, string> {
  return new Map(
    names.flatMap(([code, all]) => [code, ...all.split("|")].map((name) => [keyOf(name), code])),
  );
}

function countryNames(): [string, string][] {
  const languages = ["de", "en"].map(
    (tag) => new Intl.DisplayNames(tag, { type: "region", fallback: "none" }),
  );
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  return (
    letters
      .flatMap((first) => letters.map((second) => first + second))
      // Former codes bear today's names: DD is "Deutschland".
      .filter((code) => languages[0]?.of(code) && new Intl.Locale(`und-${code}`).region === code)
      .map((code) => [code, languages.map((names) => names.of(code)).join("|")])
  );
}

const laender = byName([...Object.entries(LAND_NAMES), ...Object.entries(OTHER_LAND_NAMES)]);
let countries: Map<string, string> | undefined;

export function readCountry(text: string): string | undefined {
  countries ??= byName([...countryNames(), ...Object.entries(OTHER_COUNTRY_NAMES)]);
  return countries.get(keyOf(text));
}

export function readLand(text: string): string | undefined {
  return laender.get(keyOf(text.replace(/^(DE-|Freistaat |Land )/i, "")));
}
