// Eight kinds of matrix that strain solvers in different ways.
import { lastPassing, range } from "../base/arrays.js";
import { Canvas } from "./canvas.js";
import { family, real, whole } from "./family.js";

export const rowsParameter = whole("the number of rows", 100);
export const columnsParameter = whole("the number of columns, n unless given", undefined);
export const degreeOf = (usual: number): ReturnType<typeof real> =>
  real("about how many ones are drawn a row", usual, 0, 1e7);

const GROUPS = 64;

export const SPEED_FAMILIES = {
  random: family(
    "independent ones; π is nearly always the smallest line count",
    { n: rowsParameter, columns: columnsParameter, degree: degreeOf(50) },
    ({ n, columns = n, degree }, random) =>
      new Canvas(n, columns, degree * n).scatter(random, degree * n).shuffled(random),
  ),

  dense: family(
    "each cell is a one with the same probability; π is large",
    { n: rowsParameter, columns: columnsParameter, density: real("that probability", 0.5, 0, 1) },
    ({ n, columns = n, density }, random) => {
      const canvas = new Canvas(n, columns, n * columns);
      for (let cell = 0; cell < n * columns; cell++)
        if (random.fraction() < density) canvas.add(Math.floor(cell / columns), cell % columns);
      return canvas.shuffled(random);
    },
  ),

  planted: family(
    "random permutations, which may overlap, under noise: sparse and nearly tight",
    { n: rowsParameter, k: whole("the number of permutations", 6, 0), degree: degreeOf(4) },
    ({ n, k, degree }, random) => {
      const canvas = new Canvas(n, n, (k + degree) * n);
      for (let count = 0; count < k; count++)
        for (const [row, column] of random.permutation(n).entries()) canvas.add(row, column);
      return canvas.scatter(random, degree * n).shuffled(random);
    },
  ),

  bottleneck: family(
    "a hidden thin minor holds π below the line counts",
    {
      n: rowsParameter,
      degree: degreeOf(72),
      thinning: real("the share of its ones that the minor keeps", 0.045, 0, 1),
    },
    ({ n, degree, thinning }, random) => {
      const keep = (row: number, column: number): boolean =>
        row >= n / 2 || column >= 0.6 * n || random.fraction() < thinning;
      return new Canvas(n, n, degree * n).scatter(random, degree * n, keep).shuffled(random);
    },
  ),

  skewed: family(
    "n × 1.5n with Zipf-like column popularity: the popular columns run out first",
    { n: rowsParameter, degree: degreeOf(40) },
    ({ n, degree }, random) => {
      const columns = Math.floor(1.5 * n);
      const canvas = new Canvas(n, columns, degree * n);
      let total = 0;
      const upTo = new Float64Array(columns).map((_, column) => {
        total += (column + 1) ** -0.8;
        return total;
      });
      for (let draw = 0; draw < degree * n; draw++) {
        const target = random.fraction() * total;
        canvas.add(
          draw % n,
          lastPassing(0, columns - 1, (column) => upTo[column - 1] <= target),
        );
      }
      return canvas.shuffled(random);
    },
  ),

  stencil: family("the 27-point stencil on a cube of about n points", { n: rowsParameter }, ({ n }, random) => {
    const side = Math.round(Math.cbrt(n));
    const canvas = new Canvas(side ** 3, side ** 3, 27 * side ** 3);
    const near = range(side).map((place) =>
      [place - 1, place, place + 1].filter((other) => other >= 0 && other < side),
    );
    for (let point = 0; point < side ** 3; point++) {
      for (const x of near[point % side]) {
        for (const y of near[Math.floor(point / side) % side]) {
          for (const z of near[Math.floor(point / side ** 2)]) canvas.add(point, x + side * (y + side * z));
        }
      }
    }
    return canvas.shuffled(random);
  }),

  band: family(
    "a thinned circular band: augmenting paths are very long",
    {
      n: rowsParameter,
      reach: whole("the band's reach on each side", 20, 0),
      density: real("the share of the band that is ones", 0.6, 0, 1),
    },
    ({ n, reach, density }, random) => {
      const canvas = new Canvas(n, n, (2 * reach + 1) * n);
      for (let row = 0; row < n; row++) {
        for (let step = 0; step <= 2 * reach; step++)
          if (random.fraction() < density) canvas.add(row, (row + step) % n);
      }
      return canvas.shuffled(random);
    },
  ),

  chain: family(
    "64 row groups, each tied to three column groups whose sizes drift: flow must shift along the chain",
    { n: rowsParameter, degree: degreeOf(32) },
    ({ n, degree }, random) => {
      const canvas = new Canvas(n, n, degree * n);
      const groups = Math.min(GROUPS, Math.ceil(n / 2));
      const edge = (group: number): number => {
        const place = Math.max(0, Math.min(group, groups));
        return Math.round((n / groups) * (place - 0.9 * Math.sin((Math.PI * place) / groups)));
      };
      for (let row = 0; row < n; row++) {
        const group = Math.floor((row * groups) / n);
        const [from, to] = [edge(group - 1), edge(group + 2)];
        for (let draw = 0; draw < degree; draw++) canvas.add(row, from + random.below(to - from));
      }
      return canvas.shuffled(random);
    },
  ),
};
