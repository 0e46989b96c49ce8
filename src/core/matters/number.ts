/** The pattern of a matter number as people type it. Captures number, year and sub-matter. */
export const TYPED_NUMBER = String.raw`(\d+) ?/ ?(\d{4}|0?\d{1,2})(?!\d)(?: ?- ?(\d+))?`;

export function matterNumber(number: string, year: string, sub?: string): string {
  const main = `${Number(number)}/${year.slice(-2).padStart(2, "0")}`;
  return Number(sub) ? `${main}-${Number(sub)}` : main;
}

/** Undoes what Word's autocorrection and pasting do to typed text: dashes, fractions, special spaces. */
export function plainTyping(text: string): string {
  return (
    text
      .normalize("NFKC")
      .replace(/\p{Cf}/gu, "")
      .replace(/\u2044/g, "/")
      .replace(/×/g, "x")
      // Word's API gives a non-breaking hyphen as U+001E.
      // eslint-disable-next-line no-control-regex
      .replace(/[\u2010-\u2015\u2212\u001e]/g, "-")
      .replace(/\s+/g, " ")
      .trim()
  );
}

/** `001/2015` is `1/15`. Gives nothing for text that is no matter number. */
export function readMatterNumber(text: string): string | undefined {
  const [, number, year, sub] = new RegExp(`^${TYPED_NUMBER}$`).exec(plainTyping(text)) ?? [];
  return number && year ? matterNumber(number, year, sub) : undefined;
}

export function numberParts(number: string): { running: number; year: number; sub: number } {
  const [running = 0, year = 0, sub = 0] = number.split(/[/-]/).map(Number);
  return { running, year, sub };
}

/** `1/15-2` belongs to `1/15`. */
export const mainNumber = (number: string): string => number.replace(/-.*/, "");
