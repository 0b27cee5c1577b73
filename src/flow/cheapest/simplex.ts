import { withSimplexKernel } from "../../kernel/simplex.js";
import type { FastEngine } from "./plain.js";

/** A function is only replaced by its optimised code between calls, so the pivots are asked for in batches. */
const BATCH = 200;

export const networkSimplex: FastEngine = ({ nodeCount, tails, heads, capacities, costs, supplies }) =>
  withSimplexKernel((kernel) => {
    const [from, to, amounts, prices, balances] = [tails, heads, capacities, costs, supplies].map((values) =>
      kernel.copyIn(values),
    );
    const basis = kernel.call.loadBasis(nodeCount, tails.length, from, to, amounts, prices, balances);
    while (kernel.call.pivotSome(basis, BATCH));
    const feasible = kernel.call.readFlow(basis, amounts, balances) !== 0;
    return {
      feasible,
      flows: kernel.view(Float64Array, amounts, tails.length).slice(),
      potentials: kernel.view(Float64Array, balances, nodeCount).slice(),
    };
  });
