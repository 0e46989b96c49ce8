import { distance } from "fastest-levenshtein";
import { fold } from "./fold";

/** The candidates that `typed` could be a slip of the fingers for, closest first. */
export function nearest<T>(typed: string, candidates: T[], nameOf: (candidate: T) => string, most = 3): T[] {
  const wanted = fold(typed);
  const tolerance = Math.max(2, Math.floor(wanted.length / 3));
  const distanceTo = (name: string): number =>
    wanted.length > 2 && name.startsWith(wanted) ? 1 : distance(wanted, name);
  return candidates
    .map((candidate) => ({ candidate, distance: distanceTo(fold(nameOf(candidate))) }))
    .filter((match) => match.distance <= tolerance)
    .sort((a, b) => a.distance - b.distance)
    .slice(0, most)
    .map((match) => match.candidate);
}
