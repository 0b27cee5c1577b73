import fc from "fast-check";
import { expect, test } from "vitest";
import { cancelCycles } from "../../src/engines/network/cycles.js";
import { forAll } from "../support/cases.js";

const NODES = 6;
const node = fc.nat(NODES - 1);

function inflowsOf(arcs, flows) {
  const inflows = new Array(NODES).fill(0);
  for (const [arc, [tail, head]] of arcs.entries()) {
    inflows[tail] -= flows[arc];
    inflows[head] += flows[arc];
  }
  return inflows;
}

test("cancelling cycles leaves none, lowers flows only, and keeps every node's balance", () =>
  forAll(
    fc.array(fc.tuple(node, node, fc.integer({ min: -9, max: 9 })), { maxLength: 20, size: "max" }),
    (arcs) => {
      const [tails, heads, given] = [0, 1, 2].map((field) => Int32Array.from(arcs, (arc) => arc[field]));
      const flows = Float64Array.from(given);
      cancelCycles({ nodeCount: NODES, tails, heads }, flows);
      expect(inflowsOf(arcs, flows)).toEqual(inflowsOf(arcs, given));
      expect(flows.every((flow, arc) => flow * (given[arc] - flow) >= 0)).toBe(true);
      // Without a cycle, dropping the steps that follow no other soon drops them all.
      let steps = arcs.flatMap(([tail, head], arc) =>
        flows[arc] ? [flows[arc] > 0 ? [tail, head] : [head, tail]] : [],
      );
      for (let round = 0; round < NODES; round++) steps = steps.filter(([from]) => steps.some(([, to]) => to === from));
      expect(steps).toEqual([]);
    },
    300,
  ));
