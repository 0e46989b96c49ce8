import { genderOf, type Gendered } from "../addresses/names";

/** A group of women has its own nouns ("Klägerinnen"); every other group takes the masculine plural. */
export type Form = "masculine" | "feminine" | "plural" | "femininePlural";
/** Nominative, genitive, dative, accusative. */
export type Case = 1 | 2 | 3 | 4;

/** Each form's four cases, separated by commas. */
type Paradigm = Record<Form, string>;

function paradigm(masculine: string, feminine: string, plural: string, femininePlural = plural): Paradigm {
  return { masculine, feminine, plural, femininePlural };
}

const noun = (masculine: string, plural: string): Paradigm =>
  paradigm(masculine, "in,in,in,in", plural, "innen,innen,innen,innen");

const ARTICLE = paradigm("der,des,dem,den", "die,der,der,die", "die,der,den,die");
const PRONOUN = paradigm("er,seiner,ihm,ihn", "sie,ihrer,ihr,sie", "sie,ihrer,ihnen,sie");
const POSSESSIVE = paradigm(",es,em,en", "e,er,er,e", "e,er,en,e");
const DEMONSTRATIVE = { ...POSSESSIVE, masculine: "er,es,em,en" };
const LAWYER = paradigm(
  "alt,alts,alt,alt",
  "ältin,ältin,ältin,ältin",
  "älte,älte,älten,älte",
  "ältinnen,ältinnen,ältinnen,ältinnen",
);

const WEAK = noun("e,en,en,en", "en,en,en,en");
// These look like participles but have a feminine of their own: die Beamtin, die Kundin.
const WEAK_STEM = "(kolleg|zeug|beamt|kund|erb|gatt|expert|bürg)";

/** The first stem that fits wins. `replaces` counts the letters at its end that the ending rewrites. */
const NOUNS: { stem: RegExp; endings: Paradigm; replaces?: number; participle?: true }[] = [
  { stem: /anwalt$/, endings: LAWYER, replaces: 3 },
  { stem: /anw$/, endings: LAWYER },
  { stem: new RegExp(`${WEAK_STEM}$`), endings: WEAK },
  { stem: new RegExp(`${WEAK_STEM}e$`), endings: WEAK, replaces: 1 },
  { stem: /(ant|ent|ist)$/, endings: noun(",en,en,en", "en,en,en,en") },
  { stem: /er$/, endings: noun(",s,,", ",,n,") },
  // Participles and adjectives, as they are declined after an article: Beklagte, Vorsitzende, Betroffene.
  { stem: /(te|nde|ene|ige)$/, endings: paradigm(",n,n,n", ",n,n,", "n,n,n,n"), participle: true },
  { stem: /(agt|igt)$/, endings: paradigm("e,en,en,en", "e,en,en,e", "en,en,en,en"), participle: true },
];

function pick(endings: Paradigm, form: Form, grammaticalCase: Case): string {
  return endings[form].split(",")[grammaticalCase - 1] ?? "";
}

/** Unknown for nobody, and for one person whose gender the record leaves open. */
export function formOf(people: Gendered[]): Form | undefined {
  const genders = people.map(genderOf);
  // The article agrees with the noun, and no noun for a party is neuter: das Land is "der Beklagte".
  if (genders.length <= 1) return genders[0] === "neuter" ? "masculine" : genders[0];
  return genders.every((gender) => gender === "feminine") ? "femininePlural" : "plural";
}

export function article(form: Form, grammaticalCase: Case): string {
  return pick(ARTICLE, form, grammaticalCase);
}

export function personalPronoun(form: Form, grammaticalCase: Case): string {
  return pick(PRONOUN, form, grammaticalCase);
}

/** "unser Mandant" has no ending where "dieser Mandant" has one. */
export function pronounEnding(stem: string, form: Form, grammaticalCase: Case): string {
  return pick(/^(dies|jen|jed|welch)$/i.test(stem) ? DEMONSTRATIVE : POSSESSIVE, form, grammaticalCase);
}

function nounKind(stem: string): (typeof NOUNS)[number] | undefined {
  return NOUNS.find((candidate) => candidate.stem.test(stem.toLowerCase()));
}

/** Whether the noun is declined like an adjective: der Beklagte, ein Beklagter. */
export function isParticiple(stem: string): boolean {
  return nounKind(stem)?.participle ?? false;
}

/** Nothing for a stem that we cannot decline. */
export function nounEnding(
  stem: string,
  form: Form,
  grammaticalCase: Case,
): { replaces: number; ending: string } | undefined {
  const kind = nounKind(stem);
  return kind && { replaces: kind.replaces ?? 0, ending: pick(kind.endings, form, grammaticalCase) };
}
