// Gomory and Hu's method. Each piece has a sink, from which its other nodes are cut one by one. The sides that are
// found become pieces of their own.

import { identity } from "../../base/arrays.js";
import { Random } from "../../base/random.js";
import type { PieceSteps, SinkSteps } from "../../model/cut-steps.js";
import type { Arcs } from "../../model/network.js";
import type { WeightedArcs } from "./adjacency.js";
import { EdgeList, type Piece, type Side, sourcesOf, splitPiece } from "./pieces.js";
import { Router } from "./router.js";
import type { Whole, Wholes } from "./weights.js";

/** A piece is split once new sides have taken in this share of its nodes from earlier sides, whose work is then lost. */
const MOST_RETAKEN = 0.25;

/** The edges of a tree, each with the least cut between its ends. */
export interface Tree extends Arcs {
  readonly values: readonly Whole[];
}

/** A tree whose edges are known before their ends are. */
class GrowingTree {
  readonly values: Whole[] = [];
  /** Edge e has the ends 2e and 2e + 1. */
  readonly ends: Int32Array;

  constructor(nodeCount: number) {
    this.ends = new Int32Array(2 * Math.max(0, nodeCount - 1));
  }

  /** Adds an edge for a source's side. */
  cutOff(source: number, value: Whole): Side {
    const edge = this.values.push(value) - 1;
    return { source, labelOfRest: ~(2 * edge), label: ~(2 * edge + 1) };
  }

  /** Ends the edge that a label stands for at a node of the whole graph. */
  attach(label: number, node: number): void {
    this.ends[~label] = node;
  }
}

/** The cut tree of a graph. Directions are ignored. */
export function cutTreeOf(given: WeightedArcs, steps?: PieceSteps): Tree {
  const { arithmetic, nodeCount, tails, heads, units } = given;
  const edges = new EdgeList();
  for (let arc = 0; arc < tails.length; arc++) {
    if (tails[arc] !== heads[arc] && units[arc] > 0) edges.add(tails[arc], heads[arc], units[arc]);
  }
  const arcs = edges.toArcs(nodeCount, arithmetic);
  const tree = new GrowingTree(nodeCount);
  const random = new Random(0);
  const waiting = [{ piece: { arcs, labels: identity(nodeCount), sink: heaviest(degreesIn(arcs)) }, steps }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { piece } = next;
    const degrees = degreesIn(piece.arcs);
    const sources = sourcesOf(piece, degrees, random);
    if (sources.length === 0) {
      for (const label of piece.labels) if (label < 0) tree.attach(label, piece.labels[piece.sink]);
      continue;
    }
    const flows = next.steps?.flowsTo(piece.sink);
    const { partOf, sides } = cutFromSink(piece, degrees, sources, tree, flows);
    if (sides.length === 0) {
      waiting.push(next);
      continue;
    }
    const stepsOf = flows?.split(
      partOf,
      sides.map(({ source }) => source),
    );
    for (const [part, smaller] of splitPiece(piece, partOf, sides).entries()) {
      waiting.push({ piece: smaller, steps: stepsOf?.[part] });
    }
  }
  const endsAt = (side: number): Int32Array => tree.ends.filter((_, end) => end % 2 === side);
  return { nodeCount, tails: endsAt(0), heads: endsAt(1), values: tree.values };
}

function degreesIn({ arithmetic, nodeCount, tails, heads, units }: WeightedArcs): Wholes {
  const degrees = arithmetic.zeros(nodeCount);
  for (let arc = 0; arc < tails.length; arc++) {
    degrees[tails[arc]] += units[arc];
    degrees[heads[arc]] += units[arc];
  }
  return degrees;
}

/** With a heavy sink, most cuts lie close round their source. */
function heaviest(degrees: Wholes): number {
  let most = 0;
  for (let node = 1; node < degrees.length; node++) if (degrees[node] > degrees[most]) most = node;
  return most;
}

/**
 * Cuts the sources from the sink, and adds the tree's edges for those cuts. A source that is a side by itself only
 * changes its label. Smallest sides never cross, so a later side either misses an earlier one or takes its place.
 */
function cutFromSink(
  { arcs, labels, sink }: Piece,
  degrees: Wholes,
  sources: readonly number[],
  tree: GrowingTree,
  steps: SinkSteps | undefined,
): { partOf: Int32Array; sides: Side[] } {
  const router = new Router(arcs, steps);
  router.addSink(sink);
  const partOf = new Int32Array(arcs.nodeCount);
  const found: { source: number; value: Whole }[] = [];
  let retaken = 0;
  for (const source of sources) {
    if (labels[source] < 0 || partOf[source] > 0) continue;
    const { value, side } = cutOne(router, source, degrees[source], steps);
    if (!side) {
      const { label, labelOfRest } = tree.cutOff(source, value);
      tree.attach(labelOfRest, labels[source]);
      labels[source] = label;
      continue;
    }
    for (const node of side) if (partOf[node] > 0) retaken++;
    if (retaken > MOST_RETAKEN * arcs.nodeCount) break;
    const part = found.push({ source, value });
    for (const node of side) partOf[node] = part;
  }
  const sides: Side[] = [];
  const renumbered = found.map(({ source, value }, place) =>
    partOf[source] === place + 1 ? sides.push(tree.cutOff(source, value)) : 0,
  );
  return { partOf: partOf.map((part) => (part === 0 ? 0 : renumbered[part - 1])), sides };
}

/**
 * The least cut between a source and the sink, with its smallest side unless that is the source alone.
 * No cut below x parts the sink from an earlier source whose own cut was at least x, so a flow of x may end there.
 * The first try takes all earlier sources as sinks. If one that it used was too weak, its cut still bounds a second try.
 */
function cutOne(
  router: Router,
  source: number,
  degree: Whole,
  steps: SinkSteps | undefined,
): { value: Whole; side?: Int32Array } {
  const clear = (): void => {
    router.clear();
    steps?.clear();
  };
  let value = router.send(source, degree);
  let side = value < degree ? router.sourceSide().slice() : undefined;
  if (router.weakestUsed < value) {
    clear();
    const sent = router.send(source, value, value);
    if (sent < value) [value, side] = [sent, router.sourceSide().slice()];
  }
  steps?.settle(source);
  clear();
  router.addSink(source, value);
  return { value, side };
}
