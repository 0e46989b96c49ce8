import type { Staff } from "../firm/staff";
import { matterSchema, type Matter } from "../matters/matter";
import { readMatterNumber } from "../matters/number";
import { newId } from "../record";
import { readAmount } from "../text/amounts";
import { fold } from "../text/fold";
import type { EntryReader } from "./entry";
import { PARTY } from "./fields";
import { plainDigits } from "./postal";
import { OWN_FIELD } from "./table-entries";

/** A matter as it was read. Its `number` counts for nothing until the plan has given it one. */
export interface MatterDraft {
  place: string;
  wanted?: string;
  record: Matter;
}

export interface MatterContext {
  staff: Staff[];
  roles: Map<string, string>;
  addressIds: Map<number, string>;
  openedOn: (reader: EntryReader) => string | undefined;
  archivedOn: (reader: EntryReader) => string | undefined;
  /** An ISO instant. */
  now: string;
}

export function readMatter(reader: EntryReader, context: MatterContext): MatterDraft | undefined {
  const [shortTitle, longTitle] = [reader.line("shortTitle"), reader.text("longTitle")];
  if (!shortTitle && !longTitle && !reader.line("number"))
    return void reader.warn("name-missing", "Aktennummer und Bezeichnung fehlen. Die Zeile wird übergangen.");
  const wanted = readNumber(reader);
  const optional = {
    handlerId: readHandler(reader, context.staff),
    value: readValue(reader),
    openedOn: context.openedOn(reader),
    archivedOn: context.archivedOn(reader),
  };
  const record = matterSchema.parse({
    id: newId(),
    number: wanted ?? "1/00",
    shortTitle,
    longTitle,
    ...Object.fromEntries(Object.entries(optional).filter(([, value]) => value)),
    department: reader.line("department"),
    mark: reader.line("mark"),
    archiveNumber: reader.line("archiveNumber"),
    ownFields: Object.fromEntries(
      suffixes(reader, OWN_FIELD).map((name) => [name, reader.text(OWN_FIELD + name)]),
    ),
    parties: readParties(reader, context),
    notes: reader.all("note").map((text) => ({ id: newId(), at: context.now, by: "Import", text })),
    remark: reader.remark(),
  });
  return { place: reader.entry.place, wanted, record };
}

function suffixes({ entry }: EntryReader, prefix: string): string[] {
  return Object.keys(entry.values).flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []));
}

function readNumber(reader: EntryReader): string | undefined {
  const text = reader.line("number");
  const number = readMatterNumber(text);
  if (!text || (number && /^[1-9]\d{0,7}\/\d\d(-\d{1,8})?$/.test(number))) return number;
  return reader.reject("invalid-number", "Aktennummer", text, "hat nicht die Form 12/26");
}

function readHandler(reader: EntryReader, staff: Staff[]): string | undefined {
  const text = reader.line("handler");
  if (!text) return undefined;
  const wanted = fold(text);
  const exact = staff.filter(({ name, initials, dictationMark, mailbox }) =>
    [name, initials, dictationMark, mailbox].map(fold).includes(wanted),
  );
  const found = exact.length > 0 ? exact : staff.filter(({ name }) => fold(name).endsWith(` ${wanted}`));
  if (found.length === 1) return found[0]?.id;
  const cause = found.length > 1 ? "passt auf mehrere Mitarbeiter" : "ist kein Mitarbeiter";
  return reader.reject("unknown-handler", "Sachbearbeiter", text, cause);
}

function readValue(reader: EntryReader): string | undefined {
  const text = reader.line("value");
  if (!text) return undefined;
  // "5,000" may be five or five thousand, so a third decimal place is never dropped.
  const [, euros, cents = ""] = /^(\d+)(?:\.(\d\d?))?$/.exec(readAmount(text) ?? "") ?? [];
  if (euros) return `${euros}.${cents.padEnd(2, "0")}`;
  return reader.reject(
    "invalid-amount",
    "Gegenstandswert",
    text,
    "ist kein eindeutiger Betrag in Euro und Cent",
  );
}

function readParties(reader: EntryReader, { addressIds, roles }: MatterContext): Matter["parties"] {
  const parties = suffixes(reader, PARTY).flatMap((role) =>
    reader.list(PARTY + role, /[;\n]|(?<=\d),(?= ?\d{3})|(?<=\d), /).flatMap((text) => {
      const number = plainDigits(text);
      const addressId = /^\d+$/.test(number) && addressIds.get(Number(number));
      if (addressId) return { role, addressId, proceduralRole: "", reference: "", subjectLines: [] };
      const label = roles.get(role) ?? role;
      return reader.reject("unknown-party", label, text, "ist keine Nummer einer vorhandenen Adresse") ?? [];
    }),
  );
  const [court, reference] = [parties.find(({ role }) => role === "A"), reader.line("courtReference")];
  if (court) court.reference = reference;
  else reader.keep("Aktenzeichen des Gerichts", reference);
  return parties;
}
