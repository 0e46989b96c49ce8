import type { Settings } from "../settings/declarations";

const STANDARD_ROLES = {
  M: "Mandant",
  G: "Gegner",
  GBEV: "Gegnerischer Bevollmächtigter",
  A: "Gericht 1. Instanz",
  B: "Gericht 2. Instanz",
  C: "Gericht 3. Instanz",
  D: "Gericht 4. Instanz",
  RSV: "Rechtsschutzversicherung",
};

export const COURT_ROLES = ["A", "B", "C", "D"];

/** Each role's code with its name, the firm's own included. */
export function rolesOf({ ownRoles }: Pick<Settings, "ownRoles">): Map<string, string> {
  const all = [...Object.entries(STANDARD_ROLES), ...Object.entries(ownRoles)];
  return new Map(all.map(([code, label]) => [code.toUpperCase(), label]));
}
