import { Basis } from "./basis";
import { findEntering } from "./pricing";
import { findApexOrBlock, rehang } from "./tree";

/** Makes up to `count` pivots. Returns false once the flow is optimal. */
export function pivotSome(basis: Basis, count: i32): bool {
  for (let done = 0; done < count; done++) {
    const entering = findEntering(basis);
    if (entering < 0) return false;
    const apex = findApexOrBlock(basis, basis.arcs[entering].tail, basis.arcs[entering].head);
    if (apex < 0) exchange(basis, entering, ~apex, true, 0);
    else pivotRoundCycle(basis, entering, apex);
  }
  return true;
}

/**
 * Sends all that fits from the apex down to the arc's tail, along it, and up from its head. Of the arcs that this
 * fills, the last one leaves the tree, which keeps it strongly feasible (Cunningham).
 */
function pivotRoundCycle(basis: Basis, entering: i32, apex: i32): void {
  const links = basis.links;
  const arc = basis.arcs[entering];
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
  if (amount > 0) {
    sendUp(basis, arc.tail, apex, -amount);
    sendUp(basis, arc.head, apex, amount);
  }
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
  const reduced = basis.reducedCost(arc);
  const leaving = basis.links[blocked].arc;
  basis.left = leaving;
  if (leaving >= 0 && (basis.arcs[leaving].tail === blocked) !== aboveTail) basis.turn(leaving);
  if (aboveTail) rehang(basis, blocked, arc.tail, arc.head, entering, room, amount);
  else rehang(basis, blocked, arc.head, arc.tail, entering, amount, room);
  const top = aboveTail ? arc.tail : arc.head;
  basis.potentials.shift(top, basis.links[top].last, aboveTail ? -reduced : reduced, basis.next, basis.previous);
}
