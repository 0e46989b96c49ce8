import { addressSchema, type Address } from "../../src/core/addresses/address";

export const NOW = "2026-03-05T09:30:00.000Z";

export function address(number: number, fields: Record<string, unknown> = {}): Address {
  return addressSchema.parse({ id: `address-${number}`, number, lastName: "Muster", ...fields });
}
