import { expect, test } from "vitest";
import { feasibleFlow } from "../../../src/questions/feasible-flow/api.js";

test("a network past the limit is refused for its size, and not for its whole capacities", () => {
  const network = { nodeCount: 5_000_001, tails: [0], heads: [1], capacities: [2], lowerBounds: [0] };
  expect(() => feasibleFlow(network)).toThrow("5,000,001 nodes in a network with lower bounds or supplies");
});
