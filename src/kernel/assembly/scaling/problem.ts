import { Ints, ints } from "../arrays";
import { Wide, wide } from "../records";
import { Network } from "./network";

/** The whole problem, whose capacities and costs fit in 31 bits, with the flow and the heights found so far. */
@unmanaged
export class Problem {
  arcs: i32;
  tails: Ints;
  heads: Ints;
  capacities: Ints;
  costs: Ints;
  flows: Ints;
  /** In units of 2^−scaleBits, which is below 1 ÷ nodes, so that with ε = 1 no cycle has a negative cost. */
  heights: Wide<i64>;
  scaleBits: i32;
  /** The ε of the current phase is 2 to this power, in the units of the heights. */
  epsilonBits: i32 = 0;
  /** Set when the supplies cannot be met, or the heights outgrow their range. */
  isStuck: bool = false;
  /** The residual network of the core. */
  network: Network;
  /** The arcs of the core, and the slot of each at its tail. */
  core: Ints;
  slotOf: Ints;
  coreSize: i32 = 0;
  /** A unit of the network's costs and heights is 2 to this power, in the units of the problem's heights. */
  unitBits: i32 = 0;
  /** The bits of the heights on which the core is built: all of them, or those of whole costs. */
  mask: i64 = -1;

  constructor(nodes: i32, arcs: i32, tails: Ints, heads: Ints, capacities: Ints, costs: Ints) {
    this.arcs = arcs;
    this.tails = tails;
    this.heads = heads;
    this.capacities = capacities;
    this.costs = costs;
    this.flows = ints(arcs);
    this.heights = wide<i64>(nodes);
    this.scaleBits = 32 - clz(nodes);
    this.network = new Network(nodes, arcs);
    this.core = ints(arcs);
    this.slotOf = ints(arcs);
    memory.fill(changetype<usize>(this.flows), 0, usize(arcs) << 2);
    memory.fill(changetype<usize>(this.heights), 0, usize(nodes) << 3);
  }

  @inline
  heightOf(node: i32): i64 {
    return this.heights[node] & this.mask;
  }

  @inline
  reducedCost(arc: i32): i64 {
    return (i64(this.costs[arc]) << this.scaleBits) + this.heightOf(this.heads[arc]) - this.heightOf(this.tails[arc]);
  }
}
