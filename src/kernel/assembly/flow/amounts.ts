// Capacities in, and flows out. No capacity counts for more than `ample`, which is more than can flow.
import { Ints } from "../arrays";
import { DIRECT, FIRST_OUTER, IDLE, locateArcs } from "./arcs";
import { Network } from "./network";
import { Slot } from "./slot";

/** Takes what `warm` reads, so that the reading is not optimised away. */
const discarded = changetype<Ints>(memory.data(4));

/** Reads the buffered arcs' slots in a loop so short that their cache misses overlap. WebAssembly has no prefetch. */
function warm(entries: Ints, places: Ints, length: i32): void {
  let sum = 0;
  for (let arc = 0; arc < length; arc++) if (places[arc] >= 0) sum += load<i32>(usize(entries[places[arc]]));
  discarded[0] = sum;
}

/** Whether neighbours lie so far apart that their slots do not share the cache. */
function isScattered<Amount>(network: Network<Amount>): bool {
  return network.span > 4096 * i64(network.slotCount);
}

export function addCapacities<Amount>(network: Network<Amount>, length: i32): void {
  const arcs = network.arcs;
  const entries = arcs.entries;
  const capacities = arcs.capacities;
  const places = locateArcs(arcs, length);
  const limit = arcs.supply + 1;
  const ample = <Amount>limit;
  const outers = changetype<usize>(network.outer(0));
  let width: f64 = 0;
  if (isScattered(network)) warm(entries, places, length);
  for (let arc = 0; arc < length; arc++) {
    const place = places[arc];
    const capacity = capacities[arc] < limit ? <Amount>capacities[arc] : ample;
    if (place >= 0) {
      const slot = changetype<Slot<Amount>>(entries[place]);
      // Once parallel arcs are ample, the rest are left out, so that their sum cannot overflow.
      if (slot.residual < ample) slot.residual += capacity;
      else entries[place] = 0;
      width += f64(capacity);
    } else if (place <= FIRST_OUTER) {
      const address = outers + usize(FIRST_OUTER - place) * sizeof<Amount>();
      store<Amount>(address, min(load<Amount>(address) + capacity, ample));
    }
  }
  network.width += width;
}

/** An inner arc takes its share of its slot's residual, and an outer one of its node's flow. This uses both up. */
export function readFlows<Amount>(network: Network<Amount>, length: i32): void {
  const arcs = network.arcs;
  const entries = arcs.entries;
  const amounts = arcs.capacities;
  const places = locateArcs(arcs, length);
  const limit = arcs.supply + 1;
  const ample = <Amount>limit;
  const outers = changetype<usize>(network.outer(0));
  if (isScattered(network)) warm(entries, places, length);
  for (let arc = 0; arc < length; arc++) {
    const place = places[arc];
    if (place === DIRECT) continue;
    const capacity = amounts[arc] < limit ? <Amount>amounts[arc] : ample;
    const address = place >= 0 ? usize(entries[place]) : outers + usize(FIRST_OUTER - place) * sizeof<Amount>();
    if (place === IDLE || address === 0) {
      amounts[arc] = 0;
      continue;
    }
    const left = load<Amount>(address);
    const share = min(capacity, left);
    store<Amount>(address, left - share);
    amounts[arc] = f64(place >= 0 ? capacity - share : share);
  }
}
