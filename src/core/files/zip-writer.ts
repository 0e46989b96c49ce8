import { MAX_ZIP_ENTRIES } from "../limits";
import { UserError } from "../problems";
import type { ZipEntry } from "./zip-entry";
import { DIRECTORY_HEADER, END_OF_DIRECTORY, LOCAL_HEADER } from "./zip-reader";

const VERSION_2_0 = 20;
const NAMES_ARE_UTF8 = 0x800;
// Word dates every part 1 January 1980. Doing the same makes equal input give equal bytes.
const FIRST_OF_JANUARY_1980 = 0x21;

const encoder = new TextEncoder();

export function writeZip(entries: ZipEntry[]): Uint8Array {
  if (entries.length > MAX_ZIP_ENTRIES)
    throw new UserError(`Die Datei hätte mehr als ${MAX_ZIP_ENTRIES} Teile.`);
  const files = entries.map((entry) => ({ entry, name: encoder.encode(entry.name) }));
  const directoryStart = files.reduce((sum, file) => sum + 30 + file.name.length + file.entry.data.length, 0);
  const directorySize = files.reduce((sum, file) => sum + 46 + file.name.length, 0);
  const bytes = new Uint8Array(directoryStart + directorySize + 22);
  const view = new DataView(bytes.buffer);

  let local = 0;
  let directory = directoryStart;
  for (const { entry, name } of files) {
    view.setUint32(local, LOCAL_HEADER, true);
    writeCommonFields(view, local + 4, entry, name.length);
    bytes.set(name, local + 30);
    bytes.set(entry.data, local + 30 + name.length);

    view.setUint32(directory, DIRECTORY_HEADER, true);
    view.setUint16(directory + 4, VERSION_2_0, true);
    writeCommonFields(view, directory + 6, entry, name.length);
    view.setUint32(directory + 42, local, true);
    bytes.set(name, directory + 46);

    local += 30 + name.length + entry.data.length;
    directory += 46 + name.length;
  }

  view.setUint32(directory, END_OF_DIRECTORY, true);
  view.setUint16(directory + 8, files.length, true);
  view.setUint16(directory + 10, files.length, true);
  view.setUint32(directory + 12, directorySize, true);
  view.setUint32(directory + 16, directoryStart, true);
  return bytes;
}

function writeCommonFields(view: DataView, at: number, entry: ZipEntry, nameLength: number): void {
  view.setUint16(at, VERSION_2_0, true);
  view.setUint16(at + 2, NAMES_ARE_UTF8, true);
  view.setUint16(at + 4, entry.deflated ? 8 : 0, true);
  view.setUint16(at + 8, FIRST_OF_JANUARY_1980, true);
  view.setUint32(at + 10, entry.crc, true);
  view.setUint32(at + 14, entry.data.length, true);
  view.setUint32(at + 18, entry.size, true);
  view.setUint16(at + 22, nameLength, true);
}
