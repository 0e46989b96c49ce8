// A town or a bank has a new name, in every address that mentions it.
import { fold } from "../text/fold";
import { bankCodeOf, bicProblem, type BankAccount } from "./accounts";
import type { Address } from "./address";
import type { Problems } from "./draft";
import { compact } from "./iban";

/** A code is a town's postcode, or a bank's BIC. What is left empty matches all, or stays as it is. */
export interface Replacement {
  subject: "town" | "bank";
  oldName: string;
  /** For a bank also its Bankleitzahl. */
  oldCode: string;
  newName: string;
  newCode: string;
}

export function replacementProblems({ subject, oldName, oldCode, newName, newCode }: Replacement): Problems {
  const problems: Problems = {};
  if (!oldName.trim() && !oldCode.trim()) problems.oldName = "Bitte geben Sie an, was ersetzt werden soll.";
  if (!newName.trim() && !newCode.trim()) problems.newName = "Bitte geben Sie an, was künftig gelten soll.";
  const codeProblem = subject === "bank" ? bicProblem(newCode) : postcodeProblem(oldCode, newCode);
  return codeProblem ? { ...problems, newCode: codeProblem } : problems;
}

function postcodeProblem(oldCode: string, newCode: string): string | undefined {
  if (!newCode.trim()) return undefined;
  // Otherwise all of Berlin would get one postcode.
  if (!oldCode.trim()) return "Bitte geben Sie auch die bisherige PLZ an.";
  const losesDigits = /^\d{5}$/.test(oldCode.trim()) && !/^\d{5}$/.test(newCode.trim());
  return losesDigits ? "Eine deutsche PLZ hat fünf Ziffern." : undefined;
}

/** Gives nothing for an address that stays as it is. */
export function replacedIn(address: Address, replacement: Replacement): Address | undefined {
  return (replacement.subject === "town" ? withTown : withBank)(address, replacement);
}

const isNamed = (name: string, wanted: string): boolean => !wanted.trim() || fold(name) === fold(wanted);

function withTown(
  address: Address,
  { oldName, oldCode, newName, newCode }: Replacement,
): Address | undefined {
  if (!isNamed(address.postcode, oldCode) || !isNamed(address.city, oldName)) return undefined;
  const [city, postcode] = [newName.trim() || address.city, newCode.trim() || address.postcode];
  return city === address.city && postcode === address.postcode ? undefined : { ...address, city, postcode };
}

/** The IBAN stays: only the bank can say what the new one is. */
function withBank(
  address: Address,
  { oldName, oldCode, newName, newCode }: Replacement,
): Address | undefined {
  // "XXX" names the head office, and may be left out.
  const short = (code: string): string => compact(code).replace(/(?<=^.{8})XXX$/, "");
  const bankAccounts = address.bankAccounts.map((account): BankAccount => {
    const hasCode = ["", bankCodeOf(account.iban), short(account.bic)].includes(short(oldCode));
    if (!hasCode || !isNamed(account.bank, oldName)) return account;
    const [bank, bic] = [newName.trim() || account.bank, compact(newCode) || account.bic];
    return bank === account.bank && bic === account.bic ? account : { ...account, bank, bic };
  });
  const isChanged = bankAccounts.some((account, at) => account !== address.bankAccounts[at]);
  return isChanged ? { ...address, bankAccounts } : undefined;
}
