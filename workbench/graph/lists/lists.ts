import { randomUUID } from "node:crypto";
import type { Drive, List } from "@microsoft/microsoft-graph-types";
import * as z from "zod/mini";
import { openSite, type Right } from "../access";
import { created, decode, ok, readBody, type Call, type Reply, type Route } from "../call";
import { driveIdOf } from "../drive/target";
import { invalid, nameTaken, notFound } from "../errors";
import { paged, PAGING, selected } from "../query";
import { SITE } from "../sites";
import type { ListState, SiteState } from "../tenant";
import {
  BUILT_IN_COLUMNS,
  checkIndexes,
  COLUMN_PROPERTIES,
  columnChangeSchema,
  columnSchema,
  newColumn,
} from "./columns";
import { checkUnique } from "./fields";

export const LIST = `${SITE}/lists/([^/]+)`;
const PROPERTIES = ["id", "name", "displayName", "description", "createdDateTime", "webUrl", "list"];

const listSchema = z.strictObject({
  displayName: z.string().check(z.regex(/^[^\s.].{0,254}$/)),
  description: z._default(z.string(), ""),
  columns: z._default(z.array(columnSchema), []),
  list: z.optional(
    z.strictObject({
      template: z.optional(z.enum(["genericList", "documentLibrary"])),
      hidden: z.optional(z.boolean()),
    }),
  ),
});

export const listRoutes: Route[] = [
  { method: "GET", path: `${SITE}/lists`, options: ["$select", ...PAGING], answer: getLists },
  { method: "POST", path: `${SITE}/lists`, answer: postList },
  { method: "GET", path: LIST, options: ["$select"], answer: getList },
  { method: "GET", path: `${LIST}/drive`, options: ["$select"], answer: getDrive },
  { method: "GET", path: `${LIST}/columns`, options: ["$select", ...PAGING], answer: getColumns },
  { method: "POST", path: `${LIST}/columns`, answer: postColumn },
  { method: "PATCH", path: `${LIST}/columns/([^/]+)`, answer: patchColumn },
];

export interface OpenList {
  site: SiteState;
  list: ListState;
}

export function openList(call: Call, siteId: string, listId: string, needed: Right): OpenList {
  const site = openSite(call, siteId, needed);
  return { site, list: call.tenant.findList(site, decode(listId)) ?? notFound("The list") };
}

export function webUrlOf({ site, list }: OpenList): string {
  return `${site.url}/${list.template === "genericList" ? "Lists/" : ""}${encodeURIComponent(list.name)}`;
}

function present(open: OpenList): List {
  const { id, name, description, created, template, hidden } = open.list;
  const webUrl = webUrlOf(open);
  return {
    id,
    name,
    displayName: name,
    description,
    createdDateTime: created,
    webUrl,
    list: { template, hidden },
  };
}

function getLists(call: Call, siteId: string): Reply {
  const site = openSite(call, siteId, "read");
  const lists = call.tenant.listsOf(site).map((list) => present({ site, list }));
  return paged(call, lists, PROPERTIES);
}

function getList(call: Call, siteId: string, listId: string): Reply {
  return ok(selected(call, PROPERTIES)(present(openList(call, siteId, listId, "read"))));
}

function postList(call: Call, siteId: string): Reply {
  const site = openSite(call, siteId, "manage");
  const given = readBody(call, listSchema);
  if (call.tenant.findList(site, given.displayName)) nameTaken(given.displayName);
  const list: ListState = {
    id: randomUUID(),
    siteId: site.id,
    name: given.displayName,
    description: given.description,
    template: given.list?.template ?? "genericList",
    hidden: given.list?.hidden ?? false,
    created: call.tenant.timestamp(),
    columns: given.columns.reduce((all, column) => [...all, newColumn(all, column)], BUILT_IN_COLUMNS),
  };
  call.tenant.lists.put([list]);
  return created(present({ site, list }));
}

function getDrive(call: Call, siteId: string, listId: string): Reply {
  const open = openList(call, siteId, listId, "read");
  const { list } = open;
  if (list.template !== "documentLibrary") notFound("A drive of this list");
  const drive: Drive = {
    id: driveIdOf(list),
    name: list.name,
    driveType: "documentLibrary",
    webUrl: webUrlOf(open),
  };
  return ok(selected(call, Object.keys(drive))(drive));
}

function getColumns(call: Call, siteId: string, listId: string): Reply {
  return paged(call, openList(call, siteId, listId, "read").list.columns, COLUMN_PROPERTIES);
}

function postColumn(call: Call, siteId: string, listId: string): Reply {
  const { list } = openList(call, siteId, listId, "manage");
  const column = newColumn(list.columns, readBody(call, columnSchema));
  call.tenant.lists.put([{ ...list, columns: [...list.columns, column] }]);
  return created(column);
}

function patchColumn(call: Call, siteId: string, listId: string, columnId: string): Reply {
  const { tenant } = call;
  const { list } = openList(call, siteId, listId, "manage");
  const old = list.columns.find(({ id }) => id === columnId) ?? notFound("The column");
  const column = { ...old, ...readBody(call, columnChangeSchema) };
  if (old.readOnly && (!tenant.behaviours.canIndexModified || column.required))
    invalid(`The built-in column '${old.name}' cannot be changed.`);
  const changed = { ...list, columns: list.columns.map((other) => (other === old ? column : other)) };
  checkIndexes(changed.columns);
  if (column.enforceUniqueValues) checkUnique(tenant, changed, tenant.rowsOf(list).feed.living());
  tenant.lists.put([changed]);
  return ok(column);
}
