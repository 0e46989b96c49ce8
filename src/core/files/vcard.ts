// The syntax of vCard 2.1, 3 (RFC 2426) and 4 (RFC 6350).
import { decodeText } from "./decode";

export interface Property {
  /** In capitals, without its group. */
  name: string;
  /** All parameters, in capitals: 2.1 writes `HOME` where later versions write `TYPE=home`. */
  parameters: string;
  /** The value, and the same split at its semicolons. */
  text: string;
  parts: string[];
}

export interface Card {
  properties: Property[];
  /** Whether it reaches its `END`. */
  isComplete: boolean;
}

/** A line this long was cut for its length, wherever that fell. */
const FULL_LINE = 72;
const BYTES_AT_ONCE = 8192;
const QUOTED_PRINTABLE = /^[^:]*QUOTED-PRINTABLE/i;
const END = /^END:VCARD\s*$/i;

export function isVcard(bytes: Uint8Array): boolean {
  return /^\s*BEGIN:VCARD/i.test(decodeText(bytes.subarray(0, 200)).replace(/^(\ufeff|ï»¿)+/, ""));
}

export function readVcards(bytes: Uint8Array): Card[] {
  const cards: Card[] = [];
  let depth = 0;
  let previous = "";
  for (const { line, isOld } of unfolded(byteString(bytes))) {
    const card = cards.at(-1);
    if (/^(\xef\xbb\xbf)*\s*BEGIN:VCARD/i.test(line)) {
      // Only an agent's card stands within another. Anywhere else, an END is missing.
      depth = /^AGENT\b/i.test(previous) ? depth + 1 : 1;
      if (depth === 1) cards.push({ properties: [], isComplete: false });
    } else if (END.test(line)) {
      if (card && depth === 1) card.isComplete = true;
      depth = Math.max(0, depth - 1);
    } else if (depth === 1) card?.properties.push(...readProperty(line, isOld));
    previous = line;
  }
  return cards;
}

/** A character a byte: each property names its own charset, and a fold may cut a letter in two. */
function byteString(file: Uint8Array): string {
  const bytes = file.subarray(0, 16).includes(0) ? new TextEncoder().encode(decodeText(file)) : file;
  let text = "";
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE)
    text += String.fromCharCode(...bytes.subarray(at, at + BYTES_AT_ONCE));
  return text;
}

/** `isOld` is for version 2.1, which folds and escapes in its own way. */
function* unfolded(text: string): Generator<{ line: string; isOld: boolean }> {
  let pieces: string[] = [];
  let [isOld, isQuoted] = [false, false];
  for (const next of text.split(/\r{0,2}\n|\r/)) {
    const last = pieces.at(-1) ?? "";
    if (isQuoted && last.trimEnd().endsWith("=") && !END.test(next))
      pieces.splice(-1, 1, last.trimEnd().slice(0, -1), next);
    else if (/^[ \t]/.test(next) && last) {
      // 2.1 folds before a space that is part of the text, though some programs fold it like 3.
      const keepsSpace = isOld && last.length < FULL_LINE && !last.endsWith(" ");
      pieces.push(keepsSpace ? next : next.slice(1));
    } else if (next) {
      if (pieces.length > 0) yield { line: pieces.join(""), isOld };
      if (/^VERSION:/i.test(next)) isOld = next.includes("2.1");
      [pieces, isQuoted] = [[next], QUOTED_PRINTABLE.test(next)];
    }
  }
  yield { line: pieces.join(""), isOld };
}

function readProperty(line: string, isOld: boolean): Property[] {
  // A quoted parameter may hold a colon.
  const [head, name, rest = ""] =
    /^\s*(?:[\w-]+\.)*([\w-]+)((?:;(?:"[^"]*"|[^":]){0,2000})?):/.exec(line) ?? [];
  if (!head || !name) return [];
  const parameters = rest.toUpperCase().replace(/LABEL="[^"]*"/, "");
  const isBinary = /^(PHOTO|LOGO|SOUND|KEY|X-MS-CARDPICTURE)$/i.test(name);
  const value = isBinary ? "…" : decodeValue(line.slice(head.length), parameters);
  return [{ name: name.toUpperCase(), parameters, ...unescaped(value, isOld) }];
}

function decodeValue(raw: string, parameters: string): string {
  let value = raw;
  if (parameters.includes("QUOTED-PRINTABLE"))
    value = raw.replace(/=([\da-f]{2})|=\s*$/gi, (_, hex?: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : "",
    );
  else if (/BASE64|ENCODING=B\b/.test(parameters)) value = attempt(() => atob(raw)) ?? raw;
  if (!/[\x80-\xff]/.test(value)) return value;
  const bytes = Uint8Array.from(value, (byte) => byte.charCodeAt(0));
  const charset = /CHARSET="?([\w-]+)/.exec(parameters)?.[1] ?? "UTF-8";
  // A file that was saved again keeps its labels though its bytes change, so valid UTF-8 goes first.
  return (
    attempt(() => new TextDecoder("utf-8", { fatal: true }).decode(bytes)) ??
    (/UTF|ASCII|1252|8859-1$|LATIN1/.test(charset)
      ? undefined
      : attempt(() => new TextDecoder(charset).decode(bytes))) ??
    decodeText(bytes)
  );
}

function attempt(decode: () => string): string | undefined {
  try {
    return decode();
  } catch {
    return undefined;
  }
}

function unescaped(value: string, isOld: boolean): Pick<Property, "text" | "parts"> {
  const parts = [""];
  // In 2.1 a backslash is ordinary text, as in a path.
  for (const [index, text] of value.split(isOld ? /(\\[;,]|;)/ : /(\\[\\;,:"nN]|;)/).entries()) {
    if (index % 2 === 0) parts[parts.length - 1] += text;
    else if (text === ";") parts.push("");
    else parts[parts.length - 1] += /n/i.test(text) ? "\n" : text.slice(1);
  }
  return { text: parts.join(";"), parts };
}
