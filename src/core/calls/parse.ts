import { MAX_CALL_LENGTH } from "../limits";
import { matterNumber, plainTyping, TYPED_NUMBER } from "../matters/number";
import { fold } from "../text/fold";

export type Target =
  | { kind: "none" }
  | { kind: "matter"; number: string }
  | { kind: "address"; number: number }
  | { kind: "surname"; name: string };

/** One `*A`, `*B` or `*R` with its suffixes. */
export interface Head {
  command: "A" | "B" | "R";
  target: Target;
  /** In capitals, as typed: the firm may not have such a role. */
  role?: string;
  /** Which party in that role, from 1. */
  position?: number;
  letterhead?: number;
  reversed?: boolean;
  openAddress?: boolean;
  /** Set if only the address is wanted, on one line. */
  separator?: string;
}

export type Call =
  | { kind: "clear"; scope: "before" | "after" | "all"; asks: boolean }
  | { kind: "swap"; letterhead: number }
  /** The parts between the stars. Only the firm's blocks decide what each one is. */
  | { kind: "stars"; segments: string[] };

const CLEAR_SCOPES = ["before", "after", "all", "all"] as const;
const MATTER_HEAD = new RegExp(`^${TYPED_NUMBER}(.*)$`);
const SURNAME = /^\p{L}[\p{L}\d .'’&+-]*$/u;

/** Gives nothing for ordinary text. It is cheap, because it sees every paragraph that a user ends. */
export function parseCall(typed: string): Call | undefined {
  if (typed.length > MAX_CALL_LENGTH) return undefined;
  const text = plainTyping(typed);
  const scope = /^#+$/.test(text) ? CLEAR_SCOPES[text.length - 1] : undefined;
  if (scope) return { kind: "clear", scope, asks: text.length < 4 };
  if (/^# ?\d{1,2}$/.test(text)) return { kind: "swap", letterhead: Number(text.slice(1)) };
  // A star with a space after it is a bullet or a footnote, and one at the end is emphasis.
  if (!/^\*[\p{L}\d]/u.test(text)) return undefined;
  const segments = text
    .split("*")
    .slice(1)
    .map((segment) => segment.trim());
  return segments.includes("") ? undefined : { kind: "stars", segments };
}

/** Reads a segment as `A`, `B` or `R` with what follows. Gives nothing if it has no such form. */
export function parseHead(segment: string, roles: string[]): Head | undefined {
  const head = readHead(segment, roles);
  return head && suffixesApply(head) ? head : undefined;
}

/** A suffix that the command would ignore is a slip, and the typist should hear of it. */
function suffixesApply({ command, role, letterhead, reversed, openAddress, separator }: Head): boolean {
  if (command === "A") return !separator || (letterhead === undefined && !openAddress);
  if (openAddress || separator) return false;
  return command === "B" || (letterhead === undefined && !role && !reversed);
}

function readHead(segment: string, roles: string[]): Head | undefined {
  const command = (["A", "B", "R"] as const).find((letter) => letter === segment.charAt(0).toUpperCase());
  if (!command) return undefined;
  const { rest, ...suffixes } = takeSuffixes(segment.slice(1));

  const [, number, year, sub, letters = ""] = MATTER_HEAD.exec(rest) ?? [];
  if (number && year) {
    const role = readRole(letters.replace(/ /g, "").toUpperCase(), roles);
    return (
      role && {
        command,
        target: { kind: "matter", number: matterNumber(number, year, sub) },
        ...suffixes,
        ...role,
      }
    );
  }
  if (rest === "") return { command, target: { kind: "none" }, ...suffixes };
  if (command !== "A") return undefined;
  const [, address, x] = /^(\d+) *(x)?$/i.exec(rest) ?? [];
  if (address)
    return {
      command,
      target: { kind: "address", number: Number(address) },
      ...suffixes,
      ...(x && { reversed: true }),
    };
  return SURNAME.test(rest)
    ? { command, target: { kind: "surname", name: fold(rest) }, ...suffixes }
    : undefined;
}

/** Takes out the suffixes that cannot be mistaken for a name or a role, wherever they stand. */
function takeSuffixes(
  text: string,
): Pick<Head, "letterhead" | "openAddress" | "separator"> & { rest: string } {
  const suffixes: Pick<Head, "letterhead" | "openAddress" | "separator"> = {};
  let rest = text.trim();
  const take = (pattern: RegExp): string | undefined => {
    const match = pattern.exec(rest);
    rest = rest.replace(pattern, " ").trim();
    return match?.[1];
  };
  const [separator, letterhead, open] = [take(/([,;])$/), take(/# ?(\d+)/), take(/(\?)/)];
  if (separator) suffixes.separator = separator;
  if (letterhead) suffixes.letterhead = Number(letterhead);
  if (open) suffixes.openAddress = true;
  return { ...suffixes, rest };
}

/** `x` may stand before or after the role, unless the firm has a role that is spelled with it. */
function readRole(
  letters: string,
  roles: string[],
): Pick<Head, "role" | "position" | "reversed"> | undefined {
  if (letters === "") return {};
  const [, word, position, lateX] = /^(\p{L}+)(?:(\d+)(X)?)?$/u.exec(letters) ?? [];
  if (!word) return undefined;
  const spellings = [word, word.replace(/X$/, ""), word.replace(/^X/, "")];
  const role = spellings.find((candidate) => candidate === "" || roles.includes(candidate)) ?? word;
  return {
    ...(role && { role }),
    ...(position && { position: Number(position) }),
    ...((lateX || role !== word) && { reversed: true }),
  };
}
