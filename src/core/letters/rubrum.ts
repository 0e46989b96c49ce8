import { SalutationKey, type Address } from "../addresses/address";
import { addressedName, fullName } from "../addresses/names";
import { placeParts } from "../addresses/postal";
import { paragraphXml, plainDocx } from "../docx/blank";
import type { FillContext } from "../fields/context";
import { formOf, nounEnding } from "../fields/declension";
import { partyName, representation, serviceAddress, type PhraseCase } from "../fields/party-phrases";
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
const LAWSUIT = /kläger|klagende|beklagte/i;
const APPLICATION = /^(antrags|beschwerde|gläubiger|schuldner)/i;
const ACCUSED = /^(angeklagte|angeschuldigte|beschuldigte)/i;
const GAP: Line = { content: [] };

/** The role of the other side, where `role` is one that we know. */
function opposite(role: string): string {
  if (role.includes(" und ")) {
    const roles = role.split(" und ").map(opposite);
    return roles.includes("") ? "" : roles.join(" und ");
  }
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

function partyLine(address: Address, grammaticalCase: PhraseCase, { settings }: FillContext): Inline[] {
  // A judgment is enforced against the name in the papers, so all given names stand here.
  const name = partyName({ ...address, callName: "" }, grammaticalCase);
  const represented = settings.rubrumRepresentation && representation(address);
  const text = joinFilled([name, represented, ...serviceAddress(address)], ", ");
  return address.city ? [text] : [text, ", ", { stop: `Anschrift: ${fullName(address)}` }];
}

function counselLine({ counsel, role }: Side): Line[] {
  if (counsel.length === 0) return [];
  const stem = ACCUSED.test(role)
    ? "Verteidiger"
    : APPLICATION.test(role)
      ? "Verfahrensbevollmächtigte"
      : "Prozessbevollmächtigte";
  const named = counsel.map((address) =>
    [addressedName(address).replace(/^(Herrn|Frau) /, ""), ...placeParts(address)].join(", "),
  );
  // A firm is several lawyers, though its name is feminine.
  const label = counsel.some(({ salutationKey }) => salutationKey === SalutationKey.lawFirm)
    ? stem
    : declineRole(stem, counsel);
  return [GAP, { content: [`${label}: ${named.join("; ")},`] }];
}

function sideLines(side: Side, grammaticalCase: PhraseCase, context: FillContext): Line[] {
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
    ...counselLine(side),
  ];
}

function courtLines(file: MatterFile): Line[] {
  const court = currentCourt(file);
  const reference: Inline = court?.party.reference || { stop: "Aktenzeichen des Gerichts" };
  return court ? [GAP, { content: [`${fullName(court.address)}, Az. `, reference] }] : [];
}

function partyLines([ours, theirs]: [Side, Side], context: FillContext): Line[] {
  const heading = (text: string): Line[] => [{ content: [text], align: "center", bold: true }, GAP];
  if (ACCUSED.test(ours.role))
    return [...heading("In der Strafsache"), ...heading("gegen"), ...sideLines(ours, 4, context)];
  // Of several roles ("Beklagte und Berufungsklägerin"), the first decides the order.
  const [first, second] = ANSWERING.test(ours.role.replace(/ .*/, "")) ? [theirs, ours] : [ours, theirs];
  return [
    ...heading(LAWSUIT.test(first.role) ? "In dem Rechtsstreit" : "In dem Verfahren"),
    ...sideLines(first, 2, context),
    GAP,
    ...heading("gegen"),
    ...sideLines(second, 4, context),
  ];
}

/** @param ourRole overrides the matter's procedural roles */
export function rubrum(file: MatterFile, context: FillContext, ourRole?: string): Passage {
  const { ours, theirs } = ourRole ? { ours: ourRole, theirs: opposite(ourRole) } : recordedRoles(file);
  const sides: [Side, Side] = [
    { parties: inRole(file, "M"), role: ours, counsel: context.ownAddress ? [context.ownAddress] : [] },
    { parties: inRole(file, "G"), role: theirs, counsel: inRole(file, "GBEV").map(({ address }) => address) },
  ];
  const lines = [...partyLines(sides, context), ...courtLines(file)];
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
