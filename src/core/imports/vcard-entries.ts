import { cleanText } from "../files/table";
import type { Card, Property } from "../files/vcard";
import type { Warning } from "../problems";
import { entryOf, type Entries } from "./entry";
import { unplacedWarning } from "./table-entries";

type Pair = [field: string, value: string | undefined];

const SIMPLE: Record<string, string> = {
  NOTE: "note",
  TITLE: "profession",
  ROLE: "profession",
  URL: "web",
  CATEGORIES: "category",
  BIRTHPLACE: "birthPlace",
};
/** Read with the card as a whole, or of use only to the program that wrote it. */
const NOT_REPORTED =
  /^(ADR|LABEL|KIND|X-NOBILITY|VERSION|PRODID|REV|UID|CLASS|PROFILE|SORT-STRING|X-AB(LABEL|ADR|UID|SHOWAS)|X-MS-OL-.*)$/;

export function vcardEntries(cards: Card[]): Entries {
  const warnings: Warning[] = [];
  const unplaced = new Set<string>();
  const entries = cards.map(({ properties, isComplete }, index) => {
    const place = `Karte ${index + 1}`;
    if (!isComplete)
      warnings.push({ code: "incomplete", message: "Die Karte bricht vor ihrem Ende ab.", place });
    const filled = properties.filter(({ text }) => /[^;\s]/.test(text)).sort((a, b) => rank(a) - rank(b));
    const isCompany = filled.some(({ name, text }) =>
      /^(KIND:org|X-ABSHOWAS:company)/i.test(`${name}:${text}`),
    );
    const nobility = filled.find(({ name }) => name === "X-NOBILITY")?.text;
    const pairs = filled.flatMap((property) => {
      const found = pairsOf(property, isCompany, nobility);
      if (!found && !NOT_REPORTED.test(property.name)) unplaced.add(property.name);
      return found ?? [];
    });
    const all = [...pairs, ...postalPairs(filled)];
    return entryOf(
      place,
      all.map(([field, value]) => [field, cleanText(value ?? "")]),
    );
  });
  return { entries, warnings: [...unplacedWarning([...unplaced]), ...warnings] };
}

/** The preferred number, mail or address comes first. */
function rank({ parameters }: Property): number {
  return parameters.includes("PREF") ? Number(/PREF=(\d+)/.exec(parameters)?.[1] ?? 1) : 101;
}

function pairsOf(
  { name, parameters, text, parts }: Property,
  isCompany: boolean,
  nobility?: string,
): Pair[] | undefined {
  if (name === "N") {
    const [lastName, first, middle, title, suffix] = parts;
    const given = [first, middle].map((names): Pair => ["firstName", names?.replaceAll(",", " ")]);
    return [
      ...surnamePairs(lastName, nobility),
      ...given,
      ["title", title?.replaceAll(",", " ")],
      ["suffix", suffix],
    ];
  }
  if (name === "FN") return [["fullName", text], isCompany ? ["form", "Firma"] : ["kind", "individual"]];
  if (name === "ORG") return parts.map((part, at) => [at === 0 ? "company" : "supplement", part]);
  if (name === "EMAIL") return [["emails", text.replace(/^mailto:/i, "")]];
  if (name === "TEL") {
    const kind = parameters.includes("FAX") ? "fax" : /CELL|IPHONE/.test(parameters) ? "mobile" : "phone";
    return [[kind, text.replace(/^tel:/i, "").replace(";ext=", "-")]];
  }
  // Apple writes 1604 where the year is unknown.
  if (name === "BDAY") return [["birthDate", text.replace(/^1604-?/, "--")]];
  return Object.hasOwn(SIMPLE, name) ? [[SIMPLE[name]!, text]] : undefined;
}

/** Our own cards say which part of the surname is the nobility. Another program may have changed the name since. */
function surnamePairs(surname: string | undefined, nobility: string | undefined): Pair[] {
  if (!nobility || !surname?.startsWith(`${nobility} `)) return [["lastName", surname]];
  return [
    ["nobility", nobility],
    ["lastName", surname.slice(nobility.length + 1)],
  ];
}

function postalPairs(properties: Property[]): Pair[] {
  const [first, ...others] = properties.filter(({ name }) => name === "ADR");
  const label = properties.find(({ name }) => name === "LABEL");
  if (!first) return [["street", label?.text]];
  const [poBox, extended, street, city, region, postcode, country] = first.parts;
  // A PO box in the same town belongs to the same address.
  const box = others.find(({ parts }) => !poBox && parts[0] && !parts[2] && parts[3] === city);
  return [
    ["poBox", box?.parts[0]],
    ["poBoxPostcode", box?.parts[5]],
    ...Object.entries({ poBox, street, city, postcode, country, region }),
    [street || poBox ? "supplement" : "street", extended],
    ...others
      .filter((other) => other !== box)
      .map(({ parts }): Pair => ["furtherAddress", parts.filter(Boolean).join(", ")]),
  ];
}
