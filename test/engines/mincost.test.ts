// Networks large enough for the parts of the engines that small ones never reach: the simplex's first trees, runs of
// potentials, end markers and local search, the cores of cost scaling, and the renumbering.
import { expect, test } from "vitest";
import { range } from "../../src/base/arrays.js";
import { Random } from "../../src/base/random.js";
import { byShape } from "../../src/engines/mincost/auto.js";
import { solveAsTable } from "../../src/engines/mincost/complete-table.js";
import { costScaling } from "../../src/engines/mincost/cost-scaling.js";
import { simplexFromFeasibleFlow } from "../../src/engines/mincost/feasible-start.js";
import { inLocalOrder, isScattered } from "../../src/engines/mincost/renumbering.js";
import { searchOutwards } from "../../src/engines/mincost/search.js";
import { networkSimplex } from "../../src/engines/mincost/simplex.js";
import { survey } from "../../src/engines/network/survey.js";

const NODES = 900;

/** Joins each node to those that lie so many steps further on. */
const band =
  (...steps) =>
  () =>
    steps.flatMap((step) => range(NODES - step).map((node) => [node, node + step]));

const SHAPES = {
  path: band(1),
  ring: band(1, NODES - 1),
  ladder: band(1, 2),
  grid: band(1, 30),
  star: () => range(NODES - 1).map((node) => [node, NODES - 1]),
  "random network": (random) => range(3 * NODES).map(() => [random.below(NODES), random.below(NODES)]),
};

const LOADS = {
  "supplies everywhere": { terminals: NODES, capacities: [500, 1000], leastCost: 0 },
  "one supply": { terminals: NODES, sources: 1, capacities: [2000, 9000], leastCost: 0 },
  "costs of 31 bits": { terminals: 60, capacities: [5, 60], leastCost: -1e9, costs: 3e9 },
  "two terminals": { terminals: 1, capacities: [6, 12], leastCost: 1 },
  "tight and closed arcs": { terminals: 200, capacities: [0, 12], leastCost: 0 },
  "negative costs": { terminals: 40, capacities: [0, 60], leastCost: -50 },
  "a circulation": { terminals: 0, capacities: [1, 60], leastCost: -100 },
};

function draw(shape, load, random, isShuffled) {
  const {
    terminals,
    sources = NODES,
    capacities: [least, most],
    leastCost,
    costs = 200,
  } = load;
  const names = isShuffled ? random.permutation(NODES) : range(NODES);
  const edges = shape(random).map((edge) => edge.map((node) => names[node]));
  const arcs = edges.flatMap((edge) => [edge, edge.toReversed()]);
  const supplies = new Float64Array(NODES);
  for (const pair of range(terminals)) {
    const amount = 1 + random.below(10);
    supplies[names[pair === 0 ? 0 : random.below(sources)]] += amount;
    supplies[names[pair === 0 ? NODES - 1 : random.below(NODES)]] -= amount;
  }
  return surveyed({
    nodeCount: NODES,
    tails: Int32Array.from(arcs, ([tail]) => tail),
    heads: Int32Array.from(arcs, ([, head]) => head),
    capacities: Float64Array.from(arcs, () => least + random.below(most - least + 1)),
    costs: Float64Array.from(arcs, () => leastCost + Math.floor(costs * random.fraction())),
    supplies,
  });
}

function surveyed(problem) {
  const lists = ["capacities", "costs", "supplies"];
  return { ...problem, surveys: Object.fromEntries(lists.map((list) => [list, survey(problem[list])])) };
}

/** Checks the bounds and the reduced costs, and that no supply which is left over can reach an unmet demand. */
function expectOptimal({ tails, heads, capacities, costs, supplies }, { flows, potentials, feasible }) {
  const excesses = supplies.slice();
  const residual = range(supplies.length).map(() => []);
  const faults = [...flows.keys()].filter((arc) => {
    const [tail, head, flow] = [tails[arc], heads[arc], flows[arc]];
    const reduced = costs[arc] + potentials[tail] - potentials[head];
    excesses[tail] -= flow;
    excesses[head] += flow;
    if (flow < capacities[arc]) residual[tail].push(head);
    if (flow > 0) residual[head].push(tail);
    return flow < 0 || flow > capacities[arc] || (reduced < 0 && flow < capacities[arc]) || (reduced > 0 && flow > 0);
  });
  expect(faults).toEqual([]);
  const reached = new Set(range(supplies.length).filter((node) => excesses[node] > 0));
  expect(feasible).toBe(reached.size === 0);
  for (const node of reached) for (const next of residual[node]) reached.add(next);
  expect([...reached].filter((node) => excesses[node] < 0)).toEqual([]);
}

const ENGINES = [
  networkSimplex,
  costScaling,
  simplexFromFeasibleFlow,
  (problem) => inLocalOrder(problem, networkSimplex),
];

test.each(Object.keys(SHAPES).flatMap((shape) => Object.keys(LOADS).map((load) => [shape, load])))(
  "the engines are optimal on a %s with %s",
  (shape, load) => {
    for (const seed of range(2)) {
      const problem = draw(SHAPES[shape], LOADS[load], new Random(seed), seed === 1);
      for (const engine of ENGINES) expectOptimal(problem, engine(problem));
    }
  },
);

test("a shuffled grid is renumbered so that its neighbours are close again", () => {
  const [ordered, shuffled] = [false, true].map((isShuffled) =>
    draw(SHAPES.grid, LOADS["two terminals"], new Random(1), isShuffled),
  );
  expect([ordered, shuffled].map(isScattered)).toEqual([false, true]);
  let renumbered = shuffled;
  inLocalOrder(shuffled, (problem) => {
    renumbered = problem;
    return networkSimplex(problem);
  });
  expect(isScattered(renumbered)).toBe(false);
});

test("the search counts steps through a hub only when asked to", () => {
  const wheel = draw(() => [...SHAPES.star(), ...SHAPES.path()], LOADS["two terminals"], new Random(1), false);
  expect(searchOutwards(wheel).depth).toBeGreaterThan(NODES - 5);
  expect(searchOutwards(wheel, { passesHubs: true }).depth).toBeLessThan(3);
});

/** An arc from each supply to each demand. Some amounts are 0, and a few costs may dwarf the others. */
function drawTable(random, rows, columns, { capacity = 1e6, byColumns = false, dearest = 50 } = {}) {
  const names = random.permutation(rows + columns);
  const cells = range(rows * columns).map((cell) =>
    byColumns ? [cell % rows, Math.floor(cell / rows)] : [Math.floor(cell / columns), cell % columns],
  );
  const supplies = new Float64Array(rows + columns);
  for (const _ of range(random.below(2 * rows))) {
    const amount = random.below(9);
    supplies[names[random.below(rows)]] += amount;
    supplies[names[rows + random.below(columns)]] -= amount;
  }
  return surveyed({
    nodeCount: rows + columns,
    tails: Int32Array.from(cells, ([row]) => names[row]),
    heads: Int32Array.from(cells, ([, column]) => names[rows + column]),
    capacities: Float64Array.from(cells, () => capacity),
    costs: Float64Array.from(cells, () => (random.below(4) === 0 ? dearest : random.below(100) - 50)),
    supplies,
  });
}

test("a complete table is solved by the engine for tables", () => {
  const random = new Random(1);
  for (const round of range(300)) {
    const problem = drawTable(random, 2 + random.below(12), 1 + random.below(12), { dearest: round % 2 ? 50 : 1e11 });
    expectOptimal(problem, solveAsTable(problem));
  }
});

test("a network that only resembles a table is left to the other engines", () => {
  const table = drawTable(new Random(3), 6, 5);
  const flows = solveAsTable(table).flows;
  const changed = (list, index, value) => ({ ...table, [list]: table[list].with(index, value) });
  const others = [
    changed("heads", 29, table.heads[0]),
    changed("tails", 29, table.tails[0]),
    changed("capacities", flows.findIndex(Boolean), 0),
    { ...table, supplies: table.supplies.map((supply) => -supply) },
    { ...table, tails: table.tails.map((tail) => (tail === table.tails[29] ? table.heads[0] : tail)) },
  ];
  expect(others.map(solveAsTable)).toEqual(others.map(() => undefined));
});

test.each([{}, { byColumns: true }, { capacity: 1 }])("auto is optimal on a large table with %o", (options) => {
  const problem = drawTable(new Random(2), 120, 90, options);
  expectOptimal(problem, byShape(problem));
});
