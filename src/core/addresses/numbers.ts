import { FIRM_ADDRESS_NUMBER } from "./address";

/** Automatic numbers run through `ordinary`, pass over the courts', and go on in `further`. */
export const NUMBER_RANGES = {
  frequent: { from: FIRM_ADDRESS_NUMBER + 1, to: 1000 },
  ordinary: { from: 1001, to: 89_000 },
  courts: { from: 89_001, to: 199_999 },
  further: { from: 200_000, to: 999_999_999 },
};
export type NumberRange = keyof typeof NUMBER_RANGES;

export function rangeOf(number: number): NumberRange {
  const ranges = Object.keys(NUMBER_RANGES) as NumberRange[];
  return ranges.find((range) => number <= NUMBER_RANGES[range].to) ?? "further";
}
