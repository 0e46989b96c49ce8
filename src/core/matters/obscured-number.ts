// Keeps a reader from seeing how many matters the firm opens. It is no encryption.
// These constants are printed on letters that come back years later, so they must never change.
import { matterNumber, numberParts } from "./number";

const ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
const CODE_LENGTH = 8;
const MODULUS = 1n << 40n;
const FACTOR = 0x9e3779b97fn;
const INVERSE = inverseOf(FACTOR);
const YEARS = 100;
const SUB_MATTERS = 10_000;

/** Newton's iteration doubles the number of correct low bits each time. */
function inverseOf(odd: bigint): bigint {
  let inverse = odd;
  for (let step = 0; step < 5; step++) inverse = BigInt.asUintN(40, inverse * (2n - odd * inverse));
  return inverse;
}

/** `1/15` becomes eight characters such as `K7QM-3XPA`. A number too large for that stays as it is. */
export function obscureNumber(number: string): string {
  const { running, year, sub } = numberParts(number);
  const packed = BigInt((running * YEARS + year) * SUB_MATTERS + sub);
  if (sub >= SUB_MATTERS || packed >= MODULUS) return number;
  const digits = ((packed * FACTOR) % MODULUS).toString(32).padStart(CODE_LENGTH, "0");
  return [...digits]
    .map((digit, at) => (at === 4 ? "-" : "") + ALPHABET.charAt(parseInt(digit, 32)))
    .join("");
}

export function revealNumber(text: string): string | undefined {
  const code = text.toUpperCase().replace(/[-\s]/g, "").replace(/O/g, "0").replace(/[IL]/g, "1");
  const digits = [...code].map((character) => ALPHABET.indexOf(character));
  if (digits.length !== CODE_LENGTH || digits.includes(-1)) return undefined;
  const packed = Number((digits.reduce((sum, digit) => sum * 32n + BigInt(digit), 0n) * INVERSE) % MODULUS);
  const main = Math.floor(packed / SUB_MATTERS);
  return matterNumber(String(Math.floor(main / YEARS)), String(main % YEARS), String(packed % SUB_MATTERS));
}
