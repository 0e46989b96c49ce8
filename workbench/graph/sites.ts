import type { Permission, Site } from "@microsoft/microsoft-graph-types";
import * as z from "zod/mini";
import { demand, openSite } from "./access";
import { created, decode, ok, readBody, type Call, type Reply, type Route } from "./call";
import { denied, notFound } from "./errors";
import { selected } from "./query";
import { HOST, type SiteState } from "./tenant";

export const SITE = "/sites/([^/:]+)";

const application = z.strictObject({
  id: z.string().check(z.minLength(1)),
  displayName: z.optional(z.string()),
});
const grantSchema = z.strictObject({
  roles: z.array(z.enum(["read", "write", "owner", "fullcontrol"])).check(z.minLength(1)),
  grantedToIdentities: z.tuple([z.strictObject({ application })]),
});

export const siteRoutes: Route[] = [
  { method: "GET", path: `${SITE}:(/[^:]*):?`, options: ["$select"], answer: getByPath },
  {
    method: "GET",
    path: SITE,
    options: ["$select"],
    answer: (call, id) => siteReply(call, openSite(call, id, "read")),
  },
  {
    method: "GET",
    path: `${SITE}/permissions`,
    answer: (call, id) => ok({ value: openForGrants(call, id).grants.map(presentGrant) }),
  },
  { method: "POST", path: `${SITE}/permissions`, answer: addGrant },
];

function getByPath(call: Call, host: string, path: string): Reply {
  const url = `https://${host}${decode(path)}`.toLowerCase().replace(/\/$/, "");
  const site = call.tenant.sites.all().find((candidate) => candidate.url === url) ?? notFound("The site");
  demand(call, site, "read");
  return siteReply(call, site);
}

function siteReply(call: Call, { id, name, url }: SiteState): Reply {
  const site: Site = { id, name, displayName: name, webUrl: url, siteCollection: { hostname: HOST } };
  return ok(selected(call, Object.keys(site))(site));
}

/** No role on the site is enough for this, or an app could raise its own. */
function openForGrants(call: Call, id: string): SiteState {
  if (!call.caller.scopes.includes("Sites.FullControl.All")) denied("This needs Sites.FullControl.All.");
  return openSite(call, id, "control");
}

function addGrant(call: Call, id: string): Reply {
  const site = openForGrants(call, id);
  const { roles, grantedToIdentities } = readBody(call, grantSchema);
  const [{ application }] = grantedToIdentities;
  const grant = { id: Buffer.from(application.id).toString("base64url"), roles, application };
  call.tenant.sites.put([{ ...site, grants: [...site.grants.filter((old) => old.id !== grant.id), grant] }]);
  return created(presentGrant(grant));
}

function presentGrant({ id, roles, application }: SiteState["grants"][number]): Permission {
  return { id, roles, grantedToIdentities: [{ application }], grantedToIdentitiesV2: [{ application }] };
}
