import { SalutationKey, type Address } from "../addresses/address";
import { addressedName, fullName } from "../addresses/names";
import { placeParts } from "../addresses/postal";
import { paragraphXml, plainDocx } from "../docx/blank";
import type { FillContext } from "../fields/context";
import { article, formOf, nounEnding, type Case } from "../fields/declension";
import { currentCourt, inRole, type MatterFile, type MatterParty } from "../matters/participants";
import { asData } from "../templates/context-filler";
import { joinFilled } from "../text/fold";
import type { Inline } from "../text/inline";
import type { Passage } from "./passage";

/** Each kind of proceedings with the side that starts it and the side that answers. */
export const PROCEDURAL_ROLES = [
  ["Kläger", "Beklagter"],
  ["Antragsteller", "Antragsgegner"],
  ["Berufungskläger", "Berufungsbeklagter"],
  ["Revisionskläger", "Revisionsbeklagter"],
  ["Beschwerdeführer", "Beschwerdegegner"],
  ["Gläubiger", "Schuldner"],
] as const;

interface Line {
  content: Inline[];
  align?: "center" | "right";
  bold?: boolean;
}

interface Side {
  parties: MatterParty[];
  role: string;
  counsel: Address[];
}

const ANSWERING = /beklagte|gegner|schuldner/i;
const GAP: Line = { content: [] };

/** The role of the other side, where `role` is one that we know. */
function opposite(role: string): string {
  const pair = PROCEDURAL_ROLES.find((roles) => roles.some((known) => stemOf(known) === stemOf(role)));
  return pair?.find((known) => stemOf(known) !== stemOf(role)) ?? "";
}

/** "Klägerin", "Klägerinnen" and "Kläger" share a stem, and so do "Beklagter" and "Beklagte". */
function stemOf(role: string): string {
  return role.replace(/(?<=er)in(nen)?$/, "").replace(/(?<=(?:ag|ig)te)[rn]$/, "");
}

/** The sides' roles as the matter has them. One side's role implies the other's. */
export function recordedRoles(file: MatterFile): { ours: string; theirs: string } {
  const [ours = "", theirs = ""] = ["M", "G"].map(
    (role) => inRole(file, role).find(({ party }) => party.proceduralRole)?.party.proceduralRole,
  );
  return { ours: ours || opposite(theirs), theirs: theirs || opposite(ours) };
}

/** The role as it stands alone under a party: "Beklagter", "Klägerinnen". Roles that we cannot decline stay. */
function declineRole(role: string, addresses: Address[]): string {
  const form = formOf(addresses);
  const words = role.split(" ").map((word) => {
    const stem = stemOf(word);
    if (!form || !/^\p{Lu}/u.test(word)) return word;
    if (/(ag|ig)te$/.test(stem)) return form === "masculine" ? `${stem}r` : stem;
    return stem.endsWith("er") ? stem + (nounEnding(stem, form, 1)?.ending ?? "") : word;
  });
  return words.join(" ");
}

function representation(address: Address): string {
  const names = address.representatives.map((person) => {
    const form = formOf([person]);
    return person.position && form
      ? `${article(form, 4)} ${person.position} ${fullName(person)}`
      : addressedName(person);
  });
  return names.length > 0 ? `vertreten durch ${names.join(" und ")}` : "";
}

/** "der Frau …" after "In dem Rechtsstreit", "die Schäfer GmbH" after "gegen". */
function partyName(address: Address, grammaticalCase: Case): string {
  const form = formOf([address]);
  if (address.salutationKey === SalutationKey.neutral || !form) return fullName(address);
  const isPerson = address.firstName !== "" && address.salutationKey !== SalutationKey.spouses;
  const name = addressedName(address);
  if (address.gender === "neuter" && grammaticalCase === 4) return `das ${name}`;
  return isPerson && grammaticalCase === 4 ? name : `${article(form, grammaticalCase)} ${name}`;
}

function partyLine(address: Address, grammaticalCase: Case, { settings }: FillContext): Inline[] {
  const represented = settings.rubrumRepresentation && representation(address);
  const text = joinFilled([partyName(address, grammaticalCase), represented, ...placeParts(address)], ", ");
  return address.city ? [text] : [text, ", ", { stop: `Anschrift: ${fullName(address)}` }];
}

function counselLine(counsel: Address[]): Line[] {
  if (counsel.length === 0) return [];
  const label = formOf(counsel) === "masculine" ? "Prozessbevollmächtigter" : "Prozessbevollmächtigte";
  const named = counsel.map((address) =>
    [addressedName(address).replace(/^(Herrn|Frau) /, ""), ...placeParts(address)].join(", "),
  );
  return [GAP, { content: [`${label}: ${named.join("; ")},`] }];
}

function sideLines(side: Side, grammaticalCase: Case, context: FillContext): Line[] {
  const addresses = side.parties.map(({ address }) => address);
  const parties = addresses.map((address, index): Line => ({
    content: [
      addresses.length > 1 ? `${index + 1}. ` : "",
      ...partyLine(address, grammaticalCase, context),
      ",",
    ],
  }));
  const role: Inline = side.role ? declineRole(side.role, addresses) : { stop: "Parteirolle" };
  return [
    ...(parties.length > 0 ? parties : [{ content: [{ stop: "Partei mit Anschrift" }] }]),
    { content: ["– ", role, " –"], align: "right" },
    ...counselLine(side.counsel),
  ];
}

function courtLines(file: MatterFile): Line[] {
  const court = currentCourt(file);
  const reference: Inline = court?.party.reference || { stop: "Aktenzeichen des Gerichts" };
  return court ? [GAP, { content: [`${fullName(court.address)}, Az. `, reference] }] : [];
}

/** @param ourRole overrides the matter's procedural roles */
export function rubrum(file: MatterFile, context: FillContext, ourRole?: string): Passage {
  const { ours, theirs } = ourRole ? { ours: ourRole, theirs: opposite(ourRole) } : recordedRoles(file);
  const sides: [Side, Side] = [
    { parties: inRole(file, "M"), role: ours, counsel: context.ownAddress ? [context.ownAddress] : [] },
    { parties: inRole(file, "G"), role: theirs, counsel: inRole(file, "GBEV").map(({ address }) => address) },
  ];
  // Of several roles ("Beklagte und Berufungsklägerin"), the first decides the order.
  const [first, second] = ANSWERING.test(ours.replace(/ .*/, "")) ? [sides[1], sides[0]] : sides;
  const lines: Line[] = [
    {
      content: [/kläger/i.test(first.role) ? "In dem Rechtsstreit" : "In dem Verfahren"],
      align: "center",
      bold: true,
    },
    GAP,
    ...sideLines(first, 2, context),
    GAP,
    { content: ["gegen"], align: "center", bold: true },
    GAP,
    ...sideLines(second, 4, context),
    ...courtLines(file),
  ];
  const elements = lines.map(({ content, align, bold }) =>
    paragraphXml(
      content.map(asData),
      align && `<w:pPr><w:jc w:val="${align}"/></w:pPr>`,
      bold ? "<w:rPr><w:b/></w:rPr>" : "",
    ),
  );
  const stopMarks = lines
    .flatMap(({ content }) => content)
    .flatMap((inline) =>
      typeof inline === "object" && "stop" in inline ? [{ label: inline.stop, place: "Rubrum" }] : [],
    );
  return { docx: plainDocx(elements), elements, report: { stopMarks, warnings: [] } };
}
