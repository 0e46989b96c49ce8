import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { guidOf } from "../users";

/** File systems count bytes where SharePoint counts characters. */
const MAX_NAME_BYTES = 255;

/** The contents of one library's files: ordinary files under their own names, or memory. */
export class Blobs {
  private readonly memory = new Map<string, Buffer>();
  private readonly folder: string | undefined;

  constructor(dataDir: string | undefined, names: string[]) {
    this.folder = dataDir && path.join(dataDir, "files", ...names.map(nameOnDisk));
  }

  read(names: string[]): Buffer | undefined {
    const file = this.fileAt(names);
    if (!file) return this.memory.get(names.join("/"));
    return existsSync(file) ? readFileSync(file) : undefined;
  }

  write(names: string[], bytes: Buffer): void {
    const file = this.fileAt(names);
    this.makeFolder(names.slice(0, -1));
    if (file) writeFileSync(file, bytes);
    else this.memory.set(names.join("/"), bytes);
  }

  makeFolder(names: string[]): void {
    const folder = this.fileAt(names);
    if (folder) mkdirSync(folder, { recursive: true });
  }

  remove(names: string[]): void {
    const file = this.fileAt(names);
    if (file) rmSync(file, { recursive: true, force: true });
    else this.memory.delete(names.join("/"));
  }

  private fileAt(names: string[]): string | undefined {
    return this.folder && path.join(this.folder, ...names.map(nameOnDisk));
  }
}

/** A library may be called anything, but no name may lead out of the folder. */
function nameOnDisk(name: string): string {
  const unfit = /["*:<>?/\\|\p{Cc}]|\.$/u.test(name) || Buffer.byteLength(name) > MAX_NAME_BYTES;
  return unfit ? guidOf(name) : name;
}
