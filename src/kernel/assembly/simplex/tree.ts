import { Basis } from "./basis";

/** Whether a node is in the subtree of `top`. It goes through the subtree and up from the node, until either ends. */
export function holds(basis: Basis, top: i32, node: i32): bool {
  const links = basis.links;
  const next = basis.next;
  const last = links[top].last;
  let inside = top;
  let above = node;
  while (inside !== node && above !== top) {
    above = links[above].parent;
    if (inside === last || above < 0) return false;
    inside = next[inside];
  }
  return true;
}

/** The lowest common ancestor, by climbing from both nodes in turn until one comes where the other has been. */
export function apexOf(basis: Basis, first: i32, second: i32): i32 {
  const links = basis.links;
  const visit = ++basis.visits;
  let node = first;
  let other = second;
  while (links[node].visit !== visit) {
    const link = links[node];
    link.visit = visit;
    node = other < 0 ? link.parent : other;
    if (other >= 0) other = link.parent;
  }
  return node;
}

/**
 * Takes the subtree of `top` out of the preorder, and lists it anew from `inner`: first that node's own subtree, and
 * then what each ancestor up to `top` adds. Returns the last node of that list.
 */
function relist(basis: Basis, top: i32, inner: i32): i32 {
  const links = basis.links;
  const oldLast = links[top].last;
  const before = basis.previous[top];
  const after = basis.next[oldLast];
  for (let node = links[top].parent; node >= 0 && links[node].last === oldLast; node = links[node].parent) {
    links[node].last = before;
  }
  let end = links[inner].last;
  // The child's old subtree ended at `childLast`, and lay between `childBefore` and `childAfter`.
  let childLast = end;
  let childBefore = basis.previous[inner];
  let childAfter = basis.next[end];
  for (let child = inner; child !== top; child = links[child].parent) {
    const node = links[child].parent;
    const nodeBefore = basis.previous[node];
    basis.chain(end, node);
    end = childBefore;
    childBefore = nodeBefore;
    if (links[node].last === childLast) continue;
    basis.chain(end, childAfter);
    end = childLast = links[node].last;
    childAfter = basis.next[end];
  }
  basis.chain(before, after);
  return end;
}

/** Cuts off the subtree of `top`, and hangs it from `outer` by an arc to its node `inner` with these rooms. */
export function rehang(basis: Basis, top: i32, inner: i32, outer: i32, arc: i32, up: f64, down: f64): void {
  const links = basis.links;
  const end = relist(basis, top, inner);
  basis.chain(end, basis.next[outer]);
  basis.chain(outer, inner);
  // Each link on the way from `inner` to `top` is reversed, and so passes to the node at its other end.
  for (let node = inner, parent = outer; parent !== top; ) {
    const link = links[node];
    const oldParent = link.parent;
    const oldArc = link.arc;
    const oldUp = link.up;
    const oldDown = link.down;
    link.parent = parent;
    link.arc = arc;
    link.up = up;
    link.down = down;
    link.last = end;
    parent = node;
    node = oldParent;
    arc = oldArc;
    up = oldDown;
    down = oldUp;
  }
  for (let node = outer; node >= 0 && links[node].last === outer; node = links[node].parent) links[node].last = end;
}

/** Changes the potentials of a subtree. Working from both ends halves the wait for each next node. */
export function shift(basis: Basis, top: i32, change: f64): void {
  const potentials = basis.potentials;
  const next = basis.next;
  const previous = basis.previous;
  for (let front = top, back = basis.links[top].last; ; back = previous[back]) {
    potentials[front] += change;
    if (front === back) return;
    potentials[back] += change;
    front = next[front];
    if (front === back) return;
  }
}
