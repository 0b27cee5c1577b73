// Goldberg and Tarjan's cost scaling: each phase makes the flow ε-optimal for a smaller ε.
import { Ints } from "../arrays";
import { Wide } from "../records";
import { buildCore, keepCore } from "./core";
import { findExactHeights } from "./heights";
import { RANGE } from "./network";
import { Problem } from "./problem";
import { dischargeSome, saturate } from "./refine";

/** The first ε is the largest cost divided by about 2 to this power. A larger one spends more phases on all the arcs. */
const FIRST_BITS = 6;
/** Each phase divides ε by 2 to this power. */
const STEP_BITS = 3;
/** The core's costs are rounded to ε divided by 2 to this power. */
const FINE_BITS = 4;
/** A phase's first core lets the nodes rise by this many times ε, and each further core by `WIDER` times as much. */
const FIRST_CEILING = 256;
const WIDER = 4;
/** The most by which price refinement lowers a height, in whole costs. Two are enough once ε is 1. */
const MOST_FALL = 3;

export function startScaling(
  nodes: i32,
  arcs: i32,
  tails: Ints,
  heads: Ints,
  capacities: Ints,
  costs: Ints,
  supplies: Wide<f64>,
  largestCost: i32,
): Problem {
  const problem = new Problem(nodes, arcs, tails, heads, capacities, costs);
  for (let node = 0; node < nodes; node++) problem.network.excess[node] = i64(supplies[node]);
  startPhase(problem, problem.scaleBits + 31 - clz(largestCost | 1) - FIRST_BITS);
  return problem;
}

/** Starts a phase or a wider core if due, and discharges up to `count` nodes. Returns false once it has finished or is stuck. */
export function refineSome(problem: Problem, count: i32): bool {
  const network = problem.network;
  if (network.waiting === 0) {
    keepCore(problem);
    if (problem.isStuck || (problem.epsilonBits < max(problem.scaleBits, 1) && proveOptimal(problem))) return false;
    startPhase(problem, problem.epsilonBits - STEP_BITS);
  } else if (network.isSpent) {
    keepCore(problem);
    if (network.ceiling === RANGE) problem.isStuck = true;
    if (problem.isStuck) return false;
    widen(problem, WIDER * min(network.ceiling, RANGE / WIDER));
  }
  dischargeSome(network, count);
  return true;
}

function startPhase(problem: Problem, epsilonBits: i32): void {
  problem.epsilonBits = max(0, epsilonBits);
  problem.network.epsilonBits = min(FINE_BITS, problem.epsilonBits);
  widen(problem, FIRST_CEILING << problem.network.epsilonBits);
  saturate(problem.network);
}

function widen(problem: Problem, ceiling: i32): void {
  buildCore(problem, ceiling, problem.epsilonBits - problem.network.epsilonBits);
  if (problem.coreSize === problem.arcs) problem.network.ceiling = RANGE;
}

/** Looks for heights in whole costs that prove the flow optimal, which saves the remaining phases. */
function proveOptimal(problem: Problem): bool {
  problem.mask = i64(-1) << problem.scaleBits;
  buildCore(problem, MOST_FALL, problem.scaleBits);
  const isProven = findExactHeights(problem.network);
  if (isProven) keepCore(problem);
  problem.mask = -1;
  return isProven;
}

/** Writes the potentials and returns the flows, or returns null if the method got stuck. */
export function readFlow(problem: Problem, potentials: Wide<f64>): Ints | null {
  if (problem.isStuck) return null;
  for (let node = 0; node < problem.network.nodes; node++)
    potentials[node] = f64(-(problem.heights[node] >> problem.scaleBits));
  return problem.flows;
}
