import { type Decimal, decimalOf, decimalText, placesOf, scaled } from "../base/decimal.js";
import { show } from "../base/text.js";
import { type Amounts, decimalsOf, unitsOf } from "../flow/network/amounts.js";
import type { FlowProblem, NamedArcs } from "../flow/network/problem.js";
import { indexSet, listIn, need, refute } from "./verdict.js";

/** With decimals, sums may be off by one part in this many. */
export const PRECISION = 10n ** 12n;

/** Flags a list of different node names. */
export function nodeSet(network: NamedArcs, value: unknown, what: string): Uint8Array {
  const names = new Set(listIn(value, what).map((name) => (typeof name === "number" ? String(name) : name)));
  need(names.size === listIn(value, what).length, () => `${what} lists a node twice`);
  const flags = new Uint8Array(network.nodeCount).map((_, node) => Number(names.delete(network.nodeName(node))));
  need(names.size === 0, () => `${what} lists ${show([...names][0])}, which is not a node`);
  return flags;
}

export function isWholeProblem(...all: (Amounts | undefined)[]): boolean {
  const isWhole = ({ values, exact }: Amounts): boolean =>
    values.every((value) => value === Math.floor(value)) && placesOf(exact.values()) === 0;
  return all.every((amounts) => !amounts || isWhole(amounts));
}

/** Exact arithmetic on a claimed flow. Whole problems must balance exactly, and others to 12 digits. */
export class FlowLedger {
  readonly places: number;
  readonly sent: bigint[];
  readonly received: bigint[];
  readonly #whole: boolean;

  /** `others` are the further numbers that `units` will be asked for. */
  constructor(network: NamedArcs, flows: readonly number[], whole: boolean, others: (Decimal | undefined)[]) {
    this.#whole = whole;
    this.places = Math.max(placesOf(flows.filter((flow) => !Number.isInteger(flow)).map(decimalOf)), placesOf(others));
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
    return difference === 0n || (!this.#whole && (difference < 0n ? -difference : difference) * PRECISION <= scale);
  }

  text(units: bigint): string {
    return decimalText(units, this.places);
  }
}

/** Checks that there is a number for each arc, within its bounds. */
export function flowsWithin(network: NamedArcs, value: unknown, capacities: Amounts, lowerBounds?: Amounts): number[] {
  const flows = listIn(value, "flows");
  const arcs = network.tails.length;
  need(flows.length === arcs, () => `the result is for another network: it has ${flows.length} flows for ${arcs} arcs`);
  return flows.map((flow, arc) => {
    const fault = (cause: string): never => refute(`the flow on ${network.arcName(arc)} is ${show(flow)}, ${cause}`);
    if (typeof flow !== "number" || !Number.isFinite(flow)) return fault("not a finite number");
    if (Math.abs(flow) > capacities.values[arc]) fault(`more than its capacity ${capacities.values[arc]}`);
    const least = network.twoWay?.[arc] ? -Infinity : (lowerBounds?.values[arc] ?? 0);
    if (flow < least) fault(`less than ${least}`);
    return flow;
  });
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
  const { nodeCount, sources, sinks, nodeCapacities } = problem;
  const flows = flowsWithin(problem, result.flows, problem.capacities);
  const cut = cutCapacities(problem, result);
  const limits = nodeCapacities ? decimalsOf(nodeCapacities) : [];
  const claimed = amountIn(result.value, "value");
  const whole = isWholeProblem(problem.capacities, nodeCapacities);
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
  return `the maximum flow is ${result.value}: the flow is feasible, and a cut has that capacity`;
}

/** The capacities of the arcs and nodes by which flow can leave the source side. */
function cutCapacities(problem: FlowProblem, result: Record<string, unknown>): Decimal[] {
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

  const capacities: Decimal[] = [];
  const take = (amounts: Amounts | undefined, index: number, name: string): void => {
    const capacity = amounts?.values[index] ?? Infinity;
    need(capacity < Infinity, () => `the cut crosses ${name}, whose capacity is infinite`);
    capacities.push(amounts?.exact.get(index) ?? decimalOf(capacity));
  };
  const listed = result.cutEdges === undefined ? undefined : indexSet(result.cutEdges, tails.length, "cutEdges").flags;
  for (let arc = 0; arc < tails.length; arc++) {
    const crosses =
      (isOpen(tails[arc]) && !inside[heads[arc]]) || (twoWay?.[arc] === 1 && isOpen(heads[arc]) && !inside[tails[arc]]);
    if (listed && listed[arc] !== Number(crosses)) refute(`cutEdges is wrong about ${problem.arcName(arc)}`);
    if (crosses) take(problem.capacities, arc, problem.arcName(arc));
  }
  for (const [node, flag] of closed.entries())
    if (flag) take(problem.nodeCapacities, node, `node ${show(nodeName(node))}`);
  return capacities;
}
