// Node 20's own Windows-1252 decoder reads these 32 bytes as Latin-1 and so loses the euro sign.
const WINDOWS_1252_FROM_0X80 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

const utf8 = new TextDecoder("utf-8", { fatal: true });
const lenientUtf8 = new TextDecoder("utf-8");

// Only Western letters, punctuation, € and the byte-order mark: in Windows-1252, "ß“" and "Ä”" are valid UTF-8 too.
const UTF8_SEQUENCE = /[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x84][\x80-\xbf]|\xef\xbb\xbf/g;

/** Reads a text file in any encoding that Windows and macOS programs save: UTF-8, UTF-16 or Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return utf8.decode(bytes);
  } catch {
    return decodeMixed(bytes);
  }
}

/** A UTF-8 file that an older program has added to has a few bytes of Windows-1252. They must not spoil the rest. */
function decodeMixed(bytes: Uint8Array): string {
  const latin1 = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  const asWindows1252 = (text: string): string =>
    text.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252_FROM_0X80.charAt(byte.charCodeAt(0) - 0x80));
  const decoded = latin1.replace(UTF8_SEQUENCE, (sequence) =>
    lenientUtf8.decode(Uint8Array.from(sequence, (byte) => byte.charCodeAt(0))),
  );
  return asWindows1252(decoded);
}

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a byte-order mark, the zero half of the first Latin letter gives the order away.
  const firstZero = bytes.subarray(0, 16).indexOf(0);
  if (firstZero < 0) return undefined;
  return firstZero % 2 ? "utf-16le" : "utf-16be";
}
