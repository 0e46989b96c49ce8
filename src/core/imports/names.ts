// The name of an entry, and the salutation key that goes with it.
import { SalutationKey as Key, type Address, type Named } from "../addresses/address";
import { fold, joinFilled } from "../text/fold";
import type { EntryReader } from "./entry";

/** Folded. The longer forms come first. */
const FORMS: [RegExp, Named["salutationKey"]][] = [
  [/^(herrn? (und|u\.|&) frau|frau (und|u\.|&) herrn?|mr\.? (and|&) mrs\.?)$/, Key.mrAndMs],
  [/^((herrn? )?rechtsanwalt|ra)$/, Key.lawyerMale],
  [/^((frau )?rechtsanwaeltin|rain)$/, Key.lawyerFemale],
  [/^(herrn?|hr\.?|mr\.?)$/, Key.mr],
  [/^(frau|fr\.?|mrs\.?|ms\.?|miss)$/, Key.ms],
  [/^(firma|fa\.?|company)$/, Key.company],
  [/^((rechtsanwalts)?kanzlei|rechtsanwaelte)$/, Key.lawFirm],
  [/^eheleute$/, Key.spouses],
  [/^(neutral|geschlechtsneutral|divers|mx\.?)$/, Key.neutral],
  [/^(sonstige|andere)$/, Key.other],
  [/^eigene( anrede)?$/, Key.own],
];
const PERSONS: number[] = [Key.mr, Key.ms, Key.lawyerMale, Key.lawyerFemale, Key.neutral];
const ORGANISATION =
  /\b(g?GmbH|mbH|AG|KG|KGaA|OHG|GbR|UG|SE|eG|PartG|Partner|Ltd|Inc|Stadt)\b|\be\. ?[KV]\.|&| und |gericht|kanzlei|anwält|versicherung|verein|\Bamt\b/i;
const DEGREES = /^(?:(?:Prof|Dr|Dipl)\.(?:-\S+)? )+/;

function keyOf(form: string): Named["salutationKey"] | undefined {
  if (/^\d+$/.test(form)) return Object.values(Key).find((key) => key === Number(form));
  const folded = fold(form);
  return FORMS.find(([pattern]) => pattern.test(folded))?.[1];
}

/** Outlook and vCards have one field for "Frau Dr.". */
function readForm(reader: EntryReader): { key?: Named["salutationKey"]; title: string } {
  const [form, title] = [reader.line("form"), reader.line("title")];
  const words = joinFilled([form, title]).split(" ");
  for (let length = form || title ? Math.min(3, words.length) : 0; length > 0; length--) {
    const key = keyOf(words.slice(0, length).join(" "));
    if (key !== undefined) return { key, title: words.slice(length).join(" ") };
  }
  if (!form || DEGREES.test(`${form} `)) return { title: words.join(" ") };
  reader.reject("unknown-salutation", "Anrede", form, "ist unbekannt");
  return { title };
}

/** "Müller, Anna" is always split. "Anna Müller" could be "Bäckerei Müller", unless it is known to be a person. */
function splitName(name: string, isPerson: boolean): { title?: string; firstName: string; lastName: string } {
  const title = DEGREES.exec(name)?.[0] ?? "";
  const bare = name.slice(title.length);
  const parts =
    /^(?<lastName>[^,]+), (?<firstName>[^,]+)$/.exec(bare) ??
    (isPerson || title ? /^(?<firstName>.+?) (?<lastName>(?:\p{Ll}+ )*\S+)$/u.exec(bare) : null);
  const { firstName, lastName } = parts?.groups ?? {};
  if (!firstName || !lastName || ORGANISATION.test(name)) return { firstName: "", lastName: name };
  return { title: title.trim(), firstName, lastName };
}

/** Nothing if the entry has nothing by which it could be found. */
export function readName(reader: EntryReader): (Named & Pick<Address, "supplement">) | undefined {
  const { key, title } = readForm(reader);
  const [company, fullName] = [reader.line("company"), reader.line("fullName")];
  const isPerson = PERSONS.includes(key ?? -1) || reader.line("kind") === "individual";
  let name: ReturnType<typeof splitName> = {
    firstName: reader.line("firstName"),
    lastName: reader.line("lastName"),
  };
  if (!name.lastName && !name.firstName && fullName !== company)
    name = key === Key.company ? { ...name, lastName: fullName } : splitName(fullName, isPerson);
  if (!name.lastName && !name.firstName) name.lastName = company;
  if (!name.lastName) {
    name = { firstName: "", lastName: name.firstName || (reader.list("emails")[0] ?? "") };
    if (!/\p{L}/u.test(name.lastName)) return undefined;
    reader.warn("name-missing", `Der Nachname fehlt. An seiner Stelle steht „${name.lastName}“.`);
  }
  const isCompany = name.lastName === company && !name.firstName;
  reader.keep("Namenszusatz", reader.line("suffix"));
  return {
    ...name,
    salutationKey: key ?? (isCompany ? Key.company : name.firstName ? Key.neutral : Key.other),
    title: joinFilled([title, name.title]),
    callName: reader.line("callName"),
    nobility: reader.line("nobility"),
    supplement: joinFilled([!isCompany && company, reader.line("supplement", ", ")], ", "),
  };
}
