import { Basis } from "./basis";
import { apexOf, holds, rehang, shift } from "./tree";

/** Makes up to `count` pivots. Returns false once the flow is the cheapest. */
export function pivotSome(basis: Basis, count: i32): bool {
  for (let done = 0; done < count; done++) {
    const entering = findEntering(basis);
    if (entering < 0) return false;
    if (!pivotInPlace(basis, entering)) pivotRoundCycle(basis, entering);
  }
  return true;
}

/** The arc of least reduced cost in the next block that has a negative one, or −1. */
function findEntering(basis: Basis): i32 {
  const arcs = basis.arcs;
  const potentials = basis.potentials;
  let best = -1;
  let least: f64 = 0;
  let index = basis.cursor;
  for (let unseen = basis.arcCount; unseen > 0 && best < 0; ) {
    const end = min(index + basis.block, basis.arcCount);
    unseen -= end - index;
    for (; index < end; index++) {
      // Few arcs beat the best so far, so it pays to test four with one branch.
      while (
        index + 4 < end &&
        !(
          arcs[index].isBelow(least, potentials) |
          arcs[index + 1].isBelow(least, potentials) |
          arcs[index + 2].isBelow(least, potentials) |
          arcs[index + 3].isBelow(least, potentials)
        )
      )
        index += 4;
      const reduced = arcs[index].reducedCost(potentials);
      if (reduced < least) {
        least = reduced;
        best = index;
      }
    }
    if (index === basis.arcCount) index = 0;
  }
  basis.cursor = index;
  return best;
}

/** The usual case: the way down to the arc's tail is blocked, so that no flow moves. Returns false in any other. */
function pivotInPlace(basis: Basis, entering: i32): bool {
  const links = basis.links;
  const arc = basis.arcs[entering];
  if (basis.capacities[entering] === 0) return false;
  let blocked = arc.tail;
  while (links[blocked].down > 0) blocked = links[blocked].parent;
  if (blocked === basis.root || holds(basis, blocked, arc.head)) return false;
  exchange(basis, entering, blocked, true, 0);
  return true;
}

/**
 * Sends all that fits from the apex down to the arc's tail, along it, and up from its head. Of the arcs that this
 * fills, the last one leaves the tree, which keeps it strongly feasible (Cunningham).
 */
function pivotRoundCycle(basis: Basis, entering: i32): void {
  const links = basis.links;
  const arc = basis.arcs[entering];
  const apex = apexOf(basis, arc.tail, arc.head);
  let amount = basis.capacities[entering];
  let blocked = -1;
  let aboveTail = true;
  for (let node = arc.tail; node !== apex; node = links[node].parent) {
    if (links[node].down >= amount) continue;
    amount = links[node].down;
    blocked = node;
  }
  for (let node = arc.head; node !== apex; node = links[node].parent) {
    if (links[node].up > amount) continue;
    amount = links[node].up;
    blocked = node;
    aboveTail = false;
  }
  sendUp(basis, arc.tail, apex, -amount);
  sendUp(basis, arc.head, apex, amount);
  if (blocked < 0) basis.turn(entering);
  else exchange(basis, entering, blocked, aboveTail, amount);
}

function sendUp(basis: Basis, from: i32, apex: i32, amount: f64): void {
  const links = basis.links;
  for (let node = from; node !== apex; ) {
    const link = links[node];
    link.up -= amount;
    link.down += amount;
    node = link.parent;
  }
}

/** The entering arc, which now carries `amount`, replaces the one from `blocked` to its parent. */
function exchange(basis: Basis, entering: i32, blocked: i32, aboveTail: bool, amount: f64): void {
  const arc = basis.arcs[entering];
  const room = basis.capacities[entering] - amount;
  const reduced = arc.reducedCost(basis.potentials);
  const leaving = basis.links[blocked].arc;
  if (leaving >= 0 && (basis.arcs[leaving].tail === blocked) !== aboveTail) basis.turn(leaving);
  if (aboveTail) rehang(basis, blocked, arc.tail, arc.head, entering, room, amount);
  else rehang(basis, blocked, arc.head, arc.tail, entering, amount, room);
  shift(basis, aboveTail ? arc.tail : arc.head, aboveTail ? -reduced : reduced);
}
