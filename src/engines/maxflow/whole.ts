import type { Amounts } from "../../model/amounts.js";
import type { Work } from "../../model/work.js";
import { sourceSideOf } from "../network/reach.js";
import {
  arcFlows,
  type FlowState,
  indexArcs,
  inflowAt,
  loadCapacities,
  loadFlows,
  type SinglePairNetwork,
} from "../network/residual.js";
import { survey } from "../network/survey.js";
import type { ArcFlow, BuiltInEngine, Wanted } from "./engine.js";
import { changeCapacities } from "./trim.js";

/** Solves one network for whole capacities of at most 2^52, whose sum at the source is no larger. */
export type WholeSolver = (capacities: Float64Array, wanted: Wanted, work: Work) => ArcFlow;

export function coldSolver(network: SinglePairNetwork, engine: BuiltInEngine): WholeSolver {
  return (capacities, wanted, work) =>
    engine.solveArcs?.(network, capacities, wanted, work) ??
    maximize(loaded(network, capacities), engine, wanted, work);
}

/** Starts each run from as much of the last flow as still fits. */
export function warmSolver(network: SinglePairNetwork, engine: BuiltInEngine): WholeSolver {
  /** Gives the last flow as a residual network. It is set only once an engine has ended well. */
  let last: (() => FlowState) | undefined;
  return (capacities, wanted, work) => {
    const previous = last?.();
    last = undefined;
    if (!previous && engine.solveArcs) {
      const flow = engine.solveArcs(network, capacities, wanted, work);
      if (wanted.valueOnly) return flow;
      const kept = { capacities: capacities.slice(), flows: flow.flows.slice() };
      last = () => loaded(network, kept.capacities, kept.flows);
      return flow;
    }
    const state = previous ?? loaded(network, capacities);
    if (previous) changeCapacities(state, capacities, network.twoWay);
    const flow = maximize(state, engine, wanted, work);
    last = () => state;
    return flow;
  };
}

function loaded(network: SinglePairNetwork, capacities: Float64Array, flows?: Float64Array): FlowState {
  const state = indexArcs(network, network.source, network.sink);
  loadCapacities(state, capacities, network.twoWay);
  if (flows) loadFlows(state, flows);
  return state;
}

/** The flows and the cut are read from the state when they are first asked for, since a search needs few of them. */
function maximize(state: FlowState, engine: BuiltInEngine, { cut }: Wanted, work: Work): ArcFlow {
  const builtAt = performance.now();
  engine.maximize(state, work);
  let flows: Float64Array | undefined;
  let sourceSide: Uint8Array | undefined;
  return {
    value: inflowAt(state, state.sink),
    builtAt,
    get flows() {
      flows ??= arcFlows(state);
      return flows;
    },
    get sourceSide() {
      sourceSide ??= sourceSideOf(state, cut);
      return sourceSide;
    },
  };
}

/** The capacities with Infinity as more than any finite cut, if doubles then hold every sum exactly. */
export function asEngineNumbers({ values, exact }: Amounts): Float64Array | undefined {
  if (exact.size > 0) return undefined;
  const { sum, infinite, whole } = survey(values);
  if (!whole || !(sum + infinite * (sum + 1) <= 2 ** 52)) return undefined;
  return infinite === 0 ? values : values.map((value) => Math.min(value, sum + 1));
}
