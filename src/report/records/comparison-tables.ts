import { groupBy } from "../../base/arrays.js";
import { grouped } from "../../base/text.js";
import type { Measurement } from "../../lab/records.js";
import { profileFigure } from "./comparison-figures.js";
import { type Block, heading, paragraph, table } from "./document.js";
import { seriesOf } from "./plot.js";
import {
  among,
  type Heat,
  heatsOf,
  ratiosOf,
  relative,
  searchOf,
  solvingOnly,
  standingsOf,
  timeOf,
} from "./standings.js";
import { fittedExponent, geometricMean, rounded, times } from "./statistics.js";

export function standingBlocks(heats: readonly Heat[], solvers: readonly string[]): Block[] {
  const standings = standingsOf(heats, solvers);
  const groups = [...groupBy(heats, ({ group }) => group)];
  const cell = (list: readonly Heat[], solver: string): string => {
    const ratios = ratiosOf(list, solver).filter(Number.isFinite);
    const statuses = new Set(list.map(({ results }) => results.get(solver)?.status ?? "not run"));
    if (ratios.length === 0) return [...statuses].join(", ");
    return `${rounded(geometricMean(ratios))}${ratios.length < list.length ? ` (${ratios.length}/${list.length})` : ""}`;
  };
  const costs = standings.map(({ solver, wins, finished, ratio }) => {
    const own = heats.flatMap(({ results }) => results.get(solver) ?? []).filter(({ status }) => status === "ok");
    const typical = (quantity: (record: Measurement) => number | undefined): number =>
      geometricMean(own.map(quantity).filter((value): value is number => Boolean(value)));
    const building = typical((record) => (record.buildMs?.median ?? 0) / timeOf(record));
    const memory = Math.max(0, ...own.map(({ peakMemoryBytes = 0 }) => peakMemoryBytes));
    const scans = typical(({ work, instance }) => work && work.scans / Math.max(1, instance.size));
    return [
      solver,
      `${finished}/${heats.length}`,
      String(wins),
      rounded(ratio),
      rounded(100 * building),
      rounded(scans),
      memory ? rounded(memory / 1e6) : "–",
    ];
  });
  return [
    heading("Who wins where"),
    paragraph(
      "Time as a multiple of the fastest solver's on the same instance, as a geometric mean. Brackets give the instances finished where that is not all; the mean is over those, and so flatters.",
    ),
    table([
      ["solver", ...groups.map(([group]) => group)],
      ...standings.map(({ solver }) => [solver, ...groups.map(([, list]) => cell(list, solver))]),
    ]),
    heading("Why"),
    paragraph(
      "Time is the number of scans times the cost of each, plus building the network. Means are geometric, over the instances finished.",
    ),
    table([["solver", "finished", "fastest", "time ratio", "% building", "scans per entry", "peak MB"], ...costs]),
  ];
}

export function exponentBlocks(heats: readonly Heat[], solvers: readonly string[], unit: string): Block[] {
  const exponent = (list: readonly Heat[], solver: string): string => {
    const points = list.map(({ instance, results }) => ({ x: instance.size, y: timeOf(results.get(solver)) }));
    return fittedExponent(points.filter(({ y }) => Number.isFinite(y)))?.toFixed(2) ?? "–";
  };
  const families = [...groupBy(heats, ({ instance }) => instance.family)].filter(
    ([family, list]) => family !== undefined && list.length > 1,
  );
  if (families.length === 0) return [];
  return [
    paragraph(`The exponent k in time ∝ ${unit}^k, fitted by least squares to the finished runs.`),
    table([
      ["solver", ...families.map(([family]) => String(family))],
      ...solvers.map((solver) => [solver, ...families.map(([, list]) => exponent(list, solver))]),
    ]),
  ];
}

export function searchBlocks(heats: readonly Heat[], variants: readonly string[][]): Block[] {
  if (variants.length === 0) return [];
  const quantities = [
    ({ solveMs }: Measurement) => solveMs?.median,
    ({ probes }: Measurement) => probes,
    ({ work }: Measurement) => work?.scans,
  ];
  const rows = variants.flatMap((list) => {
    const base = list.find((solver) => solver.endsWith("/bisect")) ?? list[0];
    return list
      .filter((solver) => solver !== base)
      .map((solver) => [solver, base, ...quantities.map((quantity) => times(relative(heats, solver, base, quantity)))]);
  });
  // Each solver on each instance is a heat among its own searches.
  const bySearch = heats.flatMap(({ results }) =>
    variants.flatMap((list) =>
      heatsOf(
        list
          .flatMap((solver) => results.get(solver) ?? [])
          .map((record) => solvingOnly(record, searchOf(record.solver))),
      ),
    ),
  );
  const searches = [...new Set(variants.flat().map(searchOf))];
  return [
    heading("Searches"),
    paragraph(
      "Each search against another on the same solver, without the build, on the instances that both finished. Below 1× it is the cheaper one.",
    ),
    table([["search", "against", "solve time", "probes", "scans"], ...rows]),
    profileFigure(
      "searches",
      "Each search against the best one for the same solver and instance",
      bySearch,
      seriesOf(searches),
    ),
  ];
}

/** A solver that always wins says little about the others, so they also race without it. */
export function runnerUpBlocks(heats: readonly Heat[], leads: readonly string[]): Block[] {
  const [{ solver: winner, wins }] = standingsOf(among(heats, leads), leads);
  const rest = leads.filter((solver) => solver !== winner);
  if (rest.length < 2 || wins < heats.length) return [];
  const rows = among(heats, rest).map(({ instance, results }) => {
    const records = [...results.values()];
    const fastest = (list: Measurement[]): string => {
      const [first, second] = list.sort((a, b) => timeOf(a) - timeOf(b) || 0);
      const lead = timeOf(second) / timeOf(first);
      return timeOf(first) === Infinity
        ? "none finished"
        : `${first.solver}${lead < Infinity ? `, by ${times(lead)}` : ", alone"}`;
    };
    return [
      instance.name,
      grouped(instance.size),
      fastest(records),
      fastest(records.map((record) => solvingOnly(record))),
    ];
  });
  return [
    heading(`Without ${winner}`),
    profileFigure(
      "others",
      "The other solvers, without their building",
      heatsOf(
        heats
          .flatMap(({ results }) => rest.flatMap((solver) => results.get(solver) ?? []))
          .map((record) => solvingOnly(record)),
      ),
      seriesOf(leads).filter(({ name }) => name !== winner),
    ),
    table([["instance", "size", "fastest with building", "fastest without"], ...rows]),
  ];
}
