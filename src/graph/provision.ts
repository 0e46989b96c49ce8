// Sets up a site. Every step looks first at what is there, so it can be run again after a failure or an update.
import type { ColumnDefinition, Permission } from "@microsoft/microsoft-graph-types";
import type { Staff } from "../core/firm/staff";
import { everything, type Graph } from "./client";
import { tolerating } from "./errors";
import { Library } from "./library";
import { COLUMNS } from "./record-list";
import { findSite, findSiteId, LIBRARY_NAME, LIST_NAME, listIds, type SiteIds } from "./site";

/** Only administrators may write below this folder. */
export const PROTECTED_FOLDER = "Vorlagen";
export const FOLDERS = {
  letterheads: `${PROTECTED_FOLDER}/Briefköpfe`,
  blocks: `${PROTECTED_FOLDER}/Bausteine`,
  snapshots: `${PROTECTED_FOLDER}/Schnappschüsse`,
};

export async function provision(graph: Graph, siteUrl: string, clientId: string): Promise<SiteIds> {
  const site = `/sites/${await findSiteId(graph, siteUrl)}`;
  await admitApp(graph, site, clientId);
  const existing = await listIds(graph, site.slice("/sites/".length));
  for (const [displayName, template] of [
    [LIST_NAME, "genericList"],
    [LIBRARY_NAME, "documentLibrary"],
  ] as const) {
    if (!existing.has(displayName))
      await graph
        .send({ method: "POST", path: `${site}/lists`, body: { displayName, list: { template } } })
        .catch(tolerating(409));
  }
  const ids = await findSite(graph, siteUrl);
  await addColumns(graph, `${site}/lists/${ids.listId}/columns`);
  const library = new Library(graph, ids.driveId);
  for (const folder of [PROTECTED_FOLDER, ...Object.values(FOLDERS)]) await library.folder(folder);
  return ids;
}

/** `Sites.Selected` allows nothing until the app has a role on the site. */
async function admitApp(graph: Graph, site: string, clientId: string): Promise<void> {
  const granted = await everything<Permission>(graph, `${site}/permissions`);
  const apps = granted.flatMap(
    (permission) => permission.grantedToIdentitiesV2 ?? permission.grantedToIdentities ?? [],
  );
  if (apps.some(({ application }) => application?.id === clientId)) return;
  const body = {
    roles: ["write"],
    grantedToIdentities: [{ application: { id: clientId, displayName: "Kanzleistern" } }],
  };
  await graph.send({ method: "POST", path: `${site}/permissions`, body });
}

async function addColumns(graph: Graph, path: string): Promise<void> {
  const existing = await everything<ColumnDefinition>(graph, path);
  for (const [name, column] of Object.entries(COLUMNS)) {
    if (!existing.some((other) => other.name === name))
      await graph.send({ method: "POST", path, body: { name, ...column }, once: true });
  }
  const modified = existing.find(({ name }) => name === "Modified");
  // Without this index a first sync cannot use a snapshot. It is slower then, but right.
  if (modified && !modified.indexed)
    await graph
      .send({ method: "PATCH", path: `${path}/${modified.id}`, body: { indexed: true } })
      .catch(tolerating(400, 403));
}

/** Lets administrators change the templates and firm-wide settings, and the other staff only read them. */
export async function protectTemplates(graph: Graph, { driveId }: SiteIds, staff: Staff[]): Promise<void> {
  const library = new Library(graph, driveId);
  const folder = `${library.drive}/items/${(await library.folder(PROTECTED_FOLDER)).id}`;
  const roles = new Map(
    staff
      .filter(({ mailbox }) => mailbox)
      .map(({ mailbox, administrator }) => [mailbox.toLowerCase(), administrator ? "write" : "read"]),
  );
  // SharePoint does not say which permissions are inherited, and those cannot be deleted. Inviting ends the inheritance.
  await invite(graph, folder, [...roles]);
  let hasRevoked = false;
  for (const permission of await everything<Permission>(graph, `${folder}/permissions`)) {
    const [mail, held] = [mailOf(permission), permission.roles ?? []];
    if (!mail || held.includes("owner") || held.join() === roles.get(mail)) continue;
    await graph.send({ method: "DELETE", path: `${folder}/permissions/${permission.id}` });
    hasRevoked = true;
  }
  // An invitation lowers no right, and a mailbox may be listed under another of its addresses.
  if (hasRevoked) await invite(graph, folder, [...roles]);
}

/** SharePoint adds `email`, which the published type lacks. */
function mailOf({ grantedTo, grantedToV2 }: Permission): string | undefined {
  const user = (grantedToV2 ?? grantedTo)?.user as { email?: string } | undefined;
  return user?.email?.toLowerCase();
}

async function invite(graph: Graph, folder: string, roles: [mail: string, role: string][]): Promise<void> {
  // Writers first: the first invitation takes away all that the folder has inherited.
  for (const role of ["write", "read"]) {
    const recipients = roles.filter(([, wanted]) => wanted === role).map(([email]) => ({ email }));
    const body = {
      recipients,
      roles: [role],
      requireSignIn: true,
      sendInvitation: false,
      retainInheritedPermissions: false,
    };
    if (recipients.length > 0) await graph.send({ method: "POST", path: `${folder}/invite`, body });
  }
}
