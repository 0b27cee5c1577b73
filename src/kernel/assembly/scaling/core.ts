// Most arcs have a reduced cost so far from 0 that a phase of cost scaling leaves them empty or full. So it works on the
// other arcs alone, the core, which is quicker to scan and often fits in the processor's cache.
import { INDICES, inSlices } from "../slices";
import { Network, RANGE } from "./network";
import { Problem } from "./problem";

/** Makes the network of the arcs that could become admissible while no node rises by more than `ceiling` units. */
export function buildCore(problem: Problem, ceiling: i32, unitBits: i32): void {
  const network = problem.network;
  network.ceiling = ceiling;
  network.isSpent = false;
  problem.unitBits = unitBits;
  problem.coreSize = 0;
  inSlices(problem, problem.arcs, INDICES, chooseArcs);
  memory.fill(changetype<usize>(network.first), 0, usize(network.nodes + 1) << 2);
  inSlices(problem, problem.coreSize, INDICES, countSlots);
  inSlices(network, network.nodes, INDICES, startLists);
  inSlices(problem, problem.coreSize, INDICES, fillSlots);
}

/** Takes the network's flow and heights back into the problem. */
export function keepCore(problem: Problem): void {
  inSlices(problem, problem.coreSize, INDICES, keepFlows);
  inSlices(problem, problem.network.nodes, INDICES, keepHeights);
}

/** An arc is left out if it is empty and dear, or full and cheap. */
function chooseArcs(problem: Problem, from: i32, to: i32): void {
  const most = i64(problem.network.ceiling) << min(problem.unitBits, clz(problem.network.ceiling) + 31);
  const core = problem.core;
  let size = problem.coreSize;
  for (let arc = from; arc < to; arc++) {
    const reduced = problem.reducedCost(arc);
    const flow = problem.flows[arc];
    core[size] = arc;
    size += (i32(reduced <= most) | i32(flow > 0)) & (i32(reduced >= -most) | i32(flow < problem.capacities[arc]));
  }
  problem.coreSize = size;
}

function countSlots(problem: Problem, from: i32, to: i32): void {
  const first = problem.network.first;
  for (let place = from; place < to; place++) {
    const arc = problem.core[place];
    first[problem.tails[arc] + 1]++;
    first[problem.heads[arc] + 1]++;
  }
}

function startLists(network: Network, from: i32, to: i32): void {
  for (let node = from; node < to; node++) {
    network.first[node + 1] += network.first[node];
    network.current[node] = network.after[node] = network.first[node];
    network.heights[node] = 0;
  }
}

function fillSlots(problem: Problem, from: i32, to: i32): void {
  const network = problem.network;
  const free = network.after;
  const half = (i64(1) << problem.unitBits) >> 1;
  for (let place = from; place < to; place++) {
    const arc = problem.core[place];
    const tail = problem.tails[arc];
    const head = problem.heads[arc];
    const flow = problem.flows[arc];
    const room = problem.capacities[arc] - flow;
    const cost = i32(max(min((problem.reducedCost(arc) + half) >> problem.unitBits, RANGE), -RANGE));
    const forward = free[tail];
    free[tail] = forward + 1;
    const backward = free[head];
    free[head] = backward + 1;
    problem.slotOf[place] = forward;
    network.slots[forward].set(head, room, cost, backward, flow);
    network.slots[backward].set(tail, flow, -cost, forward, room);
  }
}

function keepFlows(problem: Problem, from: i32, to: i32): void {
  const slots = problem.network.slots;
  for (let place = from; place < to; place++) {
    const arc = problem.core[place];
    problem.flows[arc] = problem.capacities[arc] - slots[problem.slotOf[place]].room;
  }
}

function keepHeights(problem: Problem, from: i32, to: i32): void {
  // This keeps the sums within 64 bits, and the potentials within a double.
  const highest = i64(1) << min(50 + problem.scaleBits, 60);
  for (let node = from; node < to; node++) {
    const rise = i64(problem.network.heights[node]);
    if (rise > (highest - problem.heightOf(node)) >> problem.unitBits) problem.isStuck = true;
    else problem.heights[node] = problem.heightOf(node) + (rise << problem.unitBits);
  }
}
