import {
  article,
  formOf,
  isParticiple,
  nounEnding,
  personalPronoun,
  pronounEnding,
} from "../fields/declension";
import { inRole, type MatterFile } from "../matters/participants";
import type { Warning } from "../problems";
import { capitalize } from "../text/fold";
import type { Replacement } from "./fill-paragraph";
import type { Token } from "./syntax";

type EndingToken = Extract<Token, { kind: "ending" }>;

const SIDES = { A: { role: "M", label: "Mandant" }, P: { role: "G", label: "Gegner" } };
// No German noun that is declined here is longer.
const LONGEST_STEM = 80;

const POSSESSIVE_BEFORE = /(?<!\p{L})(unser|ihr|sein|mein|k?ein)(<@P1[AP]>)?\s+$/iu;

function textBefore(at: number, text: string): string {
  return text.slice(Math.max(0, at - LONGEST_STEM), at);
}

function stemBefore(token: EndingToken, text: string): string {
  return /\p{L}*$/u.exec(textBefore(token.from, text))?.[0] ?? "";
}

/** What is wrong with an ending whatever the matter: a noun that we cannot decline. */
export function endingProblem(token: EndingToken, text: string): Warning | undefined {
  const stem = stemBefore(token, text);
  if (token.ending !== "S" || nounEnding(stem, "masculine", 1)) return undefined;
  const known = "Mandant, Kolleg, Zeug, Anwalt und Wörter auf -er und -te";
  return {
    code: "unknown-stem",
    message: `„${stem}${token.source}“ lässt sich nicht beugen. Möglich sind ${known}.`,
  };
}

export function replaceEnding(token: EndingToken, text: string, file: MatterFile | undefined): Replacement {
  const side = SIDES[token.side];
  const form = formOf(inRole(file, side.role).map(({ address }) => address));
  const warning = endingProblem(token, text);
  if (!form || warning)
    return { content: [{ stop: `${side.label}: Endung im ${token.case}. Fall` }], warning };

  const stem = stemBefore(token, text);
  if (token.ending === "P") return { content: [pronounEnding(stem, form, token.case)] };
  if (token.ending === "S") {
    const { replaces = 0, ending = "" } = nounEnding(stem, form, token.case) ?? {};
    // "unser" does not show the masculine nominative, so a participle must: "unser Bevollmächtigter".
    const isStrong =
      form === "masculine" &&
      token.case === 1 &&
      isParticiple(stem) &&
      POSSESSIVE_BEFORE.test(textBefore(token.from - stem.length, text));
    return { from: token.from - replaces, content: [isStrong ? `${ending}r` : ending] };
  }
  const word = (token.ending.toLowerCase() === "a" ? article : personalPronoun)(form, token.case);
  return { content: [token.ending === token.ending.toUpperCase() ? capitalize(word) : word] };
}
