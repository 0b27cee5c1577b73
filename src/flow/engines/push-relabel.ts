import type { BuiltInEngine } from "./engine.js";
import { drain, floodFromSource, startPreflow } from "./preflow.js";

/** Highest-label push-relabel with gap and global relabelling: O(V² √E). */
export const pushRelabel: BuiltInEngine = {
  name: "push-relabel",
  saturate(network, work) {
    drain(startPreflow(network, floodFromSource(network), work), network.sink, network.source);
  },
  maximize(network, work) {
    const preflow = startPreflow(network, floodFromSource(network), work);
    drain(preflow, network.sink, network.source);
    drain(preflow, network.source, network.sink);
  },
};
