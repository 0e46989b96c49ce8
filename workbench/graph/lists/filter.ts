import type { Call } from "../call";
import { GraphError, invalid } from "../errors";
import type { Column, ListState } from "../tenant";
import { columnNamed } from "./columns";
import { keyOf, type Row, type Rows } from "./rows";

/** SharePoint's list view threshold. */
const THRESHOLD = 5000;
const CLAUSE = /fields\/(\w+) (eq|ge|gt|le|lt) (?:'((?:[^']|'')*)'|(-?\d+(?:\.\d+)?))(?: and (?=.)|$)/gy;
const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/;

const OPERATORS = {
  eq: (difference: number): boolean => difference === 0,
  ge: (difference: number): boolean => difference >= 0,
  gt: (difference: number): boolean => difference > 0,
  le: (difference: number): boolean => difference <= 0,
  lt: (difference: number): boolean => difference < 0,
};

interface Clause {
  column: Column;
  operator: keyof typeof OPERATORS;
  operand: string | number;
}

/** The matching rows, by ascending id. */
export function filterRows({ tenant }: Call, list: ListState, filter: string): Row[] {
  const [first, ...others] = parse(list, filter);
  const candidates = lookUp(tenant.rowsOf(list), first ?? invalid("The filter is empty."));
  if (candidates.length > THRESHOLD) {
    const status = tenant.behaviours.broadFilterStatus;
    const code = status === 429 ? "activityLimitReached" : "notSupported";
    throw new GraphError(status, code, "The first clause matches more rows than the list view threshold.");
  }
  return others.reduce((rows, clause) => rows.filter(testOf(clause)), candidates);
}

function parse(list: ListState, filter: string): Clause[] {
  const matches = [...filter.matchAll(CLAUSE)];
  if (matches.map(([clause]) => clause).join("") !== filter)
    invalid(`The filter is not understood: ${filter}`);
  return matches.map(([, name = "", operator, text, digits]) => {
    const column = columnNamed(list, name);
    if (!column.indexed) invalid(`The column '${name}' is not indexed, so it cannot be filtered on.`);
    const operand = text?.replaceAll("''", "'") ?? Number(digits);
    return { column, operator: operator as Clause["operator"], operand };
  });
}

function lookUp(rows: Rows, clause: Clause): Row[] {
  const { column, operator, operand } = clause;
  const test = testOf(clause);
  if (!column.enforceUniqueValues || operator !== "eq") return rows.feed.living().filter(test);
  const row = rows.holderOf(column.name, operand);
  return row ? [row] : [];
}

function testOf({ column, operator, operand }: Clause): (row: Row) => boolean {
  const { name } = column;
  const holds = OPERATORS[operator];
  if (typeof operand === "number") {
    if (column.number || column.boolean) return (row) => holds(Number(row.values[name]) - operand);
  } else if (column.dateTime && INSTANT.test(operand)) {
    const time = Date.parse(operand);
    return (row) => holds(Date.parse(name === "Created" ? row.created : row.modified) - time);
  } else if (column.text && operator === "eq") {
    const key = keyOf(operand);
    return (row) => keyOf(row.values[name] ?? "") === key;
  }
  return invalid(`The column '${name}' cannot be compared with '${operator} ${operand}'.`);
}
