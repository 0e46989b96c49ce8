// German comes first, so "1.234" is a thousand and more, and "1,234" is a little over one.
const SPELLINGS = [
  /^([1-9]\d{0,2}(?:\.\d{3})+|\d+)(?:,(\d+))?$/,
  /^([1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.(\d+))?$/,
  /^([1-9]\d{0,2}(?:[ '’]\d{3})+|)(?:[.,](\d+))?$/,
];

/**
 * An amount as people write it ("1.234,50 €", "1,234.50", "500,-"), as a decimal with a point; nothing if it is
 * none. The digits after the separator stay as they were written.
 */
export function readAmount(text: string): string | undefined {
  const signed = text
    .replace(/\s+/g, " ")
    .replace(/[−–—]/g, "-")
    .replace(/€|euro?/i, "")
    .trim()
    .replace(/(?<=\d)[.,]-{1,2}$/, "");
  const digits = signed.replace(/^[-+] ?/, "");
  if (!digits) return undefined;
  for (const spelling of SPELLINGS) {
    const [matched, whole = "", fraction] = spelling.exec(digits) ?? [];
    if (!matched) continue;
    const amount = (whole.replace(/\D/g, "").replace(/^0+/, "") || "0") + (fraction ? `.${fraction}` : "");
    return signed.startsWith("-") && /[1-9]/.test(amount) ? `-${amount}` : amount;
  }
  return undefined;
}
