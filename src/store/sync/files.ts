// Keeps the templates and the firm's settings in step with the library.
import { sameBytes } from "../../core/files/bytes";
import { isTemplatePath, SETTINGS_FILE } from "../../core/firm/template-files";
import { newId } from "../../core/record";
import { isSame, merge } from "../../core/records/merge";
import { hasStatus } from "../../graph/errors";
import { pathsIn, type FileVersion, type Tree } from "../../graph/library";
import { FOLDERS, PROTECTED_FOLDER } from "../../graph/provision";
import { atomically, readLocal, writeLocal, type Database, type StoredFile } from "../database";
import { encodeSettings, parseSettings } from "../templates";
import type { Sync } from "./sync";

// Our paths, and those that people see in SharePoint.
const PLACES = [
  ["letterheads/", `${FOLDERS.letterheads}/`],
  ["blocks/", `${FOLDERS.blocks}/`],
  [SETTINGS_FILE, `${PROTECTED_FOLDER}/Einstellungen.json`],
] as const;

const NAME_TAKEN = "In SharePoint gibt es diesen Namen schon in anderer Groß- und Kleinschreibung.";

function translate(path: string, from: 0 | 1, to: 0 | 1): string {
  const place = PLACES.find((pair) => path.startsWith(pair[from]));
  return place ? place[to] + path.slice(place[from].length) : "";
}

export const libraryPath = (path: string): string => translate(path, 0, 1);

export function templatesInTree(tree: Tree): Map<string, FileVersion> {
  const files = [...pathsIn(tree, "files")].map(
    ([path, version]) => [translate(path, 1, 0), version] as const,
  );
  return new Map(files.filter(([path]) => isTemplatePath(path)));
}

/** One request if nothing has changed. */
export async function pullFiles(sync: Sync): Promise<Tree> {
  const { database, library } = sync;
  const old = await readLocal(database, "tree");
  // Delta need not report files to someone who has only now been allowed to read them.
  const tree = await library.update(old && pathsIn(old, "folders").has(PROTECTED_FOLDER) ? old : undefined);
  const [wanted, known] = [
    templatesInTree(tree),
    old ? templatesInTree(old) : new Map<string, FileVersion>(),
  ];
  const changed = [...wanted].filter(
    ([path, { itemId, eTag }]) => known.get(path)?.itemId !== itemId || known.get(path)?.eTag !== eTag,
  );
  const stored = await database.files.bulkGet(changed.map(([path]) => path));
  const paths = new Map(
    changed
      .filter(([, { eTag }], at) => stored[at]?.remote?.eTag !== eTag)
      .map(([path, { itemId }]) => [itemId, path]),
  );
  for await (const { bytes, ...remote } of library.download([...paths.keys()]))
    await absorbFile(database, { path: paths.get(remote.itemId) ?? "", bytes, remote });
  // On a first sync, whatever the library lacks is left over from the sample firm.
  const had = old
    ? [...known.keys(), ...(await goneUnseen(sync, tree, [wanted, known]))]
    : await database.files.toCollection().primaryKeys();
  for (const path of had) if (!wanted.has(path)) await absorbFile(database, { path });
  await writeLocal(database, "tree", tree);
  return tree;
}

/** Our uploads that were deleted or moved before any delta of ours listed them. */
async function goneUnseen(
  { database, library }: Sync,
  tree: Tree,
  listed: Map<string, FileVersion>[],
): Promise<string[]> {
  const paths = await database.files.toCollection().primaryKeys();
  const gone: string[] = [];
  for (const path of paths.filter((path) => !listed.some((files) => files.has(path)))) {
    const itemId = (await database.files.get(path))?.remote?.itemId;
    // Delta may only be lagging, so the library is asked.
    if (itemId && (itemId in tree.items || !(await library.has(itemId)))) gone.push(path);
  }
  return gone;
}

/** `theirs` has no bytes where the file is gone from the library. */
function absorbFile(database: Database, theirs: StoredFile): Promise<void> {
  const { path } = theirs;
  return atomically(database, async (database) => {
    const { files, attention } = database;
    const ours = await files.get(path);
    const differs = ours?.unsent && !sameBytes(ours.bytes, theirs.bytes);
    // They have not changed what we started from, or we are adding a file that they never had.
    if (differs && (sameBytes(ours.base, theirs.bytes) || (!ours.remote && !theirs.remote)))
      return void (await files.put({ ...ours, remote: theirs.remote }));
    if (differs && path === SETTINGS_FILE) return mergeSettings(database, ours, theirs);
    if (differs) await attention.put({ id: newId(), type: "file", path, ours: ours.bytes });
    await (theirs.bytes ? files.put(theirs) : files.delete(path));
  });
}

async function mergeSettings(
  { files, attention }: Database,
  ours: StoredFile,
  theirs: StoredFile,
): Promise<void> {
  const { merged, clashes } = merge(
    parseSettings(ours.base),
    parseSettings(ours.bytes),
    parseSettings(theirs.bytes),
  );
  await files.put({ ...theirs, bytes: encodeSettings(merged), base: theirs.bytes, unsent: 1 });
  await attention.bulkPut(clashes.map((clash) => ({ id: newId(), type: "setting", ...clash })));
}

/** A file that has changed in the library meanwhile is left for the next pull to sort out. Gives whether there was one. */
export async function pushFiles(sync: Sync): Promise<boolean> {
  let isBehind = false;
  for (const file of await sync.database.files.where("unsent").equals(1).toArray()) {
    try {
      await confirm(sync.database, file, await send(sync, file));
    } catch (error) {
      if (hasStatus(error, 409) && (await hasNamesake(sync.database, file)))
        await takeBack(sync.database, file, NAME_TAKEN);
      else if (hasStatus(error, 404, 409, 412)) isBehind = true;
      else if (hasStatus(error, 400, 403)) await takeBack(sync.database, file, error.message);
      // A file that is open in Word is tried again next time, and holds up nothing else.
      else if (!hasStatus(error, 423)) throw error;
    }
  }
  return isBehind;
}

/** SharePoint ignores case, so no pull would ever make room for this file. */
async function hasNamesake({ files }: Database, { path, remote }: StoredFile): Promise<boolean> {
  const paths = await files.toCollection().primaryKeys();
  const alike = paths.filter((other) => other !== path && other.toLowerCase() === path.toLowerCase());
  return !remote && (await files.bulkGet(alike)).some((other) => other?.remote && other.bytes);
}

async function send(
  { library }: Sync,
  { path, bytes, remote }: StoredFile,
): Promise<FileVersion | undefined> {
  // An upload session cannot take an empty file.
  if (bytes) return library.upload(libraryPath(path), bytes.length > 0 ? bytes : Uint8Array.of(0x0a), remote);
  if (remote) await library.delete(remote);
  return undefined;
}

function confirm(database: Database, sent: StoredFile, remote: FileVersion | undefined): Promise<void> {
  const { path, bytes } = sent;
  return atomically(database, async (database) => {
    const now = await database.files.get(path);
    if (now && !sameBytes(now.bytes, bytes)) await database.files.put({ ...now, remote, base: bytes });
    else await (bytes ? database.files.put({ path, bytes, remote }) : database.files.delete(path));
  });
}

/** The library's version holds again. Ours waits for the user, who may get the right to write it. */
function takeBack(database: Database, { path }: StoredFile, refusal: string): Promise<void> {
  return atomically(database, async (database) => {
    const { bytes: ours, base, remote } = (await database.files.get(path)) ?? {};
    await (base && remote ? database.files.put({ path, bytes: base, remote }) : database.files.delete(path));
    if (path !== SETTINGS_FILE)
      return void (await database.attention.put({ id: newId(), type: "file", path, ours, refusal }));
    const before = parseSettings(base);
    const changed = Object.entries(parseSettings(ours)).filter(([key, value]) => !isSame(value, before[key]));
    await database.attention.bulkPut(
      changed.map(([key, value]) => ({
        id: `setting ${key}`,
        type: "setting",
        path: [key],
        ours: value,
        refusal,
      })),
    );
  });
}
