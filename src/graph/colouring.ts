import type { AbstractGraph } from "graphology-types";
import { colourArcs } from "../reductions/edge-colouring.js";
import { findSides } from "../reductions/sides.js";
import { type Colouring, checkColouring } from "../verify/colouring.js";
import { fields, judge, type Verdict } from "../verify/verdict.js";
import { byKey } from "./by-key.js";
import { inArcOrder } from "./claims.js";
import { indexGraph } from "./indexing.js";

/** Colours a bipartite multigraph's edges so that those at a node differ, in as many colours as its largest degree. */
export function edgeColouring(graph: AbstractGraph): Colouring {
  const index = indexGraph(graph);
  const { count, colours } = colourArcs(findSides(index));
  return { count, colours: byKey(index.edges, colours) };
}

export function verifyEdgeColouring(graph: AbstractGraph, result: unknown): Verdict {
  const index = indexGraph(graph);
  return judge(() => {
    const { count, colours } = fields(result, "the result");
    return checkColouring(index, { count, colours: inArcOrder(index, colours, "colours") });
  });
}
