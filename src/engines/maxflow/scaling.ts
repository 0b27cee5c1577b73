import { flagsOf } from "../../base/arrays.js";
import { smaller, total } from "../../base/exact.js";
import type { ExactArcs } from "../network/exact.js";
import { sourceSideOf } from "../network/reach.js";
import { arcFlows, indexArcs, type ResidualNetwork } from "../network/residual.js";
import type { Runner } from "./engine.js";

export interface ScaledFlow {
  readonly value: bigint;
  readonly flows: bigint[];
  /** Has a residual of 1 wherever the exact residual is positive, which is all that a cut needs. */
  readonly network: ResidualNetwork;
}

const ENGINE_RANGE = 2n ** 52n;

/**
 * An exact maximum flow for capacities of any size, from an engine that only has doubles.
 * Each round hands the engine the leading 52 bits of what may still flow, rounded down. Less than one unit
 * is then left on each slot of its cut, which bounds the next round: most inputs need one to three.
 */
export function maximizeExactly(arcs: ExactArcs, source: number, sink: number, { engine, work }: Runner): ScaledFlow {
  const network = indexArcs(arcs, source, sink);
  const { twin, slotOf, capacity, residual } = network;
  const { tails, heads, forward, backward } = arcs;
  const flows = forward.map(() => 0n);
  const along = (arc: number): bigint => forward[arc] - flows[arc];
  const against = (arc: number): bigint => (backward?.[arc] ?? 0n) + flows[arc];
  /** The room on the slots that lead out of a set of nodes. */
  const roomsOutOf = (inside: Uint8Array): bigint[] => {
    const rooms: bigint[] = [];
    for (let arc = 0; arc < tails.length; arc++)
      if (inside[tails[arc]] !== inside[heads[arc]]) rooms.push(inside[tails[arc]] ? along(arc) : against(arc));
    return rooms;
  };
  const isSource = flagsOf([source], arcs.nodeCount);
  let atSource = roomsOutOf(isSource);
  const initial = total(atSource);

  for (let bound = initial; bound > 0n; ) {
    const offered = total(atSource.map((amount) => smaller(amount, bound)));
    bound = smaller(bound, offered);
    const unit = offered / ENGINE_RANGE + 1n;
    for (let arc = 0; arc < tails.length; arc++) {
      capacity[slotOf[arc]] = Number(smaller(along(arc), bound) / unit);
      capacity[twin[slotOf[arc]]] = Number(smaller(against(arc), bound) / unit);
    }
    residual.set(capacity);
    engine.maximize(network, work);
    const moved = arcFlows(network);
    for (let arc = 0; arc < tails.length; arc++) if (moved[arc] !== 0) flows[arc] += BigInt(moved[arc]) * unit;
    const before = total(atSource);
    atSource = roomsOutOf(isSource);
    const gained = before - total(atSource);
    bound = unit === 1n ? 0n : smaller(bound - gained, total(roomsOutOf(sourceSideOf(network, "source"))));
  }

  for (let arc = 0; arc < tails.length; arc++) {
    residual[slotOf[arc]] = Number(flows[arc] < forward[arc]);
    residual[twin[slotOf[arc]]] = Number(against(arc) > 0n);
  }
  return { value: initial - total(atSource), flows, network };
}
