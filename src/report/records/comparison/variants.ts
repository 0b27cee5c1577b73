// Races within a field: among the searches of one solver, and among the others where one solver always wins.
import { groupBy } from "../../../base/arrays.js";
import { type Block, section, table } from "../document.js";
import { seriesOf } from "../plot/series.js";
import { times, withInterval } from "../statistics.js";
import type { Field } from "./field.js";
import { profileFigure } from "./figures.js";
import { caseOf, type Heat, heatsOf, recordsOf, solvingOnly, timeOf } from "./heats.js";
import { countRatio, ratioOf, verdictOf, verdictText } from "./standings.js";

const withoutBuilding = (heats: readonly Heat[], solvers: readonly string[]): Heat[] =>
  heatsOf(recordsOf(heats, solvers).map(solvingOnly));

const searchIn = (solver: string): string => /\/(\w+)(?: \(.*\))?$/.exec(solver)?.[1] ?? solver;

export function searchBlocks({ heats, variants }: Field): Block[] {
  if (variants.length === 0) return [];
  const solving = withoutBuilding(heats, variants.flat());
  const rows = variants.flatMap((searches) => {
    const base = searches.find((solver) => searchIn(solver) === "bisect") ?? searches[0];
    return searches
      .filter((solver) => solver !== base)
      .map((solver) => [
        solver,
        base,
        withInterval(ratioOf(solving, solver, base)),
        times(countRatio(heats, solver, base, ({ probes }) => probes)),
        times(countRatio(heats, solver, base, ({ work }) => work?.scans)),
      ]);
  });
  // Each solver on each instance is a heat among its own searches.
  const bySearch = variants.flatMap((searches) =>
    heatsOf(recordsOf(solving, searches).map((record) => ({ ...record, solver: searchIn(record.solver) }))),
  );
  const caption =
    "Each search against another on the same solver, without the building, on the instances that both finished. Times have 95% confidence intervals, and counts are exact. Below 1 it is the cheaper one.";
  const series = seriesOf([...new Set(variants.flat().map(searchIn))]);
  return section("Searches", [
    table("searches", caption, [["search", "against", "solve time", "probes", "scans"], ...rows], 2),
    ...profileFigure("searches", "Each search against the best one for the same solver and instance", bySearch, series),
  ]);
}

/** A solver that always wins says little about the others, so they also race without it. */
export function runnerUpBlocks({ heats, shown, verdict: { leader, rivals } }: Field): Block[] {
  const series = shown.filter(({ name }) => name !== leader);
  const rest = series.map(({ name }) => name);
  if (leader === undefined || rivals.length > 0 || rest.length < 2) return [];
  if (heats.some((heat) => rest.some((solver) => timeOf(heat, solver) < timeOf(heat, leader)))) return [];
  const builds = recordsOf(heats, rest).some(({ buildMs }) => buildMs?.median);
  const cases = [...groupBy(heats, ({ instance }) => caseOf(instance))];
  const rows = cases.map(([name, seeds]) => [
    name,
    ...[seeds, ...(builds ? [withoutBuilding(seeds, rest)] : [])].map((own) =>
      verdictText(verdictOf(own, rest, cases.length)),
    ),
  ]);
  const header = ["instance", ...(builds ? ["winner with building", "winner without"] : ["winner"])];
  const title = `The solvers other than ${leader}${builds ? ", without their building" : ""}`;
  const caption = "The winner among the others. The verdicts of a column hold together with 95% confidence.";
  return section(`Without ${leader}`, [
    ...profileFigure("others", title, withoutBuilding(heats, rest), series),
    table("others", caption, [header, ...rows], header.length),
  ]);
}
