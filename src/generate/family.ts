import { PermflowError } from "../base/errors.js";
import { choose, isRecord, wholeNumber } from "../base/options.js";
import type { Random } from "../base/random.js";
import { show } from "../base/text.js";

/** Sums are a list of numbers, or text such as "3,2,2". */
export type Parameters = Readonly<Record<string, number | string | readonly number[]>>;

export interface Parameter<Value> {
  readonly about: string;
  /** Undefined if the default depends on the other parameters. */
  readonly usual: Value;
  read(value: unknown, name: string): Value;
}

export interface Family<Instance> {
  readonly about: string;
  readonly parameters: Readonly<Record<string, Parameter<unknown>>>;
  /** Checks the parameters, and returns what draws an instance. */
  prepare(given: Parameters): (random: Random) => Instance;
}

export function whole<Usual extends number | undefined>(
  about: string,
  usual: Usual,
  least = 1,
): Parameter<number | Usual> {
  return { about, usual, read: (value, name) => wholeNumber(value, name, least) };
}

export function real(about: string, usual: number, least: number, most: number): Parameter<number> {
  const read = (value: unknown, name: string): number => {
    if (typeof value === "number" && value >= least && value <= most) return value;
    throw new PermflowError("INVALID_OPTION", `${name} must be a number from ${least} to ${most}, not ${show(value)}`);
  };
  return { about, usual, read };
}

export function sums(about: string, usual: readonly number[]): Parameter<readonly number[]> {
  const read = (value: unknown, name: string): number[] => {
    const list = Array.isArray(value)
      ? value
      : String(value)
          .split(",")
          .map((text) => (/^\s*\d+\s*$/.test(text) ? Number(text) : text));
    return list.map((sum: unknown) => wholeNumber(sum, `each of ${name}`));
  };
  return { about, usual, read };
}

export function family<Values, Instance>(
  about: string,
  parameters: { readonly [Name in keyof Values]: Parameter<Values[Name]> },
  draw: (values: Values, random: Random) => Instance,
): Family<Instance> {
  const table = parameters as Family<Instance>["parameters"];
  return {
    about,
    parameters: table,
    prepare(given) {
      if (!isRecord(given))
        throw new PermflowError("INVALID_OPTION", `the parameters are ${show(given)}, not an object`);
      const values = Object.fromEntries(Object.entries(table).map(([name, { usual }]) => [name, usual]));
      for (const [name, value] of Object.entries(given))
        values[name] = choose(table, name, "parameter").read(value, name);
      return (random) => draw(values as Values, random);
    },
  };
}
