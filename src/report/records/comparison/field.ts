import { groupBy } from "../../../base/arrays.js";
import { type Measurement, timingOf } from "../../../lab/records.js";
import { type Series, seriesOf } from "../plot/series.js";
import { type Heat, heatsOf, recordsOf } from "./heats.js";
import { searchOf, type Verdict, verdictOf } from "./standings.js";

/** With more solvers than these, findings and figures show only the best search of each. */
const MOST_SHOWN = 8;

/** Solvers whose times can be ranked against each other. */
export interface Field {
  /** Whether the times are of whole processes, with their start-up and reading. */
  readonly isWhole: boolean;
  readonly heats: readonly Heat[];
  readonly solvers: readonly string[];
  /** The searches of each solver that has several. */
  readonly variants: readonly (readonly string[])[];
  /** The solvers that findings and figures show, each with the look that it has in all of them. */
  readonly shown: readonly Series[];
  readonly verdict: Verdict;
}

/** A record without a time goes with its solver's others, and a program that never gave one with the other programs. */
export function fieldsOf(records: readonly Measurement[]): Field[] {
  const finished = records.filter(({ status }) => status === "ok");
  const isWhole = (record: Measurement): boolean => timingOf(record) === "process";
  const timed = new Map(finished.map((record) => [record.solver, isWhole(record)]));
  const clocks = new Set(finished.map(isWhole));
  const clockOf = (record: Measurement): boolean => {
    if (record.status === "ok") return isWhole(record);
    return timed.get(record.solver) ?? (clocks.has(true) && (record.command !== undefined || !clocks.has(false)));
  };
  return [...groupBy(records, clockOf)]
    .sort(([a], [b]) => Number(a) - Number(b))
    .map(([whole, own]) => fieldOf(own, whole));
}

function fieldOf(records: readonly Measurement[], isWhole: boolean): Field {
  const heats = heatsOf(records);
  const solvers = [...new Set(records.map(({ solver }) => solver))];
  const stemOf = (solver: string): string =>
    recordsOf(heats, [solver]).map(searchOf).find(Boolean)?.stem ?? `\n${solver}`;
  const stems = [...groupBy(solvers, stemOf).values()];
  const verdict = verdictOf(heats, solvers);
  const best = (searches: string[]): string =>
    verdict.standings.find(({ solver }) => searches.includes(solver))?.solver as string;
  const shown = seriesOf(solvers.length > MOST_SHOWN ? stems.map(best) : solvers);
  return { isWhole, heats, solvers, variants: stems.filter((searches) => searches.length > 1), shown, verdict };
}
