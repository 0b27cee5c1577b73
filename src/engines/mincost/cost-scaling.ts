import { withScalingKernel } from "../../kernel/scaling.js";
import { networkSimplex } from "./simplex.js";
import { BATCH, type FastEngine, type FastProblem } from "./standard-form.js";

/** Cost scaling. The simplex takes over if a number needs more than 31 bits, or if the supplies cannot be met. */
export const costScaling: FastEngine = (problem) => scaleCosts(problem) ?? networkSimplex(problem);

function scaleCosts(problem: FastProblem): ReturnType<FastEngine> | undefined {
  const { nodeCount, tails, heads, capacities, costs, supplies, surveys } = problem;
  const count = tails.length;
  if (Math.max(surveys.capacities.largest, surveys.costs.largest) >= 2 ** 31) return undefined;
  return withScalingKernel((kernel) => {
    const [from, to, amounts, prices] = [tails, heads, capacities, costs].map((values) => {
      const pointer = kernel.call.allocate(4 * count);
      kernel.view(Int32Array, pointer, count).set(values);
      return pointer;
    });
    const balances = kernel.copyIn(supplies);
    const state = kernel.call.startScaling(
      nodeCount,
      count,
      from,
      to,
      amounts,
      prices,
      balances,
      surveys.costs.largest,
    );
    while (kernel.call.refineSome(state, BATCH));
    const flows = kernel.call.readFlow(state, balances);
    if (flows === 0) return undefined;
    return {
      feasible: true,
      flows: new Float64Array(kernel.view(Int32Array, flows, count)),
      potentials: kernel.view(Float64Array, balances, nodeCount).slice(),
    };
  });
}
