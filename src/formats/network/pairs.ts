import { groupStarts } from "../../base/arrays.js";
import type { NamedArcs } from "../../model/network.js";

/** The arcs between each two different nodes that have more than one, in either direction and in the file's order. */
export function* parallelArcs({ nodeCount, tails, heads }: NamedArcs): Generator<number[]> {
  const lower = new Int32Array(tails.length);
  for (let arc = 0; arc < tails.length; arc++) lower[arc] = Math.min(tails[arc], heads[arc]);
  // Sorts the arcs, with their higher ends, by their lower ends.
  const next = groupStarts(lower, nodeCount);
  const [arcs, higher] = [new Int32Array(tails.length), new Int32Array(tails.length)];
  for (let arc = 0; arc < tails.length; arc++) {
    arcs[next[lower[arc]]] = arc;
    higher[next[lower[arc]]++] = Math.max(tails[arc], heads[arc]);
  }
  // Chains each node's arcs by their other ends: 1 + the place of the first arc to a node, and of the one after a place.
  const [first, after] = [new Int32Array(nodeCount), lower];
  for (let node = 0, start = 0; node < nodeCount; start = next[node++]) {
    for (let place = next[node] - 1; place >= start; place--) {
      after[place] = first[higher[place]];
      first[higher[place]] = place + 1;
    }
    for (let place = start; place < next[node]; place++) {
      if (first[higher[place]] === 0) continue;
      first[higher[place]] = 0;
      if (after[place] === 0 || higher[place] === node) continue;
      const group: number[] = [];
      for (let link = place + 1; link > 0; link = after[link - 1]) group.push(arcs[link - 1]);
      yield group;
    }
  }
}
