import type { Staff } from "../firm/staff";
import type { ReferencePart, Settings } from "../settings/declarations";
import { joinFilled } from "../text/fold";
import type { Matter } from "./matter";
import { numberParts } from "./number";
import { obscureNumber } from "./obscured-number";

/** Swaps the sides of "A ./. B" or "A gegen B". What follows "wegen" stays at the end. */
export function reverseTitle(title: string): string {
  // "Strafsache gegen Jan Meier" has only one side.
  if (/^\S*(sache|verfahren|klage) gegen /i.test(title)) return title;
  const cause = String.raw`((?:,?\s+(?:wegen|wg\.)\s.*|\s+\([^()]*\)|\n[^]*)?)`;
  const versus = title.includes("./.") ? String.raw`\s*\./\.\s*` : String.raw`\s+gegen\s+`;
  return title.replace(new RegExp(`^(.+?)(${versus})(.+?)${cause}$`), "$3$2$1$4");
}

/** The titles as a call with or without `x` prints them. */
export function printedTitles(
  matter: Matter,
  settings: Settings,
  reversed = false,
): { short: string; long: string } {
  return {
    short: reversed ? reverseTitle(matter.shortTitle) : matter.shortTitle,
    long: reversed && settings.reverseLongTitle ? reverseTitle(matter.longTitle) : matter.longTitle,
  };
}

/** The title for the subject, as the settings want it. */
export function subjectTitle(matter: Matter, settings: Settings, reversed: boolean): string {
  const { short, long } = printedTitles(matter, settings, reversed);
  if (settings.title === "both") return joinFilled([short, long], "\n");
  return settings.title === "long" ? long || short : short || long;
}

/** "Unser Zeichen". */
export function ourReference(matter: Matter, handler: Staff | undefined, settings: Settings): string {
  const obscured = settings.obscureReference ? obscureNumber(matter.number) : undefined;
  const parts: Record<ReferencePart, string> = {
    number: obscured ?? matter.number,
    bareNumber: obscured ?? String(numberParts(matter.number).running),
    handler: handler?.initials ?? "",
    department: matter.department,
    mark: matter.mark,
  };
  return joinFilled([...new Set(settings.referenceParts.map((part) => parts[part]))]);
}
