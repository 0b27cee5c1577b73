import { type Amounts, emptyAmounts } from "../flow/network/amounts.js";

export function sameAmounts(length: number, value: number): Amounts {
  const amounts = emptyAmounts(length);
  amounts.values.fill(value);
  return amounts;
}
