import { sourceSideOf } from "./cut.js";
import type { FlowEngine, Work } from "./engine.js";
import { type Arcs, indexArcs, type ResidualNetwork } from "./residual.js";

/** Arcs with how much each can take along and against its direction, as whole numbers of any size. */
export interface ExactArcs extends Arcs {
  readonly forward: readonly bigint[];
  /** 0 for every arc if absent. */
  readonly backward?: readonly bigint[];
}

export interface ExactFlow {
  readonly value: bigint;
  readonly flows: bigint[];
  /** Has a residual of 1 wherever the exact residual is positive, which is all that a cut needs. */
  readonly network: ResidualNetwork;
}

/** An engine and the counters that it adds to. */
export interface Runner {
  readonly engine: FlowEngine;
  readonly work: Work;
}

const ENGINE_RANGE = 2n ** 52n;

export const smaller = (left: bigint, right: bigint): bigint => (left < right ? left : right);

/**
 * An exact maximum flow for capacities of any size, from an engine that only has doubles.
 * Each round hands the engine the leading 52 bits of what may still flow, rounded down. Less than one unit
 * is then left on each slot of its cut, which bounds the next round: most inputs need one to three.
 */
export function maximizeExactly(arcs: ExactArcs, source: number, sink: number, { engine, work }: Runner): ExactFlow {
  const network = indexArcs(arcs, source, sink);
  const { firstSlot, head, twin, slotOf, capacity, residual } = network;
  const room = new Array<bigint>(head.length).fill(0n);
  for (const [arc, slot] of slotOf.entries()) {
    room[slot] = arcs.forward[arc];
    if (arcs.backward) room[twin[slot]] = arcs.backward[arc];
  }
  const roomAtSource = (): bigint[] => room.slice(firstSlot[source], firstSlot[source + 1]);
  const initial = total(roomAtSource());

  for (let bound = initial; bound > 0n; ) {
    const offered = total(roomAtSource().map((amount) => smaller(amount, bound)));
    bound = smaller(bound, offered);
    const unit = offered / ENGINE_RANGE + 1n;
    for (let slot = 0; slot < room.length; slot++) capacity[slot] = Number(smaller(room[slot], bound) / unit);
    residual.set(capacity);
    engine.maximize(network, work);
    const before = total(roomAtSource());
    for (let slot = 0; slot < room.length; slot++) {
      if (residual[slot] !== capacity[slot]) room[slot] += BigInt(residual[slot] - capacity[slot]) * unit;
    }
    const gained = before - total(roomAtSource());
    bound = unit === 1n ? 0n : smaller(bound - gained, roomAcrossCut(network, room));
  }

  for (let slot = 0; slot < room.length; slot++) residual[slot] = room[slot] > 0n ? 1 : 0;
  const flows = arcs.forward.map((forward, arc) => forward - room[slotOf[arc]]);
  return { value: initial - total(roomAtSource()), flows, network };
}

function roomAcrossCut(network: ResidualNetwork, room: readonly bigint[]): bigint {
  const { head, twin } = network;
  const inside = sourceSideOf(network, "source");
  return total(room.filter((_, slot) => inside[head[twin[slot]]] && !inside[head[slot]]));
}

export function total(amounts: Iterable<bigint>): bigint {
  let sum = 0n;
  for (const amount of amounts) sum += amount;
  return sum;
}

/** Adds to each node's entry what `flows` bring it, less what they take. */
export function addInflows({ tails, heads }: Arcs, flows: readonly bigint[], balances: bigint[]): bigint[] {
  for (const [arc, flow] of flows.entries()) {
    balances[tails[arc]] -= flow;
    balances[heads[arc]] += flow;
  }
  return balances;
}

/**
 * Carries each node's supply to the nodes where it is negative; the supplies add up to 0.
 * If that cannot be done, `trapped` flags a set whose supply is more than can leave it.
 */
export function routeSupplies(
  arcs: ExactArcs,
  supplies: readonly bigint[],
  runner: Runner,
): { flows: bigint[]; trapped?: Uint8Array } {
  const source = arcs.nodeCount;
  const sink = source + 1;
  const ends = [...supplies.keys()].filter((node) => supplies[node] !== 0n);
  const extended: ExactArcs = {
    nodeCount: sink + 1,
    tails: joined(
      arcs.tails,
      ends.map((node) => (supplies[node] > 0n ? source : node)),
    ),
    heads: joined(
      arcs.heads,
      ends.map((node) => (supplies[node] > 0n ? node : sink)),
    ),
    forward: arcs.forward.concat(ends.map((node) => (supplies[node] > 0n ? supplies[node] : -supplies[node]))),
    backward: arcs.backward?.concat(ends.map(() => 0n)),
  };
  const { value, flows, network } = maximizeExactly(extended, source, sink, runner);
  flows.length = arcs.tails.length;
  if (value === total(supplies.filter((supply) => supply > 0n))) return { flows };
  return { flows, trapped: sourceSideOf(network, "source").subarray(0, arcs.nodeCount) };
}

export function joined(first: Int32Array, second: ArrayLike<number>): Int32Array {
  const both = new Int32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
