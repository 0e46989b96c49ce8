import { joinFilled } from "../text/fold";
import { SalutationKey as Key, type Address, type Gender, type Named } from "./address";

const LEGAL_FORM = /\b(GmbH|mbH|AG|KG|KGaA|OHG|GbR|UG|SE|eG|VVaG|PartG|SA|SARL|Ltd|Inc)\b|\be\.\s?[KV]\./i;
const RANK = /^(Graf|Gräfin|Baron|Fürst|Prinz|Herzog)/;
const LAW_FIRM = /kanzlei|anw[aä]lt|sozietät/i;

export function fullName(person: Named): string {
  return joinFilled([person.title, person.callName || person.firstName, person.nobility, person.lastName]);
}

/** The line above the name, as the salutation key proposes it. */
export function firstLine(person: Named & { firstLine?: string }): string {
  if (person.firstLine !== undefined) return person.firstLine;
  switch (person.salutationKey) {
    case Key.mr:
      return "Herrn";
    case Key.ms:
      return "Frau";
    case Key.mrAndMs:
      return "Herrn und Frau";
    case Key.spouses:
      return "Eheleute";
    case Key.lawyerMale:
      return "Herrn Rechtsanwalt";
    case Key.lawyerFemale:
      return "Frau Rechtsanwältin";
    // The word is needed only where the name does not say it already.
    case Key.company:
      return LEGAL_FORM.test(person.lastName) ? "" : "Firma";
    case Key.lawFirm:
      return LAW_FIRM.test(person.lastName) ? "" : "Rechtsanwaltskanzlei";
    default:
      return "";
  }
}

export function addressedName(person: Named & { firstLine?: string }): string {
  // "An die" belongs on an envelope, not in a sentence.
  return joinFilled([firstLine(person).replace(/^An\b( d(en|ie|as)\b)? ?/, ""), fullName(person)]);
}

export function salutation(person: Named & { salutation?: string }): string {
  if (person.salutation !== undefined) return person.salutation;
  // Of all degrees only these two belong in a salutation, and without their faculty.
  const degrees = new Set(person.title.match(/\b(Prof|Dr)\./g));
  // "Frau Freifrau von" says it twice. A higher rank takes the place of "Herr" or "Frau".
  const nobility = person.nobility.replace(/^Frei(herr|frau|in)\b ?/, "");
  const name = joinFilled([...degrees, nobility, person.lastName]);
  const withForm = (form: string): string => (RANK.test(nobility) ? name : `${form} ${name}`);
  switch (person.salutationKey) {
    case Key.mr:
      return `Sehr geehrter ${withForm("Herr")},`;
    case Key.ms:
      return `Sehr geehrte ${withForm("Frau")},`;
    case Key.mrAndMs:
    case Key.spouses:
      return `Sehr geehrte Frau ${name}, sehr geehrter Herr ${name},`;
    case Key.lawyerMale:
      return "Sehr geehrter Herr Kollege,";
    case Key.lawyerFemale:
      return "Sehr geehrte Frau Kollegin,";
    case Key.lawFirm:
      return "Sehr geehrte Kolleginnen und Kollegen,";
    case Key.neutral:
      return `Guten Tag ${fullName(person)},`;
    default:
      return "Sehr geehrte Damen und Herren,";
  }
}

export type Gendered = Pick<Address, "salutationKey" | "gender">;

/** The grammatical gender. Unknown for someone addressed neutrally whose record names none. */
export function genderOf(person: Gendered): Gender | undefined {
  if (person.gender) return person.gender;
  switch (person.salutationKey) {
    case Key.mr:
    case Key.lawyerMale:
      return "masculine";
    case Key.mrAndMs:
    case Key.spouses:
      return "plural";
    case Key.neutral:
      return undefined;
    default:
      return "feminine";
  }
}
