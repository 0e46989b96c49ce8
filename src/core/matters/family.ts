// A matter and its sub-matters are held together by their numbers alone.
import type { Firm } from "../firm/firm";
import type { Matter } from "./matter";
import { mainNumber, numberParts } from "./number";

export async function subMatters(firm: Firm, { number }: Matter): Promise<Matter[]> {
  const start = `${number}-`;
  return (await firm.findMatters([start], Infinity))
    .filter((other) => other.number.startsWith(start))
    .sort((a, b) => numberParts(a.number).sub - numberParts(b.number).sub);
}

/** Why `matter` cannot take the number that was typed for it. */
export async function numberProblem(firm: Firm, matter: Matter, typed: string): Promise<string | undefined> {
  if (typed === matter.number) return undefined;
  const holder = await firm.matterByNumber(typed);
  if (holder && holder.id !== matter.id)
    return `Die Nummer ${typed} ist schon vergeben: ${holder.shortTitle}`;
  if (matter.number && (await subMatters(firm, matter)).length > 0)
    return "Diese Akte hat Unterakten und behält deshalb ihre Nummer.";
  const main = await firm.matterByNumber(mainNumber(typed));
  const isOrphan = typed.includes("-") && (!main || main.id === matter.id);
  return isOrphan ? `Zu dieser Unterakte fehlt die Hauptakte ${mainNumber(typed)}.` : undefined;
}
