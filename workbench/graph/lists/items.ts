import type { ListItem } from "@microsoft/microsoft-graph-types";
import * as z from "zod/mini";
import type { Right } from "../access";
import { created, NO_CONTENT, ok, readBody, type Call, type Reply, type Route } from "../call";
import { deltaReply } from "../delta";
import { checkIfMatch, invalid, notFound } from "../errors";
import { pageReply, pageSize, pageStart, PAGING, selector } from "../query";
import type { ListState } from "../tenant";
import { identityOf } from "../users";
import { addRows, changeRow, fieldsOf } from "./fields";
import { filterRows } from "./filter";
import { LIST, openList, webUrlOf, type OpenList } from "./lists";
import type { Row } from "./rows";

const ITEM = `${LIST}/items/(\\d+)`;
const SHAPING = ["$select", "$expand"];
const PROPERTIES = [
  "id",
  "eTag",
  "createdDateTime",
  "lastModifiedDateTime",
  "createdBy",
  "lastModifiedBy",
  "webUrl",
  "parentReference",
  "contentType",
  "fields",
  "deleted",
];
const CONTENT_TYPE = { id: "0x01", name: "Item" };

const fieldsSchema = z.record(z.string(), z.unknown());
const itemSchema = z.strictObject({ fields: fieldsSchema });

export const listItemRoutes: Route[] = [
  { method: "GET", path: `${LIST}/items`, options: [...SHAPING, ...PAGING, "$filter"], answer: getItems },
  { method: "POST", path: `${LIST}/items`, answer: postItem },
  { method: "GET", path: `${LIST}/items/delta`, options: [...SHAPING, "$top", "token"], answer: getDelta },
  { method: "GET", path: ITEM, options: SHAPING, answer: getItem },
  { method: "PATCH", path: `${ITEM}/fields`, answer: patchFields },
  { method: "DELETE", path: ITEM, answer: deleteItem },
];

function openRows(call: Call, siteId: string, listId: string, needed: Right): OpenList {
  const open = openList(call, siteId, listId, needed);
  return open.list.template === "genericList" ? open : invalid("A library is served through its drive only.");
}

function rowOf({ tenant }: Call, list: ListState, id: string): Row {
  return tenant.rowsOf(list).get(id) ?? notFound("The item");
}

function eTagOf(list: ListState, { id, version }: Row): string {
  return `"${list.id.slice(0, 24)}${id.padStart(12, "0")},${version}"`;
}

function fieldsExpander(list: ListState, expand: string | null): ((row: Row) => object) | undefined {
  if (expand === null) return undefined;
  const match =
    /^fields(?:\(\$?select=([^()]*)\))?$/.exec(expand) ?? invalid(`'${expand}' cannot be expanded.`);
  const select = selector(match[1] ?? null, ["id", ...list.columns.map(({ name }) => name)]);
  return (row) => select({ "@odata.etag": eTagOf(list, row), ...fieldsOf(row) });
}

function presenter(open: OpenList, query: URLSearchParams, withFields = true): (row: Row) => object {
  const { site, list } = open;
  const select = selector(query.get("$select"), PROPERTIES, ["fields"]);
  const expand = fieldsExpander(list, query.get("$expand"));
  const common: ListItem = { parentReference: { siteId: site.id }, contentType: CONTENT_TYPE };
  return (row) => {
    if (row.deleted) return { id: row.id, ...common, deleted: { state: "deleted" } };
    const item: ListItem = {
      id: row.id,
      eTag: eTagOf(list, row),
      createdDateTime: row.created,
      lastModifiedDateTime: row.modified,
      createdBy: identityOf(row.author),
      lastModifiedBy: identityOf(row.editor),
      webUrl: `${webUrlOf(open)}/${row.id}_.000`,
      ...common,
      fields: withFields ? expand?.(row) : undefined,
    };
    return select({ "@odata.etag": item.eTag, ...item });
  };
}

function getItems(call: Call, siteId: string, listId: string): Reply {
  const open = openRows(call, siteId, listId, "read");
  const query = call.url.searchParams;
  const [present, size, start] = [presenter(open, query), pageSize(call, query), pageStart(call)];
  const filter = query.get("$filter");
  const rows =
    filter === null
      ? call.tenant.rowsOf(open.list).after(start)
      : filterRows(call, open.list, filter).filter(({ id }) => Number(id) > start);
  const page: Row[] = [];
  for (const row of rows) {
    if (page.length === size) return pageReply(call, page.map(present), Number(page.at(-1)?.id));
    page.push(row);
  }
  return pageReply(call, page.map(present), undefined);
}

function getDelta(call: Call, siteId: string, listId: string): Reply {
  const open = openRows(call, siteId, listId, "read");
  return deltaReply(call, {
    feed: call.tenant.rowsOf(open.list).feed,
    visible: () => true,
    presenter: (query) => presenter(open, query, call.tenant.behaviours.deltaHasFields),
  });
}

function getItem(call: Call, siteId: string, listId: string, id: string): Reply {
  const open = openRows(call, siteId, listId, "read");
  return ok(presenter(open, call.url.searchParams)(rowOf(call, open.list, id)));
}

function postItem(call: Call, siteId: string, listId: string): Reply {
  const open = openRows(call, siteId, listId, "write");
  const [row] = addRows(call.tenant, open.list, [readBody(call, itemSchema).fields], call.caller.user);
  return created(presenter(open, new URLSearchParams({ $expand: "fields" }))(row as Row));
}

function patchFields(call: Call, siteId: string, listId: string, id: string): Reply {
  const { list } = openRows(call, siteId, listId, "write");
  const old = rowOf(call, list, id);
  checkIfMatch(call.headers.get("If-Match"), [eTagOf(list, old)]);
  const row = changeRow(call.tenant, list, old, readBody(call, fieldsSchema), call.caller.user);
  const eTag = call.tenant.behaviours.patchReturnsETag ? eTagOf(list, row) : undefined;
  return ok({ "@odata.etag": eTag, ...fieldsOf(row) });
}

function deleteItem(call: Call, siteId: string, listId: string, id: string): Reply {
  const { list } = openRows(call, siteId, listId, "write");
  const row = rowOf(call, list, id);
  checkIfMatch(call.headers.get("If-Match"), [eTagOf(list, row)]);
  call.tenant.rowsOf(list).put([{ ...row, values: {}, deleted: true }]);
  return NO_CONTENT;
}
