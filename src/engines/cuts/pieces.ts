// The graphs on which Gomory and Hu's method works, and the order in which their nodes are cut from the sink.

import { range } from "../../base/arrays.js";
import type { Random } from "../../base/random.js";
import type { Arcs } from "../../model/network.js";
import { type Reach, reach } from "../network/reach.js";
import type { WeightedArcs } from "./adjacency.js";
import type { Arithmetic, Whole, Wholes } from "./weights.js";

/** An undirected graph, in which each set of nodes that has been cut off is contracted to one. */
export interface Piece {
  readonly arcs: WeightedArcs;
  /**
   * A node that has yet to be cut from the others has its number in the whole graph. One that stands for a set which
   * was cut off has `~end`, where `end` is the place of the tree edge's near end in the list of all ends.
   */
  readonly labels: Int32Array;
  readonly sink: number;
}

/** Collects the edges of a piece. */
export class EdgeList {
  readonly #tails: number[] = [];
  readonly #heads: number[] = [];
  readonly #units: Whole[] = [];

  add(tail: number, head: number, units: Whole): void {
    this.#tails.push(tail);
    this.#heads.push(head);
    this.#units.push(units);
  }

  toArcs(nodeCount: number, arithmetic: Arithmetic): WeightedArcs {
    const [tails, heads] = [new Int32Array(this.#tails), new Int32Array(this.#heads)];
    return { arithmetic, nodeCount, tails, heads, units: this.#units, twoWay: new Uint8Array(tails.length).fill(1) };
  }
}

/** A source's side of a minimum cut from the sink, with the labels that stand for it and for all the rest. */
export interface Side {
  readonly source: number;
  readonly label: number;
  readonly labelOfRest: number;
}

/** The sink's part, and then each side, with their nodes numbered as `SinkSteps.split` says. */
export function splitPiece({ arcs, labels, sink }: Piece, partOf: Int32Array, sides: readonly Side[]): Piece[] {
  const { tails, heads, units } = arcs;
  const parts = [sink, ...sides.map(({ source }) => source)].map((first) => ({
    first,
    labels: [] as number[],
    edges: new EdgeList(),
  }));
  const placeOf = labels.map((label, node) => parts[partOf[node]].labels.push(label) - 1);
  const seenFrom = (part: number, node: number): number => {
    if (partOf[node] === part) return placeOf[node];
    return parts[part].labels.length + (part === 0 ? partOf[node] - 1 : 0);
  };
  const copy = (arc: number, part: number): void =>
    parts[part].edges.add(seenFrom(part, tails[arc]), seenFrom(part, heads[arc]), units[arc]);
  for (let arc = 0; arc < tails.length; arc++) {
    const one = partOf[tails[arc]];
    const other = partOf[heads[arc]];
    copy(arc, one);
    if (one === other) continue;
    copy(arc, other);
    if (one > 0 && other > 0) copy(arc, 0);
  }
  for (const [place, { label, labelOfRest }] of sides.entries()) {
    parts[0].labels.push(label);
    parts[place + 1].labels.push(labelOfRest);
  }
  return parts.map((part) => ({
    arcs: part.edges.toArcs(part.labels.length, arcs.arithmetic),
    labels: new Int32Array(part.labels),
    sink: placeOf[part.first],
  }));
}

/** With no more sources than this, their order is not worth a search. */
const FEW_SOURCES = 4;

/**
 * The nodes to cut from the sink, in an order that keeps the work near n log n on long and on branching graphs.
 * Two far nodes come first, whose cuts may halve the piece: any one, and the middle of a search tree. The hubs follow,
 * so that later flows end at them and need not pass them. Then heavy nodes come before light ones, since a flow may end
 * only at an earlier source whose cut is as large. Among equals, near nodes come before far ones, which their sides may
 * hold. A node may be listed twice.
 */
export function sourcesOf({ arcs, labels, sink }: Piece, degrees: Wholes, random: Random): number[] {
  const isSource = (node: number): boolean => labels[node] >= 0 && node !== sink;
  const all = range(labels.length).filter(isSource);
  if (all.length <= FEW_SOURCES) return all;
  const always = (): boolean => true;
  const search = reach(arcs, [sink], always, always);
  const heavierFirst = (node: number, other: number): number => Number(degrees[other] - degrees[node]);
  return [all[random.below(all.length)]].concat(
    [middleOf(arcs, search, isSource, all.length), ...hubsOf(arcs)].filter(isSource),
    shuffledInBlocks(Array.from(search.order).filter(isSource).sort(heavierFirst), random),
    all.filter((node) => !search.reached[node]),
  );
}

/** The source that has the nearest to half of the `count` sources at it or below it in a search tree. */
function middleOf(arcs: Arcs, { order, via }: Reach, isSource: (node: number) => boolean, count: number): number {
  const below = new Int32Array(arcs.nodeCount);
  let [middle, smallerHalf] = [order[0], 0];
  for (let place = order.length - 1; place > 0; place--) {
    const node = order[place];
    below[node] += Number(isSource(node));
    below[arcs.tails[via[node]] + arcs.heads[via[node]] - node] += below[node];
    const smaller = Math.min(below[node], count - below[node]);
    if (isSource(node) && smaller > smallerHalf) [middle, smallerHalf] = [node, smaller];
  }
  return middle;
}

/** The nodes with more edges than any node of a complete graph of as many edges. */
function hubsOf({ nodeCount, tails, heads }: Arcs): number[] {
  const counts = new Int32Array(nodeCount);
  for (const ends of [tails, heads]) for (let arc = 0; arc < ends.length; arc++) counts[ends[arc]]++;
  return range(nodeCount).filter((node) => counts[node] ** 2 > 2 * tails.length);
}

/** Shuffles the places from each power of two to the next. A source then has earlier ones on all sides to send flow to. */
function shuffledInBlocks(nodes: number[], random: Random): number[] {
  for (let place = 1; place < nodes.length; place++) {
    const start = 2 ** (31 - Math.clz32(place));
    const other = start + random.below(place - start + 1);
    [nodes[place], nodes[other]] = [nodes[other], nodes[place]];
  }
  return nodes;
}
