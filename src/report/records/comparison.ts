import { groupBy } from "../../base/arrays.js";
import { counted, grouped } from "../../base/text.js";
import type { Measurement } from "../../lab/records.js";
import { listed } from "../terminal.js";
import { profileFigure, scalingFigure } from "./comparison-figures.js";
import { exponentBlocks, runnerUpBlocks, searchBlocks, standingBlocks } from "./comparison-tables.js";
import { type Block, heading, type Part, paragraph } from "./document.js";
import { seriesOf } from "./plot.js";
import { among, type Heat, heatsOf, relative, standingsOf, stemOf, timeOf } from "./standings.js";
import { times } from "./statistics.js";

/** The report on measurements of one task. */
export function comparisonPart(records: readonly Measurement[]): Part {
  const heats = heatsOf(records);
  const solvers = [...new Set(records.map(({ solver }) => solver))];
  const variants = [...groupBy(solvers, stemOf).values()];
  // Each solver leads with the search it was first given with, and its other searches are compared further down.
  const leads = variants.map(([first]) => first);
  const isPi = records[0].task === "pi";
  const unit = isPi ? "ones" : "arcs";
  const sizes = new Set(heats.map(({ instance }) => instance.size));
  return {
    title: isPi ? "Finding π: solvers compared" : "Maximum flow: engines compared",
    blocks: [
      { kind: "list", items: findings(heats, solvers, leads) },
      profileFigure(
        "profile",
        `${counted(leads.length, "solver")} on ${counted(heats.length, "instance")}`,
        among(heats, leads),
        seriesOf(leads),
      ),
      ...standingBlocks(heats, solvers),
      ...runnerUpBlocks(heats, leads),
      ...(sizes.size > 1
        ? [heading("Scaling"), scalingFigure(heats, leads, unit), ...exponentBlocks(heats, solvers, unit)]
        : []),
      ...searchBlocks(
        heats,
        variants.filter((list) => list.length > 1),
      ),
      ...troubleBlocks(records),
      heading("Method"),
      paragraph(methodOf(records)),
    ],
    data: dataOf(records),
  };
}

function findings(heats: readonly Heat[], solvers: readonly string[], leads: readonly string[]): string[] {
  const ranked = standingsOf(among(heats, leads), leads);
  const [first, ...others] = ranked;
  const wrong = solvers.filter((solver) => heats.some(({ results }) => results.get(solver)?.status === "wrong"));
  const items =
    wrong.length > 0 ? [`${listed(wrong, String, 10)} gave a wrong answer; those runs count as not finished.`] : [];
  if (first.finished === 0) return [...items, "No solver finished any instance."];
  items.push(
    `${first.solver} is fastest on ${first.wins} of ${counted(heats.length, "instance")}${first.finished < heats.length ? `, and finished ${first.finished}` : ""}.`,
  );
  for (const { solver, finished, wins } of others) {
    const [time, scans] = [timeOf, ({ work }: Measurement) => work?.scans].map((quantity) =>
      relative(heats, solver, first.solver, quantity),
    );
    const facts = [
      !Number.isNaN(time) &&
        `takes ${times(time)} as long${Number.isNaN(scans) ? "" : ` with ${times(scans)} the scans`}`,
      wins > 0 && `is fastest on ${wins}`,
      finished < heats.length && `did not finish ${heats.length - finished}`,
    ];
    items.push(`${solver} ${listed(facts.filter(Boolean), String, 3)}.`);
  }
  if (leads.length < solvers.length)
    items.push("Here each solver has one search. The tables below hold the others too.");
  return items;
}

function troubleBlocks(records: readonly Measurement[]): Block[] {
  const trouble = groupBy(
    records.filter(({ status }) => status !== "ok"),
    ({ solver, status }) => `${solver} ${status}`,
  );
  const alike = groupBy([...trouble.values()], (list) => {
    const { status, timeout, detail } = list[0];
    const what = status === "timeout" ? `timed out after ${timeout} s` : `${status}${detail ? ` (${detail})` : ""}`;
    return `${what} on ${listed(list, ({ instance }) => instance.name, 12)}`;
  });
  const items = Array.from(alike, ([what, lists]) => `${listed(lists, ([{ solver }]) => solver, Infinity)}: ${what}.`);
  return items.length > 0 ? [heading("Time-outs and failures"), { kind: "list", items }] : [];
}

function methodOf(records: readonly Measurement[]): string {
  const machines = new Set(
    records.map(({ hardware: { cpu, cores, memoryBytes, platform }, versions }) => {
      const software = Object.entries(versions).map((pair) => pair.join(" "));
      return `${cpu}, ${counted(cores, "core")}, ${Math.round(memoryBytes / 2 ** 30)} GiB, ${platform}; ${software.join(", ")}`;
    }),
  );
  const finished = records.filter(({ status }) => status === "ok");
  const fewest = finished.reduce((least, { samples = 1 }) => Math.min(least, samples), Infinity);
  const notes = new Set(finished.flatMap(({ solver, detail }) => (detail ? `${solver} was ${detail}.` : [])));
  const [smallest, largest] = [Math.min, Math.max].map((pick) =>
    grouped(records.map(({ instance }) => instance.size).reduce((a, b) => pick(a, b))),
  );
  return [
    `Instances have ${smallest === largest ? smallest : `${smallest} to ${largest}`} ${records[0].task === "pi" ? "ones" : "arcs"}. Each solver ran in a process of its own, and every timed answer was verified.`,
    finished.length > 0 &&
      `A time is the median of at least ${counted(fewest, "run")} of building the network and solving it; permflow's solvers were warmed up first.`,
    ...notes,
    `${machines.size > 1 ? "The records come from different machines or versions, so their times may not compare" : "Machine"}: ${[...machines].join(" | ")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function dataOf(records: readonly Measurement[]): Part["data"] {
  const rows = records.map((record) => ({
    task: record.task,
    instance: record.instance.name,
    family: record.instance.family,
    seed: record.instance.seed,
    size: record.instance.size,
    solver: record.solver,
    status: record.status,
    answer: record.answer,
    samples: record.samples,
    totalMs: record.totalMs?.median,
    minMs: record.totalMs?.min,
    maxMs: record.totalMs?.max,
    sdMs: record.totalMs?.sd,
    buildMs: record.buildMs?.median,
    solveMs: record.solveMs?.median,
    decomposeMs: record.decomposeMs?.median,
    firstMs: record.firstMs,
    peakMemoryBytes: record.peakMemoryBytes,
    probes: record.probes,
    scans: record.work?.scans,
  }));
  return [Object.keys(rows[0]), ...rows.map(Object.values)];
}
