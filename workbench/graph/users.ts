import { createHash } from "node:crypto";
import type { IdentitySet, User } from "@microsoft/microsoft-graph-types";

/** The user name that stands for a token from client credentials. */
export const APP = "app";
const OWNERS = [APP, "lehmann@stern.example", "stern@stern.example"];

export interface Caller {
  user: string;
  scopes: string[];
}

export function isOwner(user: string): boolean {
  return OWNERS.includes(user);
}

/** The same name gives the same id after a restart. */
export function guidOf(name: string): string {
  const hex = createHash("sha256").update(name).digest("hex");
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, "$1-$2-$3-$4-$5");
}

export function profileOf(user: string): User {
  const words = user.replace(/@.*/, "").split(/[._]/);
  const displayName = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(" ");
  return { id: guidOf(user), displayName, mail: user, userPrincipalName: user };
}

export function identityOf(user: string): IdentitySet {
  const { id, displayName } = profileOf(user);
  if (user === APP) return { application: { id, displayName } };
  // SharePoint adds `email`, which the published type lacks.
  const identity = { id, displayName, email: user };
  return { user: identity };
}
