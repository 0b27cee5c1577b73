import { joined } from "../../base/arrays.js";
import { placesOf, powerOfTen } from "../../base/decimal.js";
import { type BuiltInEngine, noWork, type Runner, type Work } from "../engines/engine.js";
import { type Amounts, decimalsOf, numberOf, unitsOf } from "../network/amounts.js";
import { type CutEnd, sourceSideOf } from "../network/cut.js";
import { addInflows, smaller, total } from "../network/exact.js";
import { withoutCycles } from "../network/paths.js";
import { type Arcs, arcFlows, type FlowState, indexArcs, inflowAt, loadCapacities } from "../network/residual.js";
import { maximizeExactly } from "./scaling.js";
import { routeSupplies } from "./supplies.js";
import { changeCapacities } from "./trim.js";

/** A network with one source, one sink and no path of infinite capacity between them. */
export interface SinglePairNetwork extends Arcs {
  readonly source: number;
  readonly sink: number;
  /** Flags the arcs that carry flow either way. */
  readonly twoWay?: Uint8Array;
}

/** Valid until the solver's next run. */
export interface SinglePairFlow {
  readonly value: number;
  readonly work: Work;
  readonly builtAt: number;
  flows(): Float64Array;
  sourceSide(end: CutEnd): Uint8Array;
}

/**
 * Solves one network for any capacities, each time from the flow before.
 * Whole numbers with a small enough sum go to the engine as they are; all others take the exact route.
 */
export class WarmSolver {
  readonly #network: SinglePairNetwork;
  readonly #engine: BuiltInEngine;
  /** The last flow is in at most one of these. */
  #state: FlowState | undefined;
  #exact: { readonly flows: readonly bigint[]; readonly places: number } | undefined;

  constructor(network: SinglePairNetwork, engine: BuiltInEngine) {
    this.#network = network;
    this.#engine = engine;
  }

  /** With `valueOnly`, only the value and the cut nearest the sink are meaningful, and no flow is kept. */
  solve(capacities: Amounts, valueOnly = false): SinglePairFlow {
    const whole = asEngineNumbers(capacities);
    return whole ? this.#solveDirectly(whole, valueOnly) : this.#solveExactly(capacities);
  }

  #solveDirectly(capacities: Float64Array, valueOnly: boolean): SinglePairFlow {
    const { source, sink, twoWay } = this.#network;
    const state = this.#state ?? indexArcs(this.#network, source, sink);
    (this.#state ? changeCapacities : loadCapacities)(state, capacities, twoWay);
    // Kept only once the engine has ended well.
    this.#state = undefined;
    this.#exact = undefined;
    const work = noWork();
    const builtAt = performance.now();
    if (valueOnly && this.#engine.saturate) {
      this.#engine.saturate(state, work);
    } else {
      this.#engine.maximize(state, work);
      this.#state = state;
    }
    const value = inflowAt(state, sink);
    return { value, work, builtAt, flows: () => arcFlows(state), sourceSide: (end) => sourceSideOf(state, end) };
  }

  #solveExactly(capacities: Amounts): SinglePairFlow {
    const plain = this.#network;
    const runner = { engine: this.#engine, work: noWork() };
    const decimals = decimalsOf(capacities);
    const needed = placesOf(decimals);
    // Whole capacities get a whole flow, which the last one may not be.
    if (needed === 0 && this.#exact?.places) this.#exact = undefined;
    const places = Math.max(needed, this.#exact?.places ?? 0);
    const finite = unitsOf(decimals, places);
    const ample = total(finite) + 1n;
    const limits = finite.map((units, arc) => (decimals[arc] ? units : ample));
    const start = fitted(plain, this.#previousFlows(places), limits, runner);
    const builtAt = performance.now();
    const added = maximizeExactly({ ...plain, ...roomAround(plain, start, limits) }, plain.source, plain.sink, runner);

    let flows = start.map((flow, arc) => flow + added.flows[arc]);
    const value = addInflows(plain, flows, new Array<bigint>(plain.nodeCount).fill(0n))[plain.sink];
    // A cycle of 1e18 would swallow the digits of a small flow that shares its arcs.
    if (flows.some((flow) => flow > value || -flow > value)) flows = withoutCycles(plain, flows);
    this.#state = undefined;
    this.#exact = { flows, places };
    return {
      value: numberOf(value, places, "the maximum flow"),
      work: runner.work,
      builtAt,
      flows: () => Float64Array.from(flows, (flow) => numberOf(flow, places, "a flow")),
      sourceSide: (end) => sourceSideOf(added.network, end),
    };
  }

  #previousFlows(places: number): bigint[] {
    const previous = this.#exact ?? {
      flows: Array.from(this.#state ? arcFlows(this.#state) : new Float64Array(this.#network.tails.length), BigInt),
      places: 0,
    };
    const factor = powerOfTen(places - previous.places);
    return previous.flows.map((flow) => flow * factor);
  }
}

/** The capacities with Infinity as more than any finite cut, if doubles then hold every sum exactly. */
function asEngineNumbers({ values, exact }: Amounts): Float64Array | undefined {
  let finiteSum = 0;
  let infinite = 0;
  for (let arc = 0; arc < values.length; arc++) {
    const value = values[arc];
    if (value === Infinity) infinite++;
    else if (value === Math.floor(value)) finiteSum += value;
    else return undefined;
  }
  if (exact.size > 0 || !(finiteSum + infinite * (finiteSum + 1) <= 2 ** 52)) return undefined;
  return infinite === 0 ? values : values.map((value) => Math.min(value, finiteSum + 1));
}

function roomAround(
  { twoWay }: SinglePairNetwork,
  flows: readonly bigint[],
  limits: readonly bigint[],
): { forward: bigint[]; backward: bigint[] } {
  return {
    forward: flows.map((flow, arc) => limits[arc] - flow),
    backward: flows.map((flow, arc) => (twoWay?.[arc] ? limits[arc] + flow : flow)),
  };
}

/** A flow within the limits that differs from `flows` only by rerouting or cancelling what no longer fits. */
function fitted(plain: SinglePairNetwork, flows: bigint[], limits: readonly bigint[], runner: Runner): bigint[] {
  const kept = flows.map((flow, arc) => (flow < 0n ? -smaller(-flow, limits[arc]) : smaller(flow, limits[arc])));
  if (kept.every((flow, arc) => flow === flows[arc])) return flows;
  const supplies = addInflows(plain, kept, new Array<bigint>(plain.nodeCount).fill(0n));
  // Source and sink act as one node, which makes up any difference.
  supplies[plain.source] += supplies[plain.sink];
  supplies[plain.sink] = 0n;
  const ample = total(limits);
  const { forward, backward } = roomAround(plain, kept, limits);
  const tied = {
    nodeCount: plain.nodeCount,
    tails: joined(plain.tails, [plain.source]),
    heads: joined(plain.heads, [plain.sink]),
    forward: forward.concat(ample),
    backward: backward.concat(ample),
  };
  const repair = routeSupplies(tied, supplies, runner).flows;
  return kept.map((flow, arc) => flow + repair[arc]);
}
