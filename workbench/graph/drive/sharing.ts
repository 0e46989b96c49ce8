import type { Permission } from "@microsoft/microsoft-graph-types";
import * as z from "zod/mini";
import { decode, NO_CONTENT, ok, readBody, type Call, type Reply, type Route } from "../call";
import { checkIfMatch, GraphError, invalid, notFound } from "../errors";
import { identityOf, isOwner } from "../users";
import { MEMBERS, type Grant } from "./library";
import { tagsOf } from "./present";
import { ITEM, locateExisting, type Target } from "./target";

const OWNERS_PERMISSION: Permission = {
  id: idOf("owners"),
  roles: ["owner"],
  grantedToV2: { siteGroup: { id: "3", displayName: "Owners" } },
};

const inviteSchema = z.strictObject({
  recipients: z
    .array(z.strictObject({ email: z.string().check(z.regex(/^\S+@\S+$/)) }))
    .check(z.minLength(1)),
  roles: z.tuple([z.enum(["read", "write"])]),
  message: z.optional(z.string().check(z.maxLength(2000))),
  requireSignIn: z.optional(z.boolean()),
  sendInvitation: z.optional(z.boolean()),
  retainInheritedPermissions: z._default(z.boolean(), true),
});

export const sharingRoutes: Route[] = [
  { method: "POST", path: `${ITEM}/invite`, answer: invite },
  { method: "GET", path: `${ITEM}/permissions`, answer: getPermissions },
  { method: "DELETE", path: `${ITEM}/permissions/([^/]+)`, answer: deletePermission },
];

function idOf(grantee: string): string {
  return Buffer.from(grantee).toString("base64url");
}

function present({ to, role }: Grant): Permission {
  const grantedToV2 = to === MEMBERS ? { siteGroup: { id: "5", displayName: "Members" } } : identityOf(to);
  return { id: idOf(to), roles: [role], grantedToV2 };
}

function grantsAt({ drive, item }: Target): Grant[] {
  return drive.library.scopeOf(item).grants ?? [];
}

function invite(call: Call, ...groups: string[]): Reply {
  const target = locateExisting(call, groups, "control");
  const { recipients, roles, requireSignIn, sendInvitation, retainInheritedPermissions } = readBody(
    call,
    inviteSchema,
  );
  if (!requireSignIn && !sendInvitation) invalid("requireSignIn and sendInvitation cannot both be false.");
  // Only the first invitation to an item can drop what it inherits.
  const kept = retainInheritedPermissions || target.item.grants ? grantsAt(target) : [];
  const grants = new Map(kept.map((grant) => [grant.to, grant]));
  const invited = recipients.map(({ email }) => {
    const to = email.toLowerCase();
    // An invitation adds rights and never takes one away.
    const grant: Grant = { to, role: grants.get(to)?.role === "write" ? "write" : roles[0] };
    grants.set(to, grant);
    return grant;
  });
  target.drive.library.setGrants(target.item, [...grants.values()]);
  return ok({ value: invited.map(present) });
}

/** Someone who is not an owner sees only the permissions that apply to her. */
function getPermissions(call: Call, ...groups: string[]): Reply {
  const target = locateExisting(call, groups, "read");
  const { user } = call.caller;
  const grants = grantsAt(target).filter(({ to }) => isOwner(user) || to === user || to === MEMBERS);
  // SharePoint does not say which of them are inherited: `inheritedFrom` is for personal drives.
  return ok({ value: [...(isOwner(user) ? [OWNERS_PERMISSION] : []), ...grants.map(present)] });
}

function deletePermission(call: Call, ...groups: string[]): Reply {
  const target = locateExisting(call, groups, "control");
  const id = decode(groups.at(-1) ?? "");
  if (id === OWNERS_PERMISSION.id) throw new GraphError(403, "notAllowed", "The owners keep their access.");
  const grants = grantsAt(target);
  const rest = grants.filter(({ to }) => idOf(to) !== id);
  if (rest.length === grants.length) notFound("The permission");
  if (!target.item.grants)
    throw new GraphError(403, "notAllowed", "An inherited permission cannot be deleted.");
  checkIfMatch(call.headers.get("If-Match"), tagsOf(target.item));
  target.drive.library.setGrants(target.item, rest);
  return NO_CONTENT;
}
