// The fields that a column can go to, and the headings by which it is recognised.
import type { Subject } from "./entry";

/** By field: its label, then the other headings. The keys are stored in saved mappings. */
export type Fields = Record<string, string>;

const ADDRESS: Fields = {
  number: "Nummer|Nr|Adressnummer|Adress-Nr|Adr-Nr|Mandantennummer|Kundennummer|Number|No|Address Number",
  form: "Anrede|Anredeschlüssel|Salutation|Name Prefix|Prefix",
  title: "Titel|Akademischer Grad|Title",
  firstName: "Vornamen|Vorname|Weitere Vornamen|First Name|Middle Name|Given Name|Forename|First",
  callName: "Rufname",
  nobility: "Adelsprädikat|Adelstitel|Vorsatzwort",
  lastName: "Nachname|Familienname|Zuname|Name/Firma|Nachname/Firma|Last Name|Surname|Family Name|Last",
  fullName: "Ganzer Name|Name|Vollständiger Name|Anzeigename|Vor- und Nachname|Full Name|Display Name",
  suffix: "Namenszusatz|Suffix|Name Suffix",
  company: "Firma|Firmenname|Unternehmen|Organisation|Company|Company Name|Organization|Organization Name",
  supplement: "Zusatz|Adresszusatz|Abteilung|c/o|Department|Supplement",
  firstLine: "Erste Anschriftzeile",
  salutation: "Briefanrede",
  postalNotes: "Postvermerke|Postvermerk",
  street:
    "Straße|Str|Straße und Hausnummer|Straße Hausnummer|Straße Hausnr|Straße Nr|Straße und Nr|Anschrift|Adresse|" +
    "Straße geschäftlich|Street|Street Address|Address|Address Line|Business Street|Address 1 - Street",
  houseNumber: "Hausnummer|Hausnr|Hnr|House Number|Street Number",
  postcode:
    "Postleitzahl|PLZ|Postleitzahl geschäftlich|Postcode|Postal Code|ZIP|ZIP Code|ZIP/Postal Code|" +
    "Business Postal Code|Address 1 - Postal Code",
  city: "Ort|Stadt|Wohnort|Gemeinde|Sitz|Ort geschäftlich|City|Town|Business City|Address 1 - City",
  town: "PLZ und Ort|PLZ Ort",
  poBox: "Postfach|Postfach geschäftlich|PO Box|Business Address PO Box",
  poBoxPostcode: "Postleitzahl des Postfachs|PLZ Postfach|Postfach-PLZ|PLZ des Postfachs",
  country:
    "Land|Staat|Ländercode|LKZ|Land/Region|Land/Region geschäftlich|Land geschäftlich|Country|Country Code|" +
    "Country/Region|Business Country/Region|Business Country|Address 1 - Country",
  homeStreet: "Straße privat|Home Street",
  homePostcode: "Postleitzahl privat|PLZ privat|Home Postal Code",
  homeCity: "Ort privat|Home City",
  homePoBox: "Postfach privat|Home Address PO Box",
  homeCountry: "Land privat|Land/Region privat|Home Country/Region|Home Country",
  otherStreet: "Weitere Straße|Other Street",
  otherPostcode: "Weitere Postleitzahl|Other Postal Code",
  otherCity: "Weiterer Ort|Other City",
  otherPoBox: "Weiteres Postfach|Other Address PO Box",
  otherCountry: "Weiteres Land|Weiteres/e Land/Region|Other Country/Region|Other Country",
  phone:
    "Telefon|Tel|Tel-Nr|Telefonnummer|Telefonnummern|Festnetz|Telefon geschäftlich|Telefon privat|Telefon Firma|" +
    "Haupttelefon|Weiteres Telefon|Phone|Telephone|Phone Number|Business Phone|Home Phone|Work Phone|" +
    "Company Main Phone|Primary Phone|Other Phone|Phone 1 - Value",
  mobile: "Mobil|Mobiltelefon|Mobilnummer|Mobilfunk|Handy|Handynummer|Mobile|Mobile Phone|Cell|Cell Phone",
  fax: "Fax|Telefax|Faxnummer|Fax geschäftlich|Fax privat|Weiteres Fax|Business Fax|Home Fax|Other Fax",
  emails: "E-Mail|E-Mails|Mail|E-Mail-Adresse|E-Mail-Adressen|Mailadresse|E-mail Address|E-mail 1 - Value",
  web: "Internet|Web|Webseite|Website|Homepage|URL|Web Page",
  category: "Kategorie|Kategorien|Category|Categories",
  iban: "IBAN",
  bic: "BIC|SWIFT",
  bank: "Bank|Kreditinstitut|Bankname",
  birthDate:
    "Geburtsdatum|Geburtstag|Geb|Geb-Datum|Geb-Dat|Geboren|Geboren am|Geb am|Birthday|Birth Date|Date of Birth|DOB",
  birthPlace: "Geburtsort|Birthplace|Place of Birth",
  nationality: "Staatsangehörigkeit|Nationalität|Nationality",
  registerNumber: "Registernummer|Handelsregister|Register Number",
  legalForm: "Rechtsform|Legal Form",
  profession: "Beruf|Position|Profession|Occupation|Job Title",
  policyNumber: "Versicherungsnummer|Versicherungsscheinnummer|Policy Number",
  deductsVat: "Vorsteuerabzug",
  mark1: "Kennzeichen 1|Kennzeichen",
  mark2: "Kennzeichen 2",
  land: "Bundesland",
  district:
    "Gerichtsbezirk|Bezirk PLZ|PLZ-Bereich|PLZ-Bereiche|Postleitzahlen|Postleitzahlenbereich|Postcode Ranges",
  remark: "Bemerkung|Bemerkungen|Remark|Remarks",
  note: "Notiz|Notizen|Anmerkung|Anmerkungen|Kommentar|Hinweis|Note|Notes|Comment|Comments",
};

const COURT: Fields = {
  lastName: "Gericht|Name|Bezeichnung|Gerichtsname|Behörde|Nachname|Court|Court Name",
  ...only(ADDRESS, "number supplement street houseNumber postcode city town poBox poBoxPostcode"),
  ...only(ADDRESS, "phone fax emails web category iban bic bank remark note"),
  land: "Bundesland|Land|State",
  district: `${ADDRESS.district}|Bezirk|Zuständigkeit|Zuständig für|District`,
  districtFrom: "PLZ von|von PLZ|von|Postleitzahl von|Postcode From|From",
  districtTo: "PLZ bis|bis PLZ|bis|Postleitzahl bis|Postcode To|To",
};

/** A party's field is this and its role. */
export const PARTY = "party:";

const MATTER: Fields = {
  number: "Aktennummer|Akte|Akten-Nr|Aktenzeichen|Az|Nummer|Nr|Unser Zeichen|Number|No|Matter|Matter Number",
  shortTitle: "Kurzbezeichnung|Kurzrubrum|Rubrum|Bezeichnung|Aktenbezeichnung|Sache|Titel|Title|Short Title",
  longTitle: "Langbezeichnung|Langrubrum|wegen|Betreff|Gegenstand|Long Title|Subject",
  handler: "Sachbearbeiter|Sachbearbeiterin|SB|Bearbeiter|Anwalt|Handler|Lawyer",
  department: "Referat|Dezernat|Abteilung|Rechtsgebiet|Department",
  mark: "Aktenkennzeichen|Kennzeichen|Mark",
  value: "Gegenstandswert|Streitwert|Wert|Value",
  openedOn:
    "Auftragsdatum|Auftrag vom|Anlagedatum|Angelegt|Angelegt am|Mandatsbeginn|Datum|Opened|Opened On|Date",
  archivedOn: "Ablagedatum|Abgelegt|Abgelegt am|Archiviert am|Archived|Archived On",
  archiveNumber: "Ablagenummer|Archivnummer|Archive Number",
  remark: ADDRESS.remark!,
  note: ADDRESS.note!,
  courtReference: "Aktenzeichen des Gerichts|Gerichtsaktenzeichen|Gerichts-Az|Az Gericht|Court Reference",
  ownField: "Eigenes Feld",
};

const PARTY_HEADINGS: Fields = {
  M: "Mandantin|Mandanten|Auftraggeber|Client",
  G: "Gegnerin|Opponent",
  GBEV: "Gegenanwalt|Gegnervertreter",
  A: "Gericht|Court",
  RSV: "Rechtsschutz|Insurer",
};

/** These take any number of columns: "Telefon 2", "Weitere Vornamen". */
export const REPEATABLE =
  /^(firstName|supplement|postalNotes|(home|other)?street|phone|mobile|fax|emails|iban|bic|bank|profession|district|remark|note|party:.*)$/i;

function only(fields: Fields, keys: string): Fields {
  return Object.fromEntries(keys.split(" ").map((key) => [key, fields[key]!]));
}

function partyFields(roles: Map<string, string>): Fields {
  const endings = ["", " Nr", " Nummer", "nummer", " Adressnummer", " Adress-Nr", " No"];
  return Object.fromEntries(
    [...roles].map(([role, label]) => {
      const names = [label, role, ...(PARTY_HEADINGS[role]?.split("|") ?? [])];
      const headings = names.flatMap((name) => [...endings.map((end) => name + end), `Adressnummer ${name}`]);
      return [PARTY + role, [`${label} (Adressnummer)`, ...headings].join("|")];
    }),
  );
}

/** @param roles each role's code with its name */
export function fieldsOf(subject: Subject, roles: Map<string, string>): Fields {
  if (subject === "matters") return { ...MATTER, ...partyFields(roles) };
  return subject === "courts" ? COURT : ADDRESS;
}

export function labelOf(fields: Fields, field: string): string {
  return fields[field]?.split("|")[0] ?? field;
}
