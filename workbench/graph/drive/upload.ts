import type { UploadSession } from "@microsoft/microsoft-graph-types";
import * as z from "zod/mini";
import {
  FILES_PATH,
  NO_CONTENT,
  ok,
  readBody,
  type Call,
  type Incoming,
  type Reply,
  type Route,
} from "../call";
import { checkIfMatch, GraphError, invalid, notFound } from "../errors";
import { findDrive, ITEM, locate, walk } from "./target";
import type { Upload } from "./transfers";
import { CONFLICT, conflictInQuery, conflictSchema, saveFile, settle, tagsAt } from "./write";

const MAX_SIMPLE_UPLOAD = 250 * 2 ** 20;
const RANGE_UNIT = 327_680;
const RANGE_LIMIT = 60 * 2 ** 20;

const sessionSchema = z.strictObject({
  item: z.optional(
    z.strictObject({
      [CONFLICT]: conflictSchema,
      name: z.optional(z.string()),
      fileSize: z.optional(z.int().check(z.positive())),
    }),
  ),
  deferCommit: z._default(z.boolean(), false),
});

export const uploadRoutes: Route[] = [
  { method: "PUT", path: `${ITEM}/content`, options: [CONFLICT], answer: putContent },
  { method: "POST", path: `${ITEM}/createUploadSession`, answer: createSession },
];

function tooLarge(): never {
  throw new GraphError(413, "invalidRequest", "The request is too large.");
}

function putContent(call: Call, ...groups: string[]): Reply {
  const { putHonoursIfMatch, putHonoursConflictBehavior } = call.tenant.behaviours;
  const { user } = call.caller;
  const target = locate(call, groups, "write");
  const asked = conflictInQuery(call) ?? "replace";
  if (call.body.length > MAX_SIMPLE_UPLOAD) tooLarge();
  if (putHonoursIfMatch) checkIfMatch(call.headers.get("If-Match"), tagsAt(target));
  const settled = settle(target, putHonoursConflictBehavior ? asked : "replace", "file", user);
  return saveFile(call, settled, user, call.body);
}

function createSession(call: Call, ...groups: string[]): Reply {
  const { tenant, url, headers, caller } = call;
  const target = locate(call, groups, "write");
  const { drive, item, missing } = target;
  const { item: given = {}, deferCommit } = readBody(call, sessionSchema);
  if (given.name !== undefined && given.name.toLowerCase() !== (missing.at(-1) ?? item.name).toLowerCase())
    invalid("The name in the body differs from the name in the URL.");
  const ifMatch = headers.get("If-Match");
  checkIfMatch(ifMatch, tagsAt(target));
  if (tagsAt(target).includes(headers.get("If-None-Match") ?? ""))
    throw new GraphError(412, "resourceModified", "The file still has the tag in If-None-Match.");
  // The documentation says that the default is to fail, but SharePoint replaces.
  const conflictBehavior = given[CONFLICT] ?? "replace";
  settle(target, conflictBehavior, "file", caller.user);

  const place = { driveId: drive.id, itemId: item.id, names: missing };
  const upload = {
    ...place,
    user: caller.user,
    conflictBehavior,
    ifMatch,
    deferCommit,
    total: given.fileSize,
    ranges: [],
  };
  const key = tenant.transfers.uploads.issue(upload, tenant.now());
  return ok({ uploadUrl: `${url.origin}${FILES_PATH}/upload/${key}`, ...statusOf(call, key) });
}

export function answerUploadUrl(incoming: Incoming, key: string): Reply {
  const upload = sessionOf(incoming, key).value;
  switch (incoming.method) {
    case "GET":
      return ok(statusOf(incoming, key));
    case "DELETE":
      incoming.tenant.transfers.uploads.revoke(key);
      return NO_CONTENT;
    case "PUT":
      addRange(incoming, upload);
      if (isComplete(upload) && !upload.deferCommit) return commit(incoming, key, upload);
      return { status: 202, json: statusOf(incoming, key) };
    case "POST":
      return isComplete(upload) ? commit(incoming, key, upload) : invalid("Ranges are missing.");
    default:
      throw new GraphError(405, "notSupported", `An upload URL does not take ${incoming.method}.`);
  }
}

function sessionOf({ tenant }: Incoming, key: string): { value: Upload; expires: number } {
  return tenant.transfers.uploads.find(key, tenant.now()) ?? notFound("The upload session");
}

function received({ ranges }: Upload): number {
  return ranges.reduce((sum, range) => sum + range.length, 0);
}

function isComplete(upload: Upload): boolean {
  return received(upload) === upload.total;
}

function statusOf(incoming: Incoming, key: string): UploadSession {
  const { value, expires } = sessionOf(incoming, key);
  return {
    expirationDateTime: new Date(expires).toISOString(),
    nextExpectedRanges: isComplete(value) ? [] : [`${received(value)}-`],
  };
}

function addRange({ headers, body }: Incoming, upload: Upload): void {
  const match = /^bytes (\d+)-(\d+)\/(\d+)$/.exec(headers.get("Content-Range") ?? "");
  const [first = 0, last = 0, total = 0] = (match ?? invalid("Content-Range is missing or malformed."))
    .slice(1)
    .map(Number);
  if (body.length >= RANGE_LIMIT) tooLarge();
  if (body.length === 0 || last - first + 1 !== body.length || last >= total)
    invalid("Content-Range does not describe the body.");
  if (total !== (upload.total ?? total)) invalid("The total size has changed.");
  if (first !== received(upload))
    throw new GraphError(416, "invalidRange", `The next range begins at ${received(upload)}.`);
  if (last + 1 < total && body.length % RANGE_UNIT !== 0)
    invalid(`Each range but the last must be a multiple of ${RANGE_UNIT} bytes.`);
  upload.total = total;
  upload.ranges.push(body);
}

function commit(incoming: Incoming, key: string, upload: Upload): Reply {
  const { tenant } = incoming;
  const target = walk(findDrive(tenant, upload.driveId), upload.itemId, upload.names);
  if (tenant.behaviours.sessionRechecksAtCommit) checkIfMatch(upload.ifMatch, tagsAt(target));
  const settled = settle(target, upload.conflictBehavior, "file", upload.user);
  tenant.transfers.uploads.revoke(key);
  return saveFile(incoming, settled, upload.user, Buffer.concat(upload.ranges));
}
