// A matter as its form holds it, and the way back to a record.
import type { Temporal } from "temporal-polyfill";
import { formatValue } from "../fields/formats";
import { describeValue } from "../records/labels";
import { isSame } from "../records/merge";
import { readAmount } from "../text/amounts";
import { readDate } from "../text/dates";
import { fold } from "../text/fold";
import { plainText } from "../text/inline";
import type { Matter } from "./matter";
import { readMatterNumber } from "./number";

const PLAIN_FIELDS = ["shortTitle", "longTitle", "department", "mark", "archiveNumber", "remark"] as const;
const DATE_FIELDS = ["openedOn", "archivedOn"] as const;
export type DraftField =
  (typeof PLAIN_FIELDS | typeof DATE_FIELDS)[number] | "number" | "handlerId" | "value";

export type OwnField = [name: string, value: string];
export type MatterDraft = Record<DraftField, string> & { ownFields: OwnField[] };
export type DraftProblems = Partial<Record<keyof MatterDraft, string>>;

/** A matter that has no number yet. A sub-matter starts out like its `parent`. */
export function blankMatter(id: string, today: Temporal.PlainDate, parent?: Matter): Matter {
  const { shortTitle = "", longTitle = "", department = "", mark = "", handlerId } = parent ?? {};
  return {
    ...{ id, format: 1, number: "", shortTitle, longTitle, department, mark, handlerId },
    ...{ openedOn: today.toString(), archiveNumber: "", remark: "", ownFields: {}, parties: [], notes: [] },
  };
}

export function draftOf(matter: Matter): MatterDraft {
  const { number, shortTitle, longTitle, department, mark, archiveNumber, remark, value } = matter;
  return {
    ...{ number, shortTitle, longTitle, department, mark, archiveNumber, remark },
    handlerId: matter.handlerId ?? "",
    value: value ? plainText(formatValue({ euros: value }, ["zahl"])) : "",
    openedOn: describeValue(matter.openedOn),
    archivedOn: describeValue(matter.archivedOn),
    ownFields: Object.entries(matter.ownFields),
  };
}

/** Only what was typed is read. Tidying any other field would clash with a colleague's change to it. */
export function readDraft(
  draft: MatterDraft,
  before: Matter,
  today: Temporal.PlainDate,
): { matter: Matter; problems: DraftProblems } {
  const [shown, matter] = [draftOf(before), { ...before }];
  const problems: DraftProblems = {};
  const isTouched = (field: keyof MatterDraft): boolean => !isSame(draft[field], shown[field]);
  const read = (
    field: DraftField,
    reader: (text: string) => string | undefined,
    rule: string,
  ): string | undefined => {
    const text = draft[field].trim();
    const value = text === "" ? undefined : reader(text);
    if (text !== "" && value === undefined) problems[field] = rule;
    return value;
  };

  for (const field of PLAIN_FIELDS.filter(isTouched)) matter[field] = draft[field].trim();
  for (const field of DATE_FIELDS.filter(isTouched))
    matter[field] = read(
      field,
      (text) => readDate(text, today),
      "Bitte geben Sie ein Datum wie 05.03.2026 ein.",
    );
  if (isTouched("handlerId")) matter.handlerId = draft.handlerId || undefined;
  if (isTouched("value"))
    matter.value = read("value", readEuros, "Bitte geben Sie einen Betrag wie 1.250,00 ein.");
  if (isTouched("number"))
    matter.number =
      read("number", readNumber, "Eine Aktennummer sieht aus wie 1/26 oder 1/26-2.") ?? before.number;
  if (isTouched("ownFields")) {
    const fields = tidyOwnFields(draft.ownFields, before.ownFields);
    const problem = ownFieldsProblem(fields);
    if (problem) problems.ownFields = problem;
    matter.ownFields = Object.fromEntries(fields);
  }
  if (matter.shortTitle === "" && (before.number === "" || isTouched("shortTitle")))
    problems.shortTitle = "Bitte geben Sie der Akte eine Bezeichnung, etwa „Müller ./. Schäfer“.";
  return { matter, problems };
}

/** Nine digits are what the key of a row holds. */
function readNumber(text: string): string | undefined {
  return readMatterNumber(text)?.match(/^[1-9]\d{0,8}\/\d\d(-\d{1,9})?$/)?.[0];
}

function readEuros(text: string): string | undefined {
  const [, whole, cents = ""] = /^(\d+)(?:\.(\d{1,2}))?$/.exec(readAmount(text) ?? "") ?? [];
  return whole && `${whole}.${cents.padEnd(2, "0")}`;
}

function tidyOwnFields(fields: OwnField[], before: Matter["ownFields"]): OwnField[] {
  return fields
    .map(([name, value]): OwnField => [
      Object.hasOwn(before, name) ? name : name.trim(),
      before[name] === value ? value : value.trim(),
    ])
    .filter(([name, value]) => name !== "" || value !== "");
}

function ownFieldsProblem(fields: OwnField[]): string | undefined {
  // Placeholders find a field by its folded name.
  const names = fields.map(([name]) => fold(name));
  if (names.includes("")) return "Jedes eigene Feld braucht einen Namen.";
  const repeated = fields.find(([name], at) => names.indexOf(fold(name)) < at);
  return repeated && `Das Feld „${repeated[0]}“ gibt es zweimal.`;
}
