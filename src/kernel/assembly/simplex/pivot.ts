import { Basis } from "./basis";

export function pivotSome(basis: Basis, count: i32): bool {
  for (let done = 0; done < count; done++) {
    const entering = findEntering(basis);
    if (entering < 0) return false;
    pivot(basis, entering);
  }
  return true;
}

function findEntering(basis: Basis): i32 {
  const arcs = basis.arcs;
  const potentials = basis.potentials;
  let best = -1;
  let least: i64 = 0;
  let index = basis.cursor;
  for (let unseen = basis.arcCount; unseen > 0 && best < 0; ) {
    const end = min(index + basis.block, basis.arcCount);
    unseen -= end - index;
    for (; index < end; index++) {
      const arc = arcs[index];
      const reduced = arc.cost + potentials[arc.tail] - potentials[arc.head];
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

function pivot(basis: Basis, entering: i32): void {
  const links = basis.links;
  const arc = basis.arcs[entering];
  const tail = arc.tail;
  const head = arc.head;
  const capacity = basis.capacities[entering];
  let tailRoom = capacity;
  let headRoom = i64.MAX_VALUE;
  let tailBlock = -1;
  let headBlock = -1;
  let apex = tail;
  for (let other = head; apex !== other; ) {
    const left = links[apex];
    const right = links[other];
    if (left.size < right.size) {
      if (left.down < tailRoom) {
        tailRoom = left.down;
        tailBlock = apex;
      }
      apex = left.parent;
    } else {
      if (right.up <= headRoom) {
        headRoom = right.up;
        headBlock = other;
      }
      other = right.parent;
    }
  }
  const amount = min(tailRoom, headRoom);
  if (amount > 0) {
    sendUp(basis, tail, apex, -amount);
    sendUp(basis, head, apex, amount);
  }
  const reduced = arc.cost + basis.potentials[tail] - basis.potentials[head];
  if (headRoom <= tailRoom) {
    release(basis, headBlock, links[headBlock].parent);
    rehang(basis, headBlock, head, tail, apex, entering, amount, capacity - amount);
    shift(basis, head, reduced);
  } else if (tailBlock >= 0) {
    release(basis, tailBlock, tailBlock);
    rehang(basis, tailBlock, tail, head, apex, entering, capacity - amount, amount);
    shift(basis, tail, -reduced);
  } else {
    basis.turn(entering);
  }
}

function sendUp(basis: Basis, from: i32, apex: i32, amount: i64): void {
  const links = basis.links;
  for (let node = from; node !== apex; ) {
    const link = links[node];
    link.up -= amount;
    link.down += amount;
    node = link.parent;
  }
}

function release(basis: Basis, node: i32, tail: i32): void {
  const arc = basis.links[node].arc;
  if (arc >= 0 && basis.arcs[arc].tail !== tail) basis.turn(arc);
}

function rehang(basis: Basis, top: i32, inner: i32, outer: i32, apex: i32, entering: i32, up: i64, down: i64): void {
  const links = basis.links;
  const next = basis.next;
  const previous = basis.previous;
  const size = links[top].size;
  const oldLast = links[top].last;
  const before = previous[top];
  const after = next[oldLast];
  for (let node = links[top].parent; node !== apex; node = links[node].parent) links[node].size -= size;
  for (let node = links[top].parent; node >= 0 && links[node].last === oldLast; node = links[node].parent) {
    links[node].last = before;
  }

  let end = links[inner].last;
  let childLast = end;
  let childBefore = previous[inner];
  let childAfter = next[end];
  for (let child = inner; child !== top; ) {
    const node = links[child].parent;
    const nodeBefore = previous[node];
    const last = links[node].last;
    basis.chain(end, node);
    end = childBefore;
    if (last !== childLast) {
      basis.chain(end, childAfter);
      end = last;
      childLast = last;
      childAfter = next[last];
    }
    childBefore = nodeBefore;
    child = node;
  }
  basis.chain(before, after);
  basis.chain(end, next[outer]);
  basis.chain(outer, inner);

  let parent = outer;
  let arc = entering;
  let below = 0;
  for (let node = inner; parent !== top; ) {
    const link = links[node];
    const oldParent = link.parent;
    const oldArc = link.arc;
    const oldUp = link.up;
    const oldDown = link.down;
    const oldSize = link.size;
    link.parent = parent;
    link.arc = arc;
    link.up = up;
    link.down = down;
    link.size = size - below;
    link.last = end;
    parent = node;
    arc = oldArc;
    up = oldDown;
    down = oldUp;
    below = oldSize;
    node = oldParent;
  }
  for (let node = outer; node !== apex; node = links[node].parent) links[node].size += size;
  for (let node = outer; node >= 0 && links[node].last === outer; node = links[node].parent) links[node].last = end;
}

function shift(basis: Basis, top: i32, change: i64): void {
  const potentials = basis.potentials;
  const next = basis.next;
  let node = top;
  for (let left = basis.links[top].size; left > 0; left--) {
    potentials[node] += change;
    node = next[node];
  }
}
