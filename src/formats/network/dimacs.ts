import { grown } from "../../base/arrays.js";
import { decimalText, placesOf, scaled } from "../../base/decimal.js";
import { malformed, placed } from "../../base/errors.js";
import { checkLimit } from "../../base/options.js";
import { counted, grouped, show } from "../../base/text.js";
import { emptyAmounts, storeAmountText } from "../../flow/network/amounts.js";
import { type FlowProblem, MAX_ARCS, MAX_NODES } from "../../flow/network/problem.js";
import { LINE_END } from "../decode.js";
import { blocksOfLines, wordsOf } from "../lines.js";
import type { Chunks } from "../source.js";
import type { NetworkFile } from "./network-file.js";

const PLAIN_ARC = /^a +(\d+) +(\d+) +(\d{1,15}) *$/;

/** A network whose nodes are named 1 to n. */
export function numberedNetwork(problem: Omit<FlowProblem, "nodeName" | "arcName">): NetworkFile {
  const { nodeCount, tails, heads } = problem;
  return {
    ...problem,
    nodeName: (node) => String(node + 1),
    arcName: (arc) => `arc ${arc + 1} from ${tails[arc] + 1} to ${heads[arc] + 1}`,
    findNode: (name) => (/^[1-9]\d*$/.test(name) && Number(name) <= nodeCount ? Number(name) - 1 : undefined),
  };
}

class DimacsReader {
  line = 0;
  count = 0;
  #sizes: { readonly nodes: number; readonly arcs: number } | undefined;
  #tails = new Int32Array(0);
  #heads = new Int32Array(0);
  #capacities = emptyAmounts(0);
  readonly #terminals = { s: new Set<number>(), t: new Set<number>() };

  read(text: string): void {
    this.line++;
    const plain = PLAIN_ARC.exec(text);
    if (plain) {
      const arc = this.#addArc(plain[1], plain[2]);
      this.#capacities.values[arc] = Number(plain[3]);
      return;
    }
    const words = wordsOf(text);
    const kind = words[0]?.toLowerCase();
    if (kind === undefined || /^[c#%]/.test(kind)) return;
    if (kind === "p") this.#readSizes(words);
    else if (kind === "n") this.#readTerminal(words);
    else if (kind === "a" && words.length === 4) this.#readArc(words);
    else throw malformed(this.line, `expected a line such as "a 1 2 10", not ${show(words.join(" "))}`);
  }

  #readSizes(words: string[]): void {
    if (this.#sizes) throw malformed(this.line, "a second problem line");
    if (!/^p max \d+ \d+$/i.test(words.join(" "))) {
      throw malformed(this.line, `expected "p max NODES ARCS", not ${show(words.join(" "))}`);
    }
    this.#sizes = { nodes: Number(words[2]), arcs: Number(words[3]) };
    try {
      checkLimit(this.#sizes.nodes, MAX_NODES, "nodes");
      checkLimit(this.#sizes.arcs, MAX_ARCS, "arcs");
    } catch (error) {
      throw placed(error, `line ${this.line}`);
    }
  }

  #readTerminal(words: string[]): void {
    const role = words[2]?.toLowerCase();
    if (words.length !== 3 || (role !== "s" && role !== "t")) {
      throw malformed(this.line, `expected "n NODE s" or "n NODE t", not ${show(words.join(" "))}`);
    }
    this.#terminals[role].add(this.#node(words[1]));
  }

  #readArc([, tail, head, capacity]: string[]): void {
    const arc = this.#addArc(tail, head);
    const fault = storeAmountText(this.#capacities, arc, capacity);
    if (fault)
      throw malformed(this.line, `the capacity of the arc from ${tail} to ${head} ${fault}`, "INVALID_CAPACITY");
  }

  #node(word: string): number {
    if (!this.#sizes) throw malformed(this.line, 'the line "p max NODES ARCS" must come first');
    const node = /^\d+$/.test(word) ? Number(word) : 0;
    if (node >= 1 && node <= this.#sizes.nodes) return node - 1;
    throw malformed(this.line, `node ${show(word)} is not one of 1 to ${grouped(this.#sizes.nodes)}`, "UNKNOWN_NODE");
  }

  #addArc(tail: string, head: string): number {
    const [from, to] = [this.#node(tail), this.#node(head)];
    const declared = this.#sizes?.arcs ?? 0;
    if (this.count === declared)
      throw malformed(this.line, `${counted(declared, "arc")} are declared, but there are more`);
    if (this.count === this.#tails.length) {
      const length = Math.min(declared, 4 * this.count + 2 ** 20);
      this.#tails = grown(this.#tails, length);
      this.#heads = grown(this.#heads, length);
      this.#capacities = { ...this.#capacities, values: grown(this.#capacities.values, length) };
    }
    this.#tails[this.count] = from;
    this.#heads[this.count] = to;
    return this.count++;
  }

  finish(): NetworkFile {
    if (!this.#sizes) throw malformed(Math.max(this.line, 1), 'the file ends without a line "p max NODES ARCS"');
    if (this.count < this.#sizes.arcs) {
      throw malformed(
        this.line,
        `the file ends after ${grouped(this.count)} of the ${counted(this.#sizes.arcs, "arc")} that it declares`,
      );
    }
    return numberedNetwork({
      nodeCount: this.#sizes.nodes,
      tails: this.#tails,
      heads: this.#heads,
      capacities: this.#capacities,
      sources: [...this.#terminals.s],
      sinks: [...this.#terminals.t],
    });
  }
}

export async function readDimacs(chunks: Chunks): Promise<NetworkFile> {
  const reader = new DimacsReader();
  const decoder = new TextDecoder();
  for await (const block of blocksOfLines(chunks, () => reader.count)) {
    for (const line of decoder.decode(block).split(LINE_END).slice(0, -1)) reader.read(line);
  }
  return reader.finish();
}

/** Writes a directed network. Nodes are numbered from 1 in their order. */
export function* writeDimacs(problem: FlowProblem): Generator<string> {
  const { nodeCount, tails, heads, capacities } = problem;
  yield `p max ${nodeCount} ${tails.length}\n`;
  for (const node of problem.sources) yield `n ${node + 1} s\n`;
  for (const node of problem.sinks) yield `n ${node + 1} t\n`;
  for (const [arc, value] of capacities.values.entries()) {
    const exact = capacities.exact.get(arc);
    const text = exact
      ? decimalText(scaled(exact, placesOf([exact])), placesOf([exact]))
      : value === Infinity
        ? "inf"
        : value;
    yield `a ${tails[arc] + 1} ${heads[arc] + 1} ${text}\n`;
  }
}
