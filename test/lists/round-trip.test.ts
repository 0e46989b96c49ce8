import type { Address } from "../../src/core/addresses/address";
import { listFile, type FileFormat } from "../../src/core/lists/export";
import { addressesOf } from "../imports/support";
import { sampleData } from "../support/firm";

const NAMES = ["title", "firstName", "nobility", "lastName", "supplement"] as const;
const POSTAL = ["street", "postcode", "city", "poBox", "poBoxPostcode", "country"] as const;
const quiet = { signal: new AbortController().signal, report: () => undefined };

function essentials(address: Address) {
  return {
    ...Object.fromEntries([...NAMES, ...POSTAL].map((field) => [field, address[field]])),
    // A table has a column for each kind, so only the order within a kind can last.
    phones: address.phones.toSorted((a, b) => a.kind.localeCompare(b.kind)),
    emails: address.emails,
  };
}

test.each<FileFormat>(["csv", "xlsx", "vcf"])(
  "addresses exported as %s import as they were",
  async (format) => {
    const { addresses } = sampleData();
    const file = await listFile(addresses, "addresses", format, quiet);
    expect((await addressesOf(file!)).map(essentials)).toEqual(addresses.map(essentials));
  },
);
