// Apart from the checks in accounts.ts, so that writing an IBAN does not load ibantools.

/** An IBAN, a BIC or a bank code as it is stored. */
export function compact(code: string): string {
  return code.replace(/[\s-]/g, "").toUpperCase();
}

export function groupedIban(iban: string): string {
  return compact(iban).replace(/.{4}(?=.)/g, "$& ");
}
