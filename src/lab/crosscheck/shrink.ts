import { createHash } from "node:crypto";
import { flagsOf, range } from "../../base/arrays.js";
import { copyAmount, emptyAmounts } from "../../flow/network/amounts.js";
import { componentsOf } from "../../flow/network/components.js";
import type { FlowProblem } from "../../flow/network/problem.js";
import { numberedNetwork } from "../../formats/network/dimacs.js";
import { inPieces } from "../../formats/parts.js";
import { type Instance, instanceFile } from "../../generate/generate.js";
import { keepEntries, Matrix } from "../../matrix/matrix.js";
import { sidesOf } from "../../reductions/two-sided.js";

/** Beyond this many rows × columns, not every row is tried with every column. */
const MOST_PAIRS = 400;

/**
 * Takes smaller instances for as long as one still shows a fault, starting again after each. At the end no single step
 * keeps the fault, unless the time ran out first.
 */
export async function shrink<Fault>(
  start: Instance,
  firstFault: Fault,
  retry: (smaller: Instance) => Promise<Fault | undefined>,
  seconds: number,
): Promise<{ instance: Instance; fault: Fault; minimal: boolean }> {
  const deadline = performance.now() + 1000 * seconds;
  const tried = new Set<string>();
  let least = { instance: start, fault: firstFault };
  for (let instance: Instance | undefined; instance !== least.instance; ) {
    instance = least.instance;
    for (const smaller of instance instanceof Matrix ? smallerMatrices(instance) : smallerNetworks(instance)) {
      if (performance.now() > deadline) return { ...least, minimal: false };
      const digest = digestOf(smaller);
      const fault = tried.has(digest) ? undefined : await retry(smaller);
      tried.add(digest);
      if (fault === undefined) continue;
      least = { instance: smaller, fault };
      break;
    }
  }
  return { ...least, minimal: true };
}

export function digestOf(instance: Instance): string {
  const hash = createHash("sha256");
  for (const piece of inPieces(instanceFile(instance).parts)) hash.update(piece);
  return hash.digest("hex");
}

/** What is left after dropping each half, then each quarter, and so on down to each single item. */
function* withoutChunks(length: number): Generator<number[]> {
  for (let size = length; size > 1 || size === length; ) {
    size = Math.ceil(size / 2);
    for (let start = 0; start < length; start += size)
      yield range(length).filter((item) => item < start || item >= start + size);
    if (length <= 1) return;
  }
}

/** A square stays square and a wide matrix does not become tall, since the solver may take no other. */
function* smallerMatrices(matrix: Matrix): Generator<Matrix> {
  const { rows, columns, ones } = matrix;
  if (rows * columns > 1) yield Matrix.fromRows([[0]]);
  for (const [keptRows, keptColumns] of lineChoices(matrix)) {
    const [m, n] = [keptRows.length, keptColumns.length];
    const sameKind = m === n || Math.sign(m - n) === Math.sign(rows - columns);
    if (m * n > 0 && m * n < rows * columns && sameKind) yield matrix.minor(keptRows, keptColumns);
  }
  for (const kept of withoutChunks(ones)) yield keepEntries(matrix, flagsOf(kept, ones));
}

function* lineChoices(matrix: Matrix): Generator<[number[], number[]]> {
  const { rows, columns } = matrix;
  const [allRows, allColumns] = [range(rows), range(columns)];
  const { component, count } = componentsOf(sidesOf(matrix));
  for (const parts of withoutChunks(count)) {
    const kept = flagsOf(parts, count);
    yield [
      allRows.filter((row) => kept[component[row]]),
      allColumns.filter((column) => kept[component[rows + column]]),
    ];
  }
  if (rows !== columns) {
    for (const kept of withoutChunks(columns)) yield [allRows, kept];
    for (const kept of withoutChunks(rows)) yield [kept, allColumns];
  }
  const shorter = Math.min(rows, columns);
  for (const kept of withoutChunks(shorter))
    yield [kept.concat(allRows.slice(shorter)), kept.concat(allColumns.slice(shorter))];
  for (let pair = 0; pair < rows * columns && rows * columns <= MOST_PAIRS; pair++) {
    yield [allRows.toSpliced(pair % rows, 1), allColumns.toSpliced(Math.floor(pair / rows), 1)];
  }
}

function* smallerNetworks(problem: FlowProblem): Generator<FlowProblem> {
  const { tails, heads, capacities } = problem;
  const all = range(tails.length);
  const terminals = [...problem.sources, ...problem.sinks];
  if (all.length > 0 || problem.nodeCount > terminals.length) yield rebuilt(problem, []);
  for (const kept of withoutChunks(all.length)) yield rebuilt(problem, kept);
  for (const arc of all) {
    const [gone, stays] = terminals.includes(heads[arc]) ? [tails[arc], heads[arc]] : [heads[arc], tails[arc]];
    if (terminals.includes(gone)) continue;
    const merged = (ends: Int32Array): Int32Array => ends.map((node) => (node === gone ? stays : node));
    yield rebuilt({ ...problem, tails: merged(tails), heads: merged(heads) }, all.toSpliced(arc, 1));
  }
  for (const [arc, capacity] of capacities.values.entries()) {
    for (const lower of new Set([1, Math.floor(capacity / 2)])) {
      if (lower < 1 || lower >= capacity) continue;
      const exact = new Map([...capacities.exact].filter(([other]) => other !== arc));
      yield rebuilt({ ...problem, capacities: { values: capacities.values.with(arc, lower), exact } }, all);
    }
  }
}

/** The network with only these arcs, and without the nodes that are then unused. */
function rebuilt({ tails, heads, capacities, sources, sinks }: FlowProblem, arcs: readonly number[]): FlowProblem {
  const used = [...new Set([...sources, ...sinks, ...arcs.flatMap((arc) => [tails[arc], heads[arc]])])].sort(
    (a, b) => a - b,
  );
  const numberOf = new Map(used.map((node, number) => [node, number]));
  const renumber = (node: number): number => numberOf.get(node) as number;
  const kept = emptyAmounts(arcs.length);
  for (const [place, arc] of arcs.entries()) copyAmount(capacities, arc, kept, place);
  return numberedNetwork({
    nodeCount: used.length,
    tails: Int32Array.from(arcs, (arc) => renumber(tails[arc])),
    heads: Int32Array.from(arcs, (arc) => renumber(heads[arc])),
    capacities: kept,
    sources: sources.map(renumber),
    sinks: sinks.map(renumber),
  });
}
