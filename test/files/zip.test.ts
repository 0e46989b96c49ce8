import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate, zipSync } from "fflate";
import { crc32 } from "../../src/core/files/crc32";
import { pack, unpack } from "../../src/core/files/zip-entry";
import { readZip } from "../../src/core/files/zip-reader";
import { writeZip } from "../../src/core/files/zip-writer";

const TEXT = "Inhalt ".repeat(50);
const contents = (zip: Uint8Array) => readZip(zip).map((entry) => [entry.name, strFromU8(unpack(entry))]);

/** A ZIP of one file, which `change` may edit. It gets the places of the directory and of the end record. */
function zipWith(change: (zip: Buffer, directory: number, end: number) => unknown): Buffer {
  const zip = Buffer.from(zipSync({ "a.txt": strToU8(TEXT) }));
  change(zip, zip.indexOf("PK\x01\x02"), zip.length - 22);
  return zip;
}

function uint64(...values: number[]): Buffer {
  return Buffer.from(BigUint64Array.from(values, BigInt).buffer);
}

/** The same file with its sizes and its directory's place in ZIP64 records. */
function zip64(count = 1): Buffer {
  const zip = zipWith(() => {});
  const start = zip.indexOf("PK\x01\x02");
  const extra = Buffer.concat([
    Buffer.from([1, 0, 16, 0]),
    uint64(TEXT.length, zip.readUInt32LE(start + 20)),
  ]);
  zip.fill(0xff, start + 20, start + 28).writeUInt16LE(extra.length, start + 30);
  const files = Buffer.concat([zip.subarray(0, -22), extra]);
  const end = [
    Buffer.from("PK\x06\x06"),
    uint64(44),
    Buffer.alloc(12),
    uint64(count, count, files.length - start, start),
  ];
  const locator = [Buffer.from("PK\x06\x07\0\0\0\0"), uint64(files.length), Buffer.from([1, 0, 0, 0])];
  return Buffer.concat([files, ...end, ...locator, zip.subarray(-22).fill(0xff, 8, 20)]);
}

test("the checksum has the standard's check value, wherever the bytes lie in their buffer", () => {
  expect(crc32(strToU8("xyz123456789").subarray(3))).toBe(0xcbf43926);
  expect(crc32(new Uint8Array())).toBe(0);
});

test("we read what fflate writes, and fflate reads what we write", () => {
  const files = fc.dictionary(fc.stringMatching(/^[a-zäß€ ]{1,8}\.bin$/), fc.uint8Array({ size: "large" }));
  const property = fc.property(files, fc.constantFrom(0, 6), (given, level) => {
    const expected = Object.entries(given);
    const entries = readZip(zipSync(given, { level }));
    expect(entries.map((entry) => [entry.name, unpack(entry)])).toEqual(expected);
    const repacked = expected.map(([name, content]) => pack(name, content));
    for (const written of [entries, repacked]) {
      expect(Object.entries(unzipSync(writeZip(written)))).toEqual(expected);
    }
  });
  fc.assert(property, { seed: 1980, numRuns: 50 });
});

describe("a ZIP is read", () => {
  test("whose sizes follow the data, as streaming writers put them", () => {
    const chunks: Uint8Array[] = [];
    const zip = new Zip((_, chunk) => chunks.push(chunk));
    const file = new ZipDeflate("a.txt");
    zip.add(file);
    file.push(strToU8(TEXT), true);
    zip.end();
    expect(contents(Buffer.concat(chunks))).toEqual([["a.txt", TEXT]]);
  });

  test("with ZIP64 records", () => {
    expect(contents(zip64())).toEqual([["a.txt", TEXT]]);
  });

  test("with a comment at its end", () => {
    const zip = zipWith((bytes, _, end) => bytes.writeUInt16LE(7, end + 20));
    expect(contents(Buffer.concat([zip, Buffer.from("Hinweis")]))).toEqual([["a.txt", TEXT]]);
  });

  test("with folders and backslashes", () => {
    const zip = zipSync({ "word/": new Uint8Array(), "word\\a.txt": strToU8("a") });
    expect(contents(zip)).toEqual([["word/a.txt", "a"]]);
  });
});

function overlapping(): Buffer {
  const zip = Buffer.from(zipSync({ a: strToU8(TEXT), b: strToU8("") }, { level: 0 }));
  zip.copy(zip, zip.lastIndexOf("PK\x01\x02"), zip.indexOf("PK\x01\x02"), zip.indexOf("PK\x01\x02") + 46);
  return zip;
}

test.each([
  ["a password", zipWith((zip, at) => zip.writeUInt16LE(1, at + 8)), "mit einem Kennwort verschlüsselt"],
  ["an unknown method", zipWith((zip, at) => zip.writeUInt16LE(14, at + 10)), "unbekannten Verfahren"],
  [
    "a wrong checksum",
    zipWith((zip, at) => zip.writeUInt32LE(1, at + 16)),
    "„a.txt“ lässt sich nicht entpacken",
  ],
  ["damaged data", zipWith((zip) => zip.fill(0xff, 36, 44)), "„a.txt“ lässt sich nicht entpacken"],
  ["data past its end", zipWith((zip, at) => zip.writeUInt32LE(9999, at + 20)), "„a.txt“ fehlt"],
  [
    "a directory past its end",
    zipWith((zip, _, end) => zip.writeUInt32LE(9999, end + 16)),
    "über das Ende hinaus",
  ],
  ["files that share their data", overlapping(), "ihre Teile überlappen sich"],
  ["too many files", zip64(70_000), "mehr als 65535 Teile"],
])("a ZIP with %s is refused with the cause", (_, zip, cause) => {
  expect(() => contents(zip)).toThrow(cause);
});

test("more files than a ZIP can count are not written", () => {
  expect(() => writeZip(Array(65_536).fill(pack("a", strToU8(""))))).toThrow("mehr als 65535 Teile");
});
