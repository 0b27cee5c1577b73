import { MultiUndirectedGraph } from "graphology";
import { describe, expect, test, vi } from "vitest";
import { range } from "../../../src/base/arrays.js";
import { Random } from "../../../src/base/random.js";
import { Router } from "../../../src/engines/cuts/router.js";
import * as plain from "../../../src/entries/flow.js";
import {
  globalMinimumCut,
  gomoryHuTree,
  verifyGlobalMinimumCut,
  verifyGomoryHuTree,
} from "../../../src/entries/graph.js";
import { expectError, expectValid, forAll, graphOf } from "../../support/cases.js";
import {
  asGraph,
  capacityOf,
  has,
  INFINITE,
  least,
  maskOf,
  masks,
  networks,
  numberOfExact,
} from "../../support/small-networks.js";

const undirected = (edges) => graphOf(edges, new MultiUndirectedGraph());
describe("the global cut", () => {
  test.each([
    ["undirected", 0],
    ["mixed", 2],
    ["directed", 3],
  ])("is the least of all cuts in %s multigraphs", (_, directed) =>
    forAll(
      networks(directed),
      async (network) => {
        const graph = asGraph(network);
        const best = least(
          masks(network.size)
            .slice(1, -1)
            .map((mask) => capacityOf(network, mask)),
        );
        if (best >= INFINITE) return expectError(() => globalMinimumCut(graph), "UNBOUNDED_FLOW", /no finite cut/);
        const result = globalMinimumCut(graph);
        expect([result.value, capacityOf(network, maskOf(result.side))]).toEqual([numberOfExact(best), best]);
        expectValid(verifyGlobalMinimumCut(graph, result));
      },
      300,
    ),
  );

  test("reads weights if there are no capacities, and follows the rule for numbers", async () => {
    const weighted = undirected([
      ["a", "b", undefined, { weight: 0.1 }],
      ["b", "a", undefined, { weight: 0.2 }],
    ]);
    expect(globalMinimumCut(weighted)).toMatchObject({ value: 0.3, cutEdges: ["e0", "e1"] });
    expect(globalMinimumCut(weighted, { getEdgeCapacity: () => 2n }).value).toBe(4);
    await expectError(
      () => globalMinimumCut(undirected([["a", "b", 2n ** 60n]])),
      "INEXACT_RESULT",
      /1152921504606846976/,
    );
    await expectError(
      () =>
        globalMinimumCut(
          undirected([
            ["a", "b", 1],
            ["b", "c"],
          ]),
        ),
      "INVALID_CAPACITY",
      /edge "e1" from "b" to "c" is missing/,
    );
    await expectError(() => globalMinimumCut(undirected([["a", "a", 1]])), "INVALID_INPUT", /needs two nodes/);
    await expectError(() => globalMinimumCut(weighted, { weight: "w" }), "INVALID_OPTION", /weight/);
  });
});

describe("the cut tree", () => {
  test("has a minimum cut on the two sides of each edge", () =>
    forAll(
      networks(0, { fewest: 1 }),
      (network) => {
        const graph = asGraph(network);
        const { edges } = gomoryHuTree(graph);
        expectValid(verifyGomoryHuTree(graph, { edges }));
        const capacities = masks(network.size).map((mask) => capacityOf(network, mask));
        for (const edge of edges) {
          let side = maskOf([edge.source]);
          const others = edges.filter((other) => other !== edge).map(({ source, target }) => maskOf([source, target]));
          for (const _ of others) for (const ends of others) if (side & ends) side |= ends;
          const best = least(capacities.filter((_, mask) => has(mask, edge.source) && !has(mask, edge.target)));
          expect(edge.value).toBe(numberOfExact(best));
          if (best < INFINITE) expect(capacities[side]).toBe(best);
        }
      },
      400,
    ));

  test.each(["path", "ring", "ladder", "tree"])("is proven on a long %s, which is split again and again", (shape) => {
    const random = new Random(7);
    const nodes = [...Array(300).keys()].slice(1);
    const ends = {
      path: nodes.map((node) => [node - 1, node]),
      ring: [...nodes.map((node) => [node - 1, node]), [299, 0]],
      ladder: nodes.flatMap((node) => [[Math.max(0, node - 2), node], ...(node % 2 ? [[node - 1, node]] : [])]),
      tree: nodes.map((node) => [random.below(node), node]),
    }[shape];
    const [tails, heads] = [0, 1].map((end) => ends.map((edge) => edge[end]));
    const network = { tails, heads, capacities: ends.map(() => (1e6 + random.below(1e6)) / 1e6), undirected: true };
    const tree = plain.gomoryHuTree(network);
    expect(plain.verifyGomoryHuTree(network, tree)).toMatchObject({ valid: true, proven: true });
    expect(tree.edges.map(({ source }) => source)).toEqual(nodes);
    for (const { source, target, value } of tree.edges.slice(0, 10))
      expect(value).toBe(plain.maximumFlowValue(network, source, target));
  });

  test("takes heavy nodes first, so that few flows on a weighted grid are sent twice", () => {
    const random = new Random(7);
    const ends = range(900).flatMap((node) =>
      [...(node % 30 ? [node - 1] : []), ...(node >= 30 ? [node - 30] : [])].map((other) => [other, node]),
    );
    const [tails, heads] = [0, 1].map((end) => ends.map((edge) => edge[end]));
    const network = { tails, heads, capacities: ends.map(() => 1 + random.below(1000)), undirected: true };
    const send = vi.spyOn(Router.prototype, "send");
    const tree = plain.gomoryHuTree(network);
    const flows = send.mock.calls.length;
    send.mockRestore();
    expect(flows).toBeLessThan(1.6 * 900);
    expect(plain.verifyGomoryHuTree(network, tree)).toMatchObject({ valid: true, proven: true });
  });

  test("names a directed edge", () =>
    expectError(
      () => gomoryHuTree(graphOf([["a", "b", 1]])),
      "INVALID_INPUT",
      /edge "e0" from "a" to "b" is directed/,
    ));
});
