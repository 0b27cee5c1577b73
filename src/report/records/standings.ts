import { groupBy } from "../../base/arrays.js";
import type { Measurement } from "../../lab/records.js";
import { geometricMean } from "./statistics.js";

/** No clock is finer than this, and a ratio needs a positive time. */
const SHORTEST_MS = 0.001;

/** All the solvers on one instance. */
export interface Heat {
  readonly instance: Measurement["instance"];
  /** Its family, or its own name for a file. */
  readonly group: string;
  readonly results: ReadonlyMap<string, Measurement>;
  /** The least time; Infinity if no solver finished. */
  readonly best: number;
}

export function timeOf(record: Measurement | undefined): number {
  return record?.status === "ok" && record.totalMs ? Math.max(SHORTEST_MS, record.totalMs.median) : Infinity;
}

/** If a solver was measured more than once on an instance, the record with the median time stands for them. */
export function heatsOf(records: readonly Measurement[]): Heat[] {
  const middle = (list: Measurement[]): Measurement =>
    list.sort((a, b) => timeOf(a) - timeOf(b) || 0)[list.length >> 1];
  return Array.from(
    groupBy(records, ({ instance }) => JSON.stringify([instance.name, instance.size])).values(),
    (list) => {
      const { instance } = list[0];
      const results = new Map(
        Array.from(
          groupBy(list, ({ solver }) => solver),
          ([solver, repeats]) => [solver, middle(repeats)],
        ),
      );
      return {
        instance,
        group: instance.family ?? instance.name,
        results,
        best: Math.min(...Array.from(results.values(), timeOf)),
      };
    },
  );
}

/** A solver's time over the best on each instance: Infinity where it did not finish. */
export function ratiosOf(heats: readonly Heat[], solver: string): number[] {
  return heats.map(({ results, best }) => (best === Infinity ? Infinity : timeOf(results.get(solver)) / best));
}

export interface Standing {
  readonly solver: string;
  readonly wins: number;
  readonly finished: number;
  /** The geometric mean of its ratios where it finished; NaN if it never did. */
  readonly ratio: number;
}

/** Those that finished most come first, and among them the fastest. */
export function standingsOf(heats: readonly Heat[], solvers: readonly string[]): Standing[] {
  return solvers
    .map((solver) => {
      const ratios = ratiosOf(heats, solver).filter(Number.isFinite);
      return {
        solver,
        wins: ratios.filter((ratio) => ratio === 1).length,
        finished: ratios.length,
        ratio: geometricMean(ratios),
      };
    })
    .sort((a, b) => b.finished - a.finished || a.ratio - b.ratio || 0);
}

/** The geometric mean of a quantity for one solver over another, on the instances where both have it. */
export function relative(
  heats: readonly Heat[],
  solver: string,
  base: string,
  quantity: (record: Measurement) => number | undefined,
): number {
  const ratios = heats.map(({ results }) => {
    const [own, other] = [results.get(solver), results.get(base)].map(
      (record) => (record?.status === "ok" && quantity(record)) || Number.NaN,
    );
    return own / other;
  });
  return geometricMean(ratios.filter(Number.isFinite));
}

/** `dinic` in `dinic/bisect`. */
export const stemOf = (solver: string): string => solver.replace(/\/\w+$/, "");
export const searchOf = (solver: string): string => solver.slice(stemOf(solver).length + 1);

/** The record with its building left out of its time. */
export function solvingOnly(record: Measurement, solver = record.solver): Measurement {
  return { ...record, solver, totalMs: record.solveMs ?? record.totalMs };
}

/** The same instances with only these solvers. */
export function among(heats: readonly Heat[], solvers: readonly string[]): Heat[] {
  return heatsOf(heats.flatMap(({ results }) => solvers.flatMap((solver) => results.get(solver) ?? [])));
}
