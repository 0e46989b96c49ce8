import { ok, type Call, type Reply } from "./call";
import { invalid } from "./errors";

const MAX_TOP = 5000;
export const PAGING = ["$top", "$skiptoken"];

export function checkOptions(query: URLSearchParams, known: string[]): void {
  for (const name of query.keys()) {
    if (!known.includes(name)) invalid(`The query option '${name}' is not supported here.`);
    if (query.getAll(name).length > 1) invalid(`The query option '${name}' is repeated.`);
  }
}

export function pageSize({ tenant }: Call, query: URLSearchParams): number {
  const top = query.get("$top");
  if (top === null) return tenant.behaviours.pageSize;
  if (!/^[1-9]\d*$/.test(top) || Number(top) > MAX_TOP) invalid(`$top must be from 1 to ${MAX_TOP}.`);
  return Number(top);
}

/** Applies `$select`. The names are checked at once, so a wrong one fails on an empty collection too. */
export function selector<T extends object>(
  select: string | null,
  known: string[],
  always: string[] = [],
): (value: T) => Partial<T> {
  if (select === null) return (value) => value;
  const wanted = select.split(",").map((text) => {
    const name = known.find((candidate) => candidate.toLowerCase() === text.trim().toLowerCase());
    return name ?? invalid(`There is no property '${text}' to select.`);
  });
  const keeps = (name: string): boolean =>
    name === "@odata.etag" || wanted.includes(name) || always.includes(name);
  return (value) => Object.fromEntries(Object.entries(value).filter(([name]) => keeps(name))) as Partial<T>;
}

export function selected<T extends object>(
  { url }: Call,
  known: string[],
  always?: string[],
): (value: T) => Partial<T> {
  return selector(url.searchParams.get("$select"), known, always);
}

/** The position after which the requested page begins. */
export function pageStart({ url }: Call): number {
  const token = url.searchParams.get("$skiptoken");
  if (token === null) return 0;
  const [, position] = /^after (\d+)$/.exec(Buffer.from(token, "base64url").toString()) ?? [];
  return Number(position ?? invalid("The $skiptoken was not issued here."));
}

export function pageReply({ url }: Call, value: object[], nextStart: number | undefined): Reply {
  if (nextStart === undefined) return ok({ value });
  const kept = url.search
    .slice(1)
    .split("&")
    .filter((option) => option && !/^(\$|%24)skiptoken=/.test(option));
  const token = Buffer.from(`after ${nextStart}`).toString("base64url");
  const query = [...kept, `$skiptoken=${token}`].join("&");
  return ok({ value, "@odata.nextLink": `${url.origin}${url.pathname}?${query}` });
}

/** For collections that only grow at their end. */
export function paged<T extends object>(call: Call, all: T[], known: string[], always?: string[]): Reply {
  const start = pageStart(call);
  const end = start + pageSize(call, call.url.searchParams);
  const value = all.slice(start, end).map(selected<T>(call, known, always));
  return pageReply(call, value, end < all.length ? end : undefined);
}
