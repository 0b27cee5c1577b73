import { Ints, ints } from "../arrays";
import { Records } from "../records";
import { INDICES, inSlices } from "../slices";
import { Arc, Basis } from "./basis";

/** Each node's arcs in both directions, as linked lists that end in −1. Loops are left out. */
@unmanaged
export class Incidence {
  firstOut: Ints;
  nextOut: Ints;
  firstIn: Ints;
  nextIn: Ints;
  arcs: Records<Arc>;

  constructor(basis: Basis) {
    this.arcs = basis.arcs;
    this.firstOut = ints(basis.root).fill(-1, basis.root);
    this.firstIn = ints(basis.root).fill(-1, basis.root);
    this.nextOut = ints(basis.arcCount);
    this.nextIn = ints(basis.arcCount);
    inSlices(this, basis.arcCount, INDICES, listArcs);
  }
}

function listArcs(lists: Incidence, from: i32, to: i32): void {
  for (let index = from; index < to; index++) {
    const arc = lists.arcs[index];
    if (arc.tail === arc.head) continue;
    lists.nextOut[index] = lists.firstOut[arc.tail];
    lists.firstOut[arc.tail] = index;
    lists.nextIn[index] = lists.firstIn[arc.head];
    lists.firstIn[arc.head] = index;
  }
}
