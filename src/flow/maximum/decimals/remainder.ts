import { addDecimals, type Decimal, decimalOf } from "../../../base/decimal.js";
import type { Amounts } from "../../network/amounts.js";
import type { SinglePairNetwork } from "../../network/residual.js";
import { fromUnits } from "./grid.js";
import type { Round } from "./round.js";

/** A node's side while it is not settled. Once it is, its side is 1 with the source and 0 with the sink. */
export const OPEN = 2;

const ZERO: Decimal = { digits: 0n, exponent: 0 };

export const negated = ({ digits, exponent }: Decimal): Decimal => ({ digits: -digits, exponent });

const plus = (sum: Decimal | undefined, amount: Decimal): Decimal => (sum ? addDecimals(sum, amount) : amount);

/**
 * The flow of the first round, and in exact numbers what is added to it. The settled nodes form two trees whose arcs have
 * room for all that is still to come. So those nodes act as the source and the sink, and are balanced at the very end.
 */
export class Remainder {
  readonly network: SinglePairNetwork;
  readonly amounts: Amounts;
  readonly side: Uint8Array;
  value: Decimal;
  readonly #first: Round;
  readonly #added = new Map<number, Decimal>();
  /** The arcs from the source's tree to the sink's, as ~arc where they run against their direction. */
  readonly #filled: number[] = [];
  /** What each node has received since the first round, less what it has sent. */
  readonly #surplus: (Decimal | undefined)[];
  /** The settled nodes in their order, each followed by the arc to its parent. */
  readonly #trees: number[] = [];

  constructor(first: Round, amounts: Amounts) {
    const { nodeCount, source, sink } = first.network;
    this.network = first.network;
    this.amounts = amounts;
    this.side = new Uint8Array(nodeCount).fill(OPEN);
    this.side[source] = 1;
    this.side[sink] = 0;
    this.value = { digits: BigInt(first.value), exponent: -first.grid.places };
    this.#first = first;
    this.#surplus = new Array(nodeCount);
  }

  settle(node: number, side: number, arc: number): void {
    this.side[node] = side;
    this.#trees.push(node, arc);
  }

  isUnused(arc: number): boolean {
    return this.#first.flows[arc] === 0 && !this.#added.has(arc);
  }

  /** What more an arc can take along its direction or against it; undefined for no limit. */
  room(arc: number, along: boolean): Decimal | undefined {
    const flow = this.#flow(arc);
    if (!along && !this.network.twoWay?.[arc]) return flow;
    const { values, exact } = this.amounts;
    if (values[arc] === Infinity) return undefined;
    return addDecimals(exact.get(arc) ?? decimalOf(values[arc]), along ? negated(flow) : flow);
  }

  send(arc: number, amount: Decimal): void {
    this.#added.set(arc, plus(this.#added.get(arc), amount));
    this.#move(arc, amount);
  }

  /** Sends all that fits over an arc from the source's tree to the sink's. */
  fill(arc: number, along: boolean): void {
    if (!along && !this.network.twoWay?.[arc] && this.isUnused(arc)) return;
    const room = this.room(arc, along) as Decimal;
    this.#filled.push(along ? arc : ~arc);
    this.#move(arc, along ? room : negated(room));
    this.value = addDecimals(this.value, room);
  }

  /** Balances the settled nodes along their trees, and gives the nearest double to each arc's flow. */
  finish(): Float64Array {
    const { tails, heads, twoWay } = this.network;
    const nearest = (arc: number, more: Decimal = ZERO): number => {
      const { digits, exponent } = addDecimals(this.#flow(arc), more);
      return Number(`${digits}e${exponent}`);
    };
    const flows = this.#first.flows.map(fromUnits(this.#first.grid.places));
    for (const arc of this.#added.keys()) flows[arc] = nearest(arc);
    for (let place = this.#trees.length - 2; place >= 0; place -= 2) {
      const node = this.#trees[place];
      const arc = this.#trees[place + 1];
      const surplus = this.#surplus[node];
      if (!surplus) continue;
      const parent = tails[arc] + heads[arc] - node;
      this.#surplus[parent] = plus(this.#surplus[parent], surplus);
      flows[arc] = nearest(arc, tails[arc] === node ? surplus : negated(surplus));
    }
    const { values } = this.amounts;
    for (const arc of this.#filled)
      flows[arc < 0 ? ~arc : arc] = arc >= 0 ? values[arc] : twoWay?.[~arc] ? 0 - values[~arc] : 0;
    return flows;
  }

  #flow(arc: number): Decimal {
    const first = { digits: BigInt(this.#first.flows[arc]), exponent: -this.#first.grid.places };
    return plus(this.#added.get(arc), first);
  }

  #move(arc: number, amount: Decimal): void {
    const { tails, heads, source, sink } = this.network;
    const [tail, head] = [tails[arc], heads[arc]];
    if (tail !== source && tail !== sink) this.#surplus[tail] = plus(this.#surplus[tail], negated(amount));
    if (head !== source && head !== sink) this.#surplus[head] = plus(this.#surplus[head], amount);
  }
}
