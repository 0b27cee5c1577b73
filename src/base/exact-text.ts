import { type Decimal, decimalText, placesOf, powerOfTen, scaled } from "./decimal.js";
import { greatestDivisor } from "./rational.js";

/** A decimal written out, without an exponent. */
export function textOf(value: Decimal): string {
  const places = placesOf([value]);
  return decimalText(scaled(value, places), places);
}

/** Writes multiples of 1 ÷ denominator: as decimals if that is a power of ten, and otherwise as fractions. */
export function textOver(denominator: bigint): (units: bigint) => string {
  const places = String(denominator).length - 1;
  if (denominator === powerOfTen(places)) return (units) => decimalText(units, places);
  return (units) => {
    const common = greatestDivisor(units, denominator);
    return common === denominator ? String(units / common) : `${units / common}/${denominator / common}`;
  };
}
