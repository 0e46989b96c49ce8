import { SalutationKey as Key, type Named } from "./address";

export const SALUTATION_LABELS: Record<Named["salutationKey"], string> = {
  [Key.own]: "Eigene Anrede",
  [Key.mr]: "Herr",
  [Key.ms]: "Frau",
  [Key.mrAndMs]: "Herr und Frau",
  [Key.company]: "Firma",
  [Key.lawyerMale]: "Rechtsanwalt",
  [Key.lawFirm]: "Kanzlei",
  [Key.lawyerFemale]: "Rechtsanwältin",
  [Key.spouses]: "Eheleute",
  [Key.other]: "Sonstige",
  [Key.neutral]: "Geschlechtsneutral",
};
