import { cancelCycles } from "../../network/cycles.js";
import type { SinglePairNetwork } from "../../network/residual.js";
import { crossingArcs } from "../../network/survey.js";
import type { ArcFlow } from "../engine.js";
import type { Grid } from "./grid.js";

/** A network with its capacities rounded down to a grid. */
export interface Rounded {
  readonly network: SinglePairNetwork;
  readonly grid: Grid;
  readonly capacities: Float64Array;
  /** At least the units that rounding took from an arc, and 0 only if it took none. */
  lost(arc: number): number;
}

export interface Round extends Rounded, ArcFlow {
  /** No more units than this can still flow: it is what rounding took from the arcs of the cut. */
  readonly slack: number;
}

/**
 * Completes an engine's flow to a round. If an arc carries more than `excessive` times the value, the flow's cycles are
 * taken out: a cycle of 1e18 would swallow the digits of a small flow that shares its arcs.
 */
export function roundOf(rounded: Rounded, flow: ArcFlow, excessive: number): Round {
  const { flows, sourceSide } = flow;
  const slack = crossingArcs(rounded.network, sourceSide).reduce((sum, arc) => sum + rounded.lost(arc), 0);
  if (flow.value === 0) flows.fill(0);
  else if (exceeds(flows, excessive * flow.value)) cancelCycles(rounded.network, flows);
  return { ...rounded, ...flow, slack: slack * (1 + 1e-6) };
}

function exceeds(flows: Float64Array, most: number): boolean {
  for (let arc = 0; arc < flows.length; arc++) if (Math.abs(flows[arc]) > most) return true;
  return false;
}

/** The logarithm of a number of a grid's units. */
export function magnitudeOf(units: number, { places }: Grid): number {
  return Math.log10(units) - places;
}
