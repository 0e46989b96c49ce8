// Parties as a sentence names them, with article and case.
import { SalutationKey, type Address, type Person } from "../addresses/address";
import { addressedName, fullName, genderOf } from "../addresses/names";
import { placeParts } from "../addresses/postal";
import { enumerate, joinFilled } from "../text/fold";
import { article, formOf } from "./declension";

const GENITIVE = 2;
const ACCUSATIVE = 4;
export type PhraseCase = typeof GENITIVE | typeof ACCUSATIVE;

/** Only a leading common noun is declined: "des Rudervereins Musterufer", but "des ADAC". */
function inGenitive(name: string): string {
  return name
    .replace(/^\S*(verein|club|klub|betrieb|bezirk|gericht|werk|institut|zentrum|klinikum)(?=\s|$)/i, "$&s")
    .replace(/^\S*(land|verband|bund|kreis|staat|amt)(?=\s|$)/i, "$&es");
}

/** "der Frau …" after "In dem Rechtsstreit"; "Frau …" and "die Schäfer GmbH" after "gegen" or "wir vertreten". */
export function partyName(address: Address, grammaticalCase: PhraseCase): string {
  const { salutationKey, firstName } = address;
  const form = formOf([address]);
  if (salutationKey === SalutationKey.neutral || !form) return fullName(address);
  const name = addressedName(address);
  const isPerson =
    salutationKey !== SalutationKey.spouses && (firstName !== "" || /^(Herrn|Frau) /.test(name));
  if (isPerson && grammaticalCase === ACCUSATIVE) return name;
  if (salutationKey === SalutationKey.mrAndMs) return `des Herrn und der Frau ${fullName(address)}`;
  if (isPerson)
    return `${article(form, grammaticalCase)} ${name.replace(/^Herrn Rechtsanwalt /, "Rechtsanwalts ")}`;

  // "Firma" is feminine, whatever the name after it.
  if (name.startsWith("Firma ")) return `${article("feminine", grammaticalCase)} ${name}`;
  if (genderOf(address) === "neuter" && grammaticalCase === ACCUSATIVE) return `das ${name}`;
  const declined = form === "masculine" && grammaticalCase === GENITIVE ? inGenitive(name) : name;
  return `${article(form, grammaticalCase)} ${declined}`;
}

/** Where a party can be served. Of the supplements, only a "c/o" helps to find the letterbox. */
export function serviceAddress(address: Address): string[] {
  const careOf = /^(c\/o|bei) /i.test(address.supplement) ? [address.supplement] : [];
  return [...careOf, ...placeParts(address)];
}

/** The article follows the office, not its holder: a woman is "den Vorstand" too. */
function officeInAccusative({ position, ...person }: Person): string | undefined {
  if (/^\S*mitglied\b/i.test(position)) return `das ${position}`;
  if (/^\S*(vorstand|vormund)(\s|$)/i.test(position)) return `den ${position}`;
  const form = formOf([person]);
  if (!position || !form) return undefined;
  if (form !== "masculine") return `die ${position}`;
  const declined = position
    .replace(/(?<=(?:nd|igt|lich|isch|erst))er?(?=\s|$)/gi, "en")
    .replace(/(?<=ent|ant|ist)(?=\s|$)/g, "en");
  return `den ${declined}`;
}

/** "vertreten durch den Geschäftsführer Thomas Schäfer", or nothing. */
export function representation({ representatives }: Address): string {
  const names = representatives.map((person) => {
    const office = officeInAccusative(person);
    return office ? `${office} ${fullName(person)}` : addressedName(person);
  });
  return names.length > 0 ? `vertreten durch ${enumerate(names)}` : "";
}

/** Everyone on one side, in the accusative. */
export function sideNames(addresses: Address[]): string {
  return enumerate(addresses.map((address) => partyName(address, ACCUSATIVE)));
}

export function sideWithAddresses(addresses: Address[]): string {
  const parties = addresses.map((address) =>
    joinFilled([partyName(address, ACCUSATIVE), ...serviceAddress(address)], ", "),
  );
  return joinFilled([parties.slice(0, -1).join("; "), parties.at(-1)], ", und ");
}
