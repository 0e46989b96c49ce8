import fc from "fast-check";
import { fromBase64, toBase64 } from "../../src/core/files/base64";
import { decodeText } from "../../src/core/files/decode";

const TEXT = "Grüße – 5 € „netto“\r\n";
const utf16 = (text: string) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16 LE", utf16(`\ufeff${TEXT}`)],
  ["UTF-16 BE", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-16 LE without a mark", utf16(TEXT)],
  ["UTF-16 BE without a mark", utf16(TEXT).swap16()],
  ["Windows-1252", Buffer.from("Gr\xfc\xdfe \x96 5 \x80 \x84netto\x93\r\n", "latin1")],
])("text in %s is recognised", (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test("one stray byte does not spoil the UTF-8 around it, and Windows-1252 is not mistaken for UTF-8", () => {
  expect(decodeText(Buffer.concat([Buffer.from(`\ufeff${TEXT}`), Buffer.from([0xa7, 0x80])]))).toBe(
    `${TEXT}§€`,
  );
  expect(decodeText(Buffer.from("\x84Gru\xdf\x93 \x84\xc4\x93", "latin1"))).toBe("„Gruß“ „Ä“");
});

test("an empty file, or one with only a byte-order mark, is an empty text", () => {
  expect([Buffer.alloc(0), Buffer.from("\ufeff"), utf16("\ufeff")].map(decodeText)).toEqual(["", "", ""]);
});

test("any bytes give a text", () => {
  const property = fc.property(fc.uint8Array(), (bytes) => decodeText(bytes).length <= bytes.length);
  fc.assert(property, { seed: 1252, numRuns: 1000 });
});

test.each([0, 1, 2, 3, 300_000])("%i bytes go to Base64 and back", (length) => {
  const bytes = Buffer.from(Uint8Array.from({ length }, (_, at) => at * 7 + 250));
  expect(toBase64(bytes)).toBe(bytes.toString("base64"));
  expect(bytes.equals(fromBase64(bytes.toString("base64")))).toBe(true);
});
