// The Kölner Phonetik (Postel, 1969). The package for it cannot be loaded from CommonJS, which the command line is.

const PLAIN_CODES = ["aeijouy", "bp", "dt", "fvw", "gkq", "l", "mn", "r", "sz"];

function codeOf(before: string, letter: string, after: string): string {
  if (letter === "p" && after === "h") return "3";
  if ("dt".includes(letter) && "csz".includes(after)) return "8";
  if (letter === "x") return "ckq".includes(before) ? "8" : "48";
  if (letter === "c") {
    const isHard = (before === " " ? "ahkloqrux" : "ahkoqux").includes(after) && !"sz".includes(before);
    return isHard ? "4" : "8";
  }
  const code = PLAIN_CODES.findIndex((letters) => letters.includes(letter));
  return code < 0 ? "" : String(code);
}

/** The same digits for words that sound alike. `word` is folded. */
export function soundOf(word: string): string {
  const digits = [...word]
    .map((letter, at) => codeOf(word[at - 1] ?? " ", letter, word[at + 1] ?? " "))
    .join("");
  return digits.replace(/(.)\1+/g, "$1").replace(/(?!^)0/g, "");
}
