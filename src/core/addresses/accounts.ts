import { isValidBIC, isValidIBAN } from "ibantools";
import type { Address } from "./address";
import { compact } from "./iban";

export type BankAccount = Address["bankAccounts"][number];

export const MOST_ACCOUNTS = 10;

/** The Bankleitzahl. Empty for an account abroad. */
export function bankCodeOf(iban: string): string {
  return /^DE\d\d(\d{8})/.exec(compact(iban))?.[1] ?? "";
}

export function ibanProblem(iban: string): string | undefined {
  if (compact(iban) === "") return "Bitte geben Sie die IBAN ein.";
  if (isValidIBAN(compact(iban))) return undefined;
  return "Diese IBAN ist ungültig. Bitte prüfen Sie Länge und Ziffern.";
}

export function bicProblem(bic: string): string | undefined {
  return compact(bic) === "" || isValidBIC(compact(bic))
    ? undefined
    : "Ein BIC hat 8 oder 11 Zeichen, etwa MARKDEF1100.";
}
