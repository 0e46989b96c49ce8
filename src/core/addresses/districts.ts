// A court's Land, and the postcodes for which it has jurisdiction.
import type { Address } from "./address";

type District = Address["district"];

export const LAND_NAMES: Record<string, string> = {
  BW: "Baden-Württemberg",
  BY: "Bayern",
  BE: "Berlin",
  BB: "Brandenburg",
  HB: "Bremen",
  HH: "Hamburg",
  HE: "Hessen",
  MV: "Mecklenburg-Vorpommern",
  NI: "Niedersachsen",
  NW: "Nordrhein-Westfalen",
  RP: "Rheinland-Pfalz",
  SL: "Saarland",
  SN: "Sachsen",
  ST: "Sachsen-Anhalt",
  SH: "Schleswig-Holstein",
  TH: "Thüringen",
};

export function describeDistrict(district: District): string {
  return district.map(({ from, to }) => (from === to ? from : `${from}–${to}`)).join(", ");
}

/** Reads "10115-10119, 10178". */
export function readDistrict(text: string): { district: District } | { problem: string } {
  const district: District = [];
  const parts = text.replace(/\s*(?:[-–]|bis)\s*/g, "–").split(/[\s,;]+/);
  for (const part of parts.filter(Boolean)) {
    const [, from, to = from] = /^(\d{5})(?:–(\d{5}))?$/.exec(part) ?? [];
    if (!from || !to || from > to)
      return { problem: `„${part}“ ist weder eine Postleitzahl noch ein Bereich wie 10115-10119.` };
    district.push({ from, to });
  }
  return { district };
}

/** The postcode that decides on jurisdiction. Five digits abroad mean nothing to a German court. */
export function venuePostcode({ country, postcode }: Address): string | undefined {
  return country === "DE" && /^\d{5}$/.test(postcode) ? postcode : undefined;
}

export function hasJurisdiction({ district }: Address, postcode: string): boolean {
  return district.some(({ from, to }) => from <= postcode && postcode <= to);
}
