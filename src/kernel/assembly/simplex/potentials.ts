import { Bytes, bytes, IntArray, Ints, intArray, ints } from "../arrays";
import { Wide, wide } from "../records";

/** The most runs that 16 bits can number. */
const MOST_RUNS = 0xffff;
/** All runs are dissolved once this many times as many have been made as would cover the nodes. */
const SPARE = 8;

/**
 * The nodes' potentials. A pivot adds one amount to those of a subtree, which is a stretch of the preorder. A few
 * pivots move very large subtrees, and node by node they would take most of the time on grids and long networks.
 * So the preorder is cut into runs, and a potential is the node's own part plus the offset of its run.
 *
 * A run is intact while its nodes still follow one another, and one addition then shifts them all. A broken run keeps
 * its offset, and its nodes are put into new runs by the next large shift that comes by. Run 0 is always broken.
 */
@unmanaged
export class Potentials {
  /** The nodes and their end markers, whose potentials are never used. */
  size: i32;
  own: Wide<i64>;
  runOf: IntArray<u16>;
  offsets: Wide<i64>;
  /** Each run's first node, or −1 once it is broken. */
  firsts: Ints;
  lasts: Ints;
  /** Flags the runs of less than half the full length. A new run takes in any such run that follows it. */
  isShort: Bytes;
  runCount: i32 = 1;
  mostRuns: i32;
  /** Nodes shifted one by one, less arcs priced. Runs make pricing slower, so they start only once this is positive. */
  balance: i64 = 0;
  /** The most nodes in a run. Longer runs take fewer steps to shift, but longer to rebuild. */
  runLength: i32;
  /** Runs shifted, less nodes put into runs, since the runs were last dissolved. If it is positive, they are too short. */
  runBalance: i64 = 0;

  constructor(nodes: i32, size: i32) {
    const runLength = max(16, i32(sqrt(f64(nodes))) / 4);
    const mostRuns = min(SPARE * (nodes / runLength + 1), MOST_RUNS);
    this.size = size;
    this.own = wide<i64>(size);
    this.runOf = intArray<u16>(size).fill(0, size);
    this.offsets = wide<i64>(mostRuns);
    this.firsts = ints(mostRuns);
    this.lasts = ints(mostRuns);
    this.isShort = bytes(mostRuns);
    this.mostRuns = mostRuns;
    this.runLength = runLength;
    this.offsets[0] = 0;
    this.firsts[0] = this.lasts[0] = -1;
  }

  @inline
  at(node: i32): i64 {
    return this.own[node] + this.offsets[this.runOf[node]];
  }

  @inline
  hasRuns(): bool {
    return this.runCount > 1;
  }

  @inline
  notePriced(arcs: i32): void {
    this.balance -= arcs;
  }

  /** Notes that another node now follows this one in the preorder. */
  @inline
  cutAfter(node: i32): void {
    const run = this.runOf[node];
    this.firsts[select(0, run, this.lasts[run] === node)] = -1;
  }

  /** Adds `change` from `first` to `last` in the preorder. Working from both ends halves the wait for each next node. */
  shift(first: i32, last: i32, change: i64, next: Ints, previous: Ints): void {
    const own = this.own;
    let front = first;
    let back = last;
    const mostSteps = this.hasRuns() || this.balance > 0 ? this.runLength : this.size;
    let steps = 0;
    for (; steps < mostSteps; steps++) {
      own[front] += change;
      if (front === back) break;
      own[back] += change;
      front = next[front];
      if (front === back) break;
      back = previous[back];
    }
    this.balance += 2 * steps;
    if (steps < mostSteps) return;
    if (this.runCount === this.mostRuns) this.dissolveRuns();
    this.shiftByRuns(front, back, change, next);
  }

  private shiftByRuns(first: i32, last: i32, change: i64, next: Ints): void {
    const runOf = this.runOf;
    const firsts = this.firsts;
    const lastRun = runOf[last];
    for (let node = first; ; node = next[node]) {
      const run = runOf[node];
      if (firsts[run] === node && run !== lastRun) {
        this.offsets[run] += change;
        this.runBalance++;
        node = this.lasts[run];
      } else if (firsts[run] < 0 && this.runCount < this.mostRuns) {
        node = this.shiftIntoNewRun(node, last, change, next);
      } else {
        this.own[node] += change;
      }
      if (node === last) return;
    }
  }

  /** Makes a run of the nodes of broken runs from `first` on, and shifts it. Returns its last node. */
  private shiftIntoNewRun(first: i32, last: i32, change: i64, next: Ints): i32 {
    const own = this.own;
    const runOf = this.runOf;
    const offsets = this.offsets;
    const firsts = this.firsts;
    const run = this.runCount++;
    let node = first;
    let length = 1;
    for (; ; node = next[node], length++) {
      own[node] += offsets[runOf[node]];
      firsts[runOf[node]] = -1;
      runOf[node] = run;
      const following = runOf[next[node]];
      if (length === this.runLength || node === last || (firsts[following] >= 0 && !this.isShort[following])) break;
    }
    this.isShort[run] = i32(2 * length < this.runLength);
    this.runBalance -= length;
    offsets[run] = change;
    firsts[run] = first;
    this.lasts[run] = node;
    return node;
  }

  /** Moves every node to run 0, which frees the numbers of all the other runs. */
  private dissolveRuns(): void {
    for (let node = 0; node < this.size; node++) {
      this.own[node] = this.at(node);
      this.runOf[node] = 0;
    }
    this.runCount = 1;
    if (this.runBalance > 0) this.runLength *= 2;
    this.runBalance = 0;
  }
}
