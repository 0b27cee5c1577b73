import { withSimplexKernel } from "../../kernel/simplex.js";
import { inReverse } from "./reversal.js";
import { BATCH, dearestPath, type FastEngine, type StandardProblem } from "./standard-form.js";

/**
 * Neighbouring arcs of the input tend to be alike: they share a tail, or are all of one kind. A block of them would
 * offer little choice, so the list is cut into this many parts, and the kernel gets an arc of each in turn. With many
 * more parts, pivots on grids jump about and move larger subtrees.
 */
const PARTS = 32;

/** The network simplex, with block search for the entering arc. */
export const networkSimplex: FastEngine = (problem) => {
  // The first tree leads to the demands, and the fewer those are, the fewer pivots follow.
  const { positives, negatives } = problem.surveys.supplies;
  return negatives <= positives ? runSimplex(problem) : inReverse(problem, runSimplex);
};

const runSimplex: FastEngine = (problem) =>
  withSimplexKernel((kernel) => {
    const { nodeCount, supplies } = problem;
    const count = problem.tails.length;
    const degree = count / Math.max(nodeCount, 1);
    const stride = Math.max(1, Math.ceil(count / PARTS));
    // A sparse network has long cycles, and its best arc tends to be the slowest to bring in, so its blocks are small.
    const block = Math.max(10, Math.round(Math.sqrt(count) * Math.min(Math.max(degree / 24, 1 / 6), 1 / 2)));
    const [arcs, amounts] = [kernel.call.allocate(16 * count), kernel.call.allocate(8 * count)];
    const balances = kernel.copyIn(supplies);
    writeArcs(problem, stride, {
      ends: kernel.view(Int32Array, arcs, 4 * count),
      prices: kernel.view(Float64Array, arcs, 2 * count),
      rooms: kernel.view(Float64Array, amounts, count),
    });
    const basis = kernel.call.startBasis(
      nodeCount,
      count,
      arcs,
      amounts,
      balances,
      dearestPath(problem.surveys.costs, nodeCount) + 1,
      block,
    );
    while (kernel.call.pivotSome(basis, BATCH));
    return {
      feasible: kernel.call.readFlow(basis, balances) !== 0,
      flows: inGivenOrder(kernel.view(Float64Array, amounts, count), stride),
      potentials: kernel.view(Float64Array, balances, nodeCount).slice(),
    };
  });

/** Writes every `stride`th arc in turn as the kernel's record: tail, head, cost. */
function writeArcs(
  { tails, heads, capacities, costs }: StandardProblem<Float64Array>,
  stride: number,
  { ends, prices, rooms }: { ends: Int32Array; prices: Float64Array; rooms: Float64Array },
): void {
  for (let place = 0, arc = 0, lane = 0; place < rooms.length; place++, arc += stride) {
    if (arc >= rooms.length) arc = ++lane;
    ends[4 * place] = tails[arc];
    ends[4 * place + 1] = heads[arc];
    prices[2 * place + 1] = costs[arc];
    rooms[place] = capacities[arc];
  }
}

function inGivenOrder(mixed: Float64Array, stride: number): Float64Array {
  const flows = new Float64Array(mixed.length);
  for (let place = 0, arc = 0, lane = 0; place < mixed.length; place++, arc += stride) {
    if (arc >= mixed.length) arc = ++lane;
    if (mixed[place] !== 0) flows[arc] = mixed[place];
  }
  return flows;
}
