// The cases that crosscheck tries by default. They start tiny and grow, so that the first fault found is a small one.
import type { Random } from "../base/random.js";
import type { FlowProblem } from "../flow/network/problem.js";
import type { Matrix } from "../matrix/matrix.js";
import { MATRIX_FAMILIES } from "./matrix-families.js";
import { drawNetwork, NETWORK_FAMILIES } from "./network-families.js";

const LARGEST = 60;

const sizeAt = (run: number, random: Random): number =>
  3 + random.below(Math.min(LARGEST, 2 + Math.floor(run ** 2 / 400)));

/** Most random matrices have π equal to their smallest line count, and so test little. Half of these do not. */
export function matrixCase(run: number, random: Random, square: boolean): Matrix {
  const n = sizeAt(run, random);
  const columns = square ? n : n + random.below(4);
  const recipes = [
    () => MATRIX_FAMILIES["planted-pi"].prepare({ n: n + 1, pi: 2, degree: 3 * n }),
    () => MATRIX_FAMILIES.dense.prepare({ n, columns, density: 0.5 + 0.4 * random.fraction() }),
    () => MATRIX_FAMILIES.trap.prepare({ n: n - 1 }),
    () => MATRIX_FAMILIES["planted-pi"].prepare({ n: n + 1, pi: random.below(Math.ceil(n / 2)), degree: 3 * n }),
    () =>
      MATRIX_FAMILIES.uniform.prepare({
        n: n - 2,
        columns: columns - 2,
        ones: random.below((n - 2) * (columns - 2) + 1),
      }),
    () => MATRIX_FAMILIES.bottleneck.prepare({ n: n + 1, degree: 3 * n, thinning: 0.1 }),
    () =>
      square
        ? MATRIX_FAMILIES.band.prepare({ n, reach: 2, density: 0.8 })
        : MATRIX_FAMILIES.skewed.prepare({ n, degree: n }),
  ];
  return recipes[run % recipes.length]()(random);
}

/** The standard families, and tangles with loops, parallel and opposite arcs and zero capacities. */
export function networkCase(run: number, random: Random): FlowProblem {
  const n = sizeAt(run, random);
  const tangle = (capacity: number): FlowProblem =>
    drawNetwork(n + 1, 4 * n, (add) => {
      for (let arc = 0; arc < 4 * n; arc++) add(random.below(n + 1), random.below(n + 1), random.below(capacity + 1));
    });
  const recipes = [
    () => NETWORK_FAMILIES.level.prepare({ width: n, levels: 2 + random.below(n), capacity: 9 })(random),
    () => tangle(3),
    () => NETWORK_FAMILIES.genrmf.prepare({ side: 2 + random.below(2), frames: n - 1, capacity: 20 })(random),
    () => tangle(1000),
    () => NETWORK_FAMILIES.ak.prepare({ k: n - 2 })(random),
  ];
  return recipes[run % recipes.length]();
}
