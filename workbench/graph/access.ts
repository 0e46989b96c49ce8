import { decode, type Call } from "./call";
import { denied, notFound } from "./errors";
import type { AppRole, SiteState } from "./tenant";
import { isOwner } from "./users";

/** Each right includes those before it. */
const RIGHTS = ["read", "write", "manage", "control"] as const;
export type Right = (typeof RIGHTS)[number];

const SITE_SCOPES = new Map<string, Right>([
  ["Sites.Read.All", "read"],
  ["Sites.ReadWrite.All", "write"],
  ["Sites.Manage.All", "manage"],
  ["Sites.FullControl.All", "control"],
]);
const DRIVE_SCOPES = new Map<string, Right>([
  ...SITE_SCOPES,
  ["Files.Read.All", "read"],
  ["Files.ReadWrite.All", "write"],
]);
const APP_ROLES: Record<AppRole, Right> = {
  read: "read",
  write: "write",
  owner: "control",
  fullcontrol: "control",
};

export function covers(held: Right | undefined, needed: Right): boolean {
  return held !== undefined && RIGHTS.indexOf(held) >= RIGHTS.indexOf(needed);
}

/** A delegated call may do only what both the app and the user may. There is one app, so every grant is its own. */
export function demand(
  { caller }: Call,
  site: SiteState,
  needed: Right,
  area: "site" | "drive" = "site",
): void {
  const scopes = area === "site" ? SITE_SCOPES : DRIVE_SCOPES;
  const roles = caller.scopes.includes("Sites.Selected") ? site.grants.flatMap((grant) => grant.roles) : [];
  const held = [...caller.scopes.map((scope) => scopes.get(scope)), ...roles.map((role) => APP_ROLES[role])];
  if (!held.some((right) => covers(right, needed))) denied(`The app has no right to ${needed} here.`);
  if (!covers(isOwner(caller.user) ? "control" : "write", needed))
    denied("Only an owner of the site may do this.");
}

export function openSite(call: Call, id: string, needed: Right): SiteState {
  const site = call.tenant.sites.get(decode(id).toLowerCase()) ?? notFound("The site");
  demand(call, site, needed);
  return site;
}
