import { positionsOf } from "../base/arrays.js";
import { type Decimal, decimalOf, decimalText, placesOf, powerOfTen, scaled } from "../base/decimal.js";
import { show } from "../base/text.js";
import { type Amounts, areWhole, decimalsOf, unitsOf } from "../flow/network/amounts.js";
import type { FlowProblem, NamedArcs } from "../flow/network/problem.js";
import { addsUpClearly, type FlowClaim } from "./flow-in-doubles.js";
import { indexSet, listIn, need, refute } from "./verdict.js";

/** With decimals, sums may be off by one part in this many. */
export const PRECISION = 10n ** 12n;

/** Flags a list of different node names. */
export function nodeSet(network: NamedArcs, value: unknown, what: string): Uint8Array {
  const list = listIn(value, what);
  const flags = new Uint8Array(network.nodeCount);
  // A list in the nodes' own order, as ours are, needs no set.
  let matched = 0;
  for (let node = 0; node < flags.length && matched < list.length; node++) {
    flags[node] = Number(list[matched] === network.nodeName(node));
    matched += flags[node];
  }
  if (matched === list.length) return flags;
  const names = new Set(list.map((name) => (typeof name === "number" ? String(name) : name)));
  need(names.size === list.length, () => `${what} lists a node twice`);
  for (let node = 0; node < flags.length; node++) flags[node] = Number(names.delete(network.nodeName(node)));
  need(names.size === 0, () => `${what} lists ${show([...names][0])}, which is not a node`);
  return flags;
}

export function isWholeProblem(...all: (Amounts | undefined)[]): boolean {
  return all.every((amounts) => !amounts || areWhole(amounts));
}

/** Exact arithmetic on a claimed flow. Whole problems must balance exactly, and others to 12 digits. */
export class FlowLedger {
  readonly places: number;
  readonly sent: bigint[];
  readonly received: bigint[];
  readonly #whole: boolean;
  /** The smallest doubles have few digits, and each flow may be off by the step between them. */
  readonly #underflow: bigint;

  /** `others` are the further numbers that `units` will be asked for. */
  constructor(network: NamedArcs, flows: ArrayLike<number>, whole: boolean, others: (Decimal | undefined)[]) {
    this.#whole = whole;
    this.places = Math.max(placesOf(fractionsAmong(flows)), placesOf(others));
    this.#underflow = (BigInt(5 * flows.length) * powerOfTen(this.places)) / powerOfTen(324);
    this.sent = new Array<bigint>(network.nodeCount).fill(0n);
    this.received = this.sent.slice();
    for (let arc = 0; arc < flows.length; arc++) {
      if (flows[arc] === 0) continue;
      const flow = scaled(decimalOf(flows[arc]), this.places);
      const [from, to] = flow > 0n ? [network.tails, network.heads] : [network.heads, network.tails];
      this.sent[from[arc]] += flow > 0n ? flow : -flow;
      this.received[to[arc]] += flow > 0n ? flow : -flow;
    }
  }

  units(decimals: (Decimal | undefined)[]): bigint[] {
    return unitsOf(decimals, this.places);
  }

  /** Whether a difference is nothing beside `scale`. */
  vanishes(difference: bigint, scale: bigint): boolean {
    const size = difference < 0n ? -difference : difference;
    return size === 0n || (!this.#whole && (size - this.#underflow) * PRECISION <= scale);
  }

  text(units: bigint): string {
    return decimalText(units, this.places);
  }
}

function* fractionsAmong(flows: ArrayLike<number>): Generator<Decimal> {
  for (let arc = 0; arc < flows.length; arc++) if (!Number.isInteger(flows[arc])) yield decimalOf(flows[arc]);
}

/** Checks that there is a number for each arc, within its bounds. */
export function flowsWithin(
  network: NamedArcs,
  value: unknown,
  capacities: Amounts,
  lowerBounds?: Amounts,
): ArrayLike<number> {
  const flows = value instanceof Float64Array ? value : listIn(value, "flows");
  const arcs = network.tails.length;
  need(flows.length === arcs, () => `the result is for another network: it has ${flows.length} flows for ${arcs} arcs`);
  const fault = (arc: number, cause: string): never =>
    refute(`the flow on ${network.arcName(arc)} is ${show(flows[arc])}, ${cause}`);
  for (let arc = 0; arc < arcs; arc++) {
    const flow = flows[arc];
    if (typeof flow !== "number" || !Number.isFinite(flow)) return fault(arc, "not a finite number");
    if (Math.abs(flow) > capacities.values[arc]) fault(arc, `more than its capacity ${capacities.values[arc]}`);
    const least = network.twoWay?.[arc] ? -Infinity : (lowerBounds?.values[arc] ?? 0);
    if (flow < least) fault(arc, `less than ${least}`);
  }
  return flows as ArrayLike<number>;
}

export function amountIn(value: unknown, what: string): Decimal {
  need(
    typeof value === "number" && Number.isFinite(value) && value >= 0,
    () => `${what} is ${show(value)}, not an amount`,
  );
  return decimalOf(value);
}

/** A feasible flow and a cut of the same value prove each other optimal. `cutEdges` holds arc numbers. */
export function checkMaximumFlow(problem: FlowProblem, result: Record<string, unknown>): string {
  const flows = flowsWithin(problem, result.flows, problem.capacities);
  const cut = crossings(problem, result);
  amountIn(result.value, "value");
  const claim = { flows, cut, value: result.value as number };
  const whole = isWholeProblem(problem.capacities, problem.nodeCapacities);
  if (!addsUpClearly(problem, claim, whole)) checkSums(problem, claim, whole);
  return `the maximum flow is ${result.value}: the flow is feasible, and a cut has that capacity`;
}

function checkSums(problem: FlowProblem, result: FlowClaim, whole: boolean): void {
  const { nodeCount, sources, sinks, capacities, nodeCapacities } = problem;
  const { flows } = result;
  const exactly = ({ values, exact }: Amounts, index: number): Decimal => exact.get(index) ?? decimalOf(values[index]);
  const cut = result.cut.arcs
    .map((arc) => exactly(capacities, arc))
    .concat(nodeCapacities ? result.cut.nodes.map((node) => exactly(nodeCapacities, node)) : []);
  const limits = nodeCapacities ? decimalsOf(nodeCapacities) : [];
  const claimed = decimalOf(result.value);
  const ledger = new FlowLedger(problem, flows, whole, [claimed, ...cut, ...limits]);
  const { sent, received } = ledger;
  const [value] = ledger.units([claimed]);

  const terminals = new Set([...sources, ...sinks]);
  const nodeLimits = ledger.units(limits);
  for (let node = 0; node < nodeCount; node++) {
    const name = (): string => `node ${show(problem.nodeName(node))}`;
    if (!terminals.has(node) && !ledger.vanishes(sent[node] - received[node], value)) {
      refute(`${name()} receives ${ledger.text(received[node])} but sends ${ledger.text(sent[node])}`);
    }
    for (const traffic of limits[node] ? [sent[node], received[node]] : []) {
      if (traffic <= nodeLimits[node] || ledger.vanishes(traffic - nodeLimits[node], traffic)) continue;
      refute(`${name()} passes ${ledger.text(traffic)}, more than its capacity ${ledger.text(nodeLimits[node])}`);
    }
  }
  const sum = (amounts: bigint[]): bigint => amounts.reduce((total, amount) => total + amount, 0n);
  const totals = {
    "the sources send": sum(sources.map((node) => sent[node] - received[node])),
    "the sinks receive": sum(sinks.map((node) => received[node] - sent[node])),
    "the cut's capacity is": sum(ledger.units(cut)),
  };
  for (const [what, total] of Object.entries(totals)) {
    need(
      ledger.vanishes(total - value, value),
      () => `the value is ${result.value}, but ${what} ${ledger.text(total)}`,
    );
  }
}

/** The arcs and nodes by which flow can leave the source side. */
function crossings(problem: FlowProblem, result: Record<string, unknown>): FlowClaim["cut"] {
  const { tails, heads, twoWay, nodeName } = problem;
  const inside = nodeSet(problem, result.sourceSide, "sourceSide");
  const closed = nodeSet(problem, result.cutNodes ?? [], "cutNodes");
  if (result.sinkSide !== undefined) {
    const outside = nodeSet(problem, result.sinkSide, "sinkSide");
    need(
      outside.every((flag, node) => flag !== inside[node]),
      () => "sinkSide is not the rest of the nodes",
    );
  }
  const isOpen = (node: number): boolean => inside[node] > closed[node];
  for (const node of problem.sources)
    need(inside[node], () => `the source ${show(nodeName(node))} is not in sourceSide`);
  for (const node of problem.sinks) need(!isOpen(node), () => `the sink ${show(nodeName(node))} is in sourceSide`);

  const cut: FlowClaim["cut"] = { arcs: [], nodes: positionsOf(closed) };
  const infinite = (name: string): never => refute(`the cut crosses ${name}, whose capacity is infinite`);
  const listed = result.cutEdges === undefined ? undefined : indexSet(result.cutEdges, tails.length, "cutEdges").flags;
  for (let arc = 0; arc < tails.length; arc++) {
    const crosses =
      (isOpen(tails[arc]) && !inside[heads[arc]]) || (twoWay?.[arc] === 1 && isOpen(heads[arc]) && !inside[tails[arc]]);
    if (listed && listed[arc] !== Number(crosses)) refute(`cutEdges is wrong about ${problem.arcName(arc)}`);
    if (crosses && problem.capacities.values[arc] === Infinity) infinite(problem.arcName(arc));
    if (crosses) cut.arcs.push(arc);
  }
  const unlimited = cut.nodes.find((node) => (problem.nodeCapacities?.values[node] ?? Infinity) === Infinity);
  return unlimited === undefined ? cut : infinite(`node ${show(nodeName(unlimited))}`);
}
