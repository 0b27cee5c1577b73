// On a large network whose neighbours have distant numbers, nearly every step of an engine misses the processor's cache.
import { identity } from "../../base/arrays.js";
import { compress } from "../../model/compress.js";
import type { Arcs } from "../../model/network.js";
import { searchOutwards } from "./search.js";
import type { FastEngine, FastProblem } from "./standard-form.js";

const SAMPLES = 101;
/** The ends of an arc are distant if their numbers differ by this share of the nodes. Random ones mostly do. */
const DISTANT = 1 / 16;

/** Whether most arcs join distant numbers. */
export function isScattered({ nodeCount, tails, heads }: Arcs): boolean {
  let distant = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const arc = Math.floor((sample * tails.length) / SAMPLES);
    if (Math.abs(tails[arc] - heads[arc]) > DISTANT * nodeCount) distant++;
  }
  return 3 * distant > 2 * SAMPLES;
}

/** Runs an engine with the nodes in the order of a breadth-first search, and each arc at its later end. */
export function inLocalOrder(problem: FastProblem, engine: FastEngine): ReturnType<FastEngine> {
  const nodes = searchOutwards(problem).order;
  const nodePlaces = inverse(nodes);
  const [tails, heads] = [problem.tails, problem.heads].map((ends) => pick(nodePlaces, ends));
  const later = tails.map((tail, arc) => Math.max(tail, heads[arc]));
  const arcs = compress(nodes.length, later, identity(later.length)).columnIndex;
  const { feasible, flows, potentials } = engine({
    ...problem,
    tails: pick(tails, arcs),
    heads: pick(heads, arcs),
    capacities: pick(problem.capacities, arcs),
    costs: pick(problem.costs, arcs),
    supplies: pick(problem.supplies, nodes),
  });
  return { feasible, flows: pick(flows, inverse(arcs)), potentials: pick(potentials, nodePlaces) };
}

function inverse(order: Int32Array): Int32Array {
  const places = new Int32Array(order.length);
  for (let place = 0; place < order.length; place++) places[order[place]] = place;
  return places;
}

function pick<List extends Int32Array | Float64Array>(list: List, places: Int32Array): List {
  const picked = list instanceof Int32Array ? new Int32Array(places.length) : new Float64Array(places.length);
  for (let index = 0; index < places.length; index++) picked[index] = list[places[index]];
  return picked as List;
}
