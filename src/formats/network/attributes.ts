// Finds the attribute that holds a problem's capacities, costs, bounds or supplies, and reads its numbers.

import { PermflowError } from "../../base/errors.js";
import { isFraction } from "../../base/rational.js";
import { counted, show } from "../../base/text.js";
import { type Amounts, emptyAmounts } from "../../model/amounts.js";
import { isInfinite } from "../cells.js";
import { flagWith } from "../readings.js";
import type { Attributes, NetworkFile } from "./network-file.js";
import { candidatesFor, flagsFor, suggests } from "./unused.js";
import { isMissing, storeValue, textOf, type Value, valueAt } from "./values.js";

/** One kind of number in a problem. */
export interface Quantity {
  /** In words, in the plural. */
  readonly title: string;
  readonly of: "node" | "edge";
  /** The flag that names its attribute. */
  readonly flag: string;
  /** The attributes that hold it unless another is named, best first. */
  readonly usual: readonly string[];
  readonly signed: boolean;
  /** The value for an item that has none. Without one, such an item is refused. */
  readonly fallback?: Value;
  /** The flag that gives the fallback. */
  readonly fallbackFlag?: string;
  /** The value to suggest for that flag. */
  readonly usualFallback?: string;
}

/** A search for a quantity's attribute. */
export interface Lookup {
  readonly quantity: Quantity;
  /** Undefined if the file has none. */
  readonly found: string | undefined;
  /** Whether the user named the attribute. */
  readonly named: boolean;
}

export const attributesOf = (file: NetworkFile, { of }: Pick<Quantity, "of">): Attributes =>
  of === "node" ? file.nodeAttributes : file.arcAttributes;

const countOf = (file: NetworkFile, { of }: Quantity): number => (of === "node" ? file.nodeCount : file.tails.length);

const itemName = (file: NetworkFile, { of }: Quantity, index: number): string =>
  of === "node" ? `node ${show(file.nodeName(index))}` : file.arcName(index);

/** A heading without its case, punctuation and unit: `Lower bound (MW)` is `lowerbound`. */
export function bareName(name: string): string {
  return name.toLowerCase().replace(/\s*[([].*[)\]]\s*$|[^\p{L}\p{N}]/gu, "");
}

/** The attribute of that name, or else the only one that is spelt nearly so. */
function match(attributes: Attributes, name: string): string | undefined {
  if (attributes.has(name)) return name;
  const near = [...attributes.keys()].filter((other) => bareName(other) === bareName(name));
  return near.length === 1 && name === name.replace(/[([].*/, "") ? near[0] : undefined;
}

/** A third column without a heading, which counts as `capacity`. Empty if the file has none. */
export const unnamedColumnOf = ({ likelyCapacity = "" }: NetworkFile): string[] =>
  /^\d+$/.test(likelyCapacity) ? [likelyCapacity] : [];

/** The attribute that was named, or else the first usual one, if the file has it. Nothing is noted. */
export function attributeFor(file: NetworkFile, quantity: Quantity, named?: string): string | undefined {
  const unnamed = quantity.usual.includes("capacity") ? unnamedColumnOf(file) : [];
  return (named === undefined ? [...quantity.usual, ...unnamed] : [named])
    .map((name) => match(attributesOf(file, quantity), name))
    .find((name) => name !== undefined);
}

/** Takes the attribute that was named, which must be there, or else the first usual one, if any. */
export function findAttribute(file: NetworkFile, quantity: Quantity, named: string | undefined): string | undefined {
  const found = attributeFor(file, quantity, named);
  // A default may stand in for the usual attribute, but a misspelt name is an error.
  if (found === undefined && named !== undefined && countOf(file, quantity) > 0) {
    if (named !== quantity.usual[0] || !quantity.fallbackFlag) throw absent(file, quantity, named);
  }
  if (found !== undefined && found !== (named ?? quantity.usual[0])) {
    file.notes.push(`the ${quantity.title} are the attribute ${show(found)}; ${quantity.flag} names another`);
  }
  file.lookups?.push({ quantity, found, named: named !== undefined });
  return found;
}

function fallbackAdvice({ fallbackFlag, usualFallback = "1" }: Quantity, items: string): string[] {
  return fallbackFlag ? [`${fallbackFlag} ${usualFallback}, or another amount, gives ${items} one`] : [];
}

function absent(file: NetworkFile, quantity: Quantity, attribute: string): PermflowError {
  const offered = candidatesFor(file, quantity);
  const advice = [
    ...(offered.length > 0
      ? [`${flagsFor(quantity, offered)} reads the ${quantity.title} from another attribute`]
      : []),
    ...(attribute === quantity.usual[0] &&
    !offered.some((name) => quantity.usualFallback === "0" || suggests(name, quantity))
      ? fallbackAdvice(quantity, `every ${quantity.of}`)
      : []),
  ];
  const cause = `the ${show(attribute)} of ${itemName(file, quantity, 0)} is missing`;
  return new PermflowError("INVALID_CAPACITY", [cause, ...advice].join("; "));
}

/** What to say of a negative capacity. */
export const NEGATIVE_ADVICE = "LEMON and others write that for infinity, and --negative-unbounded reads it as inf";

function hasNegative(values: Float64Array): boolean {
  for (let index = 0; index < values.length; index++) if (values[index] < 0) return true;
  return false;
}

/** The numbers in an attribute that `findAttribute` gave. */
export function readAmounts(file: NetworkFile, quantity: Quantity, attribute: string | undefined): Amounts {
  const { signed, fallback } = quantity;
  const count = countOf(file, quantity);
  const column = attribute === undefined ? undefined : attributesOf(file, quantity).get(attribute);
  if (column && !Array.isArray(column) && (signed || file.unsigned || !hasNegative(column.values))) return column;
  if (!column && fallback === undefined && count > 0) throw absent(file, quantity, quantity.usual[0]);
  const amounts = emptyAmounts(count);
  // Without the attribute there is simply no bound or no supply, which needs no note.
  if (!column && fallback === 0 && !quantity.fallbackFlag) return amounts;
  let filled = 0;
  for (let index = 0; index < count; index++) {
    const value = column && valueAt(column, index);
    const isFilled = fallback !== undefined && isMissing(value);
    filled += Number(isFilled);
    const fault = isFilled
      ? storeValue(amounts, index, fallback, signed)
      : (whyNoAmount(file, attribute, value) ?? storeValue(amounts, index, value, signed));
    if (!fault) continue;
    const advice = adviceOn(file, quantity, value, fault);
    const cause = `the ${show(attribute)} of ${itemName(file, quantity, index)} ${fault}`;
    throw new PermflowError("INVALID_CAPACITY", [cause, ...advice].join("; "));
  }
  if (filled > 0) {
    const [lack, text] = [attribute ?? quantity.usual[0], String(textOf(fallback)).replace("Infinity", "inf")];
    file.notes.push(`${counted(filled, quantity.of)} without ${show(lack)} got the default ${text}`);
  }
  return amounts;
}

/** What makes an amount of a value that is none. */
function adviceOn(file: NetworkFile, quantity: Quantity, value: Value, fault: string): string[] {
  const isCapacity = quantity.flag === "--capacity";
  if (isMissing(value) && quantity.flag === "--node-capacity") return ["write inf for a node without a limit"];
  if (isMissing(value)) return fallbackAdvice({ usualFallback: "inf", ...quantity }, "it");
  if (fault.startsWith("is negative")) return isCapacity ? [NEGATIVE_ADVICE] : [];
  if (typeof value !== "string" || !fault.endsWith("not a number")) return [];
  if (/\d/.test(value)) return ["write all amounts as plain numbers, in one unit"];
  if (!file.isTable) return [];
  const zero = `if it means 0, say so with ${flagWith("--zeros", value)}`;
  return [isCapacity ? `${zero}, and if no limit, with ${flagWith("--blanks", value)} --default-capacity inf` : zero];
}

/** Why a text that spells a number is still no amount, if it is not. */
function whyNoAmount(file: NetworkFile, attribute: string | undefined, value: Value): string | undefined {
  if (typeof value !== "string") return undefined;
  if (file.typed && !isInfinite(value)) return `is ${show(value)}, not a number`;
  if (!/label|flow/i.test(attribute ?? "") || !isFraction(value.trim())) return undefined;
  return `is ${show(value)}, which could be a flow and a capacity; give the capacity alone`;
}
