import { placesOf } from "../../base/decimal.js";
import { type Amounts, decimalsOf, unitsOf } from "../network/amounts.js";
import { addInflows, smaller, total } from "../network/exact.js";
import type { DirectedProblem } from "./directed.js";
import { DOUBLE_RANGE, type PlainProblem, type Wholes } from "./plain.js";

/**
 * A problem in whole units, with each flow counted from its lower bound. No capacity is above `ample`, which is more
 * than some cheapest flow puts on any arc: that flow splits into paths, which carry the supplies, and cycles of
 * negative cost. Each cycle has an arc of negative cost, and unless the cost is unbounded, one of finite capacity.
 */
export interface InUnits<List extends Wholes> extends PlainProblem<List> {
  readonly lowerBounds: List;
  readonly ample: List[number];
  /** Amounts are in units of 10^−amountPlaces, and costs in units of 10^−costPlaces. */
  readonly amountPlaces: number;
  readonly costPlaces: number;
}

/** Decimals below this many units have at most 15 digits, so no two of them are the same double. */
export const SHORT_DECIMAL = 1e15;
/** The highest power of ten that is exact as a double. */
const MOST_PLACES = 22;

/** The fewest decimal places that make the values whole and short, or Infinity. It passes over any above `ignored`. */
function shortPlaces({ values, exact }: Amounts, ignored = Infinity): number {
  for (const index of exact.keys()) if (values[index] <= ignored) return Infinity;
  let places = 0;
  let scale = 1;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value === Math.floor(value)) continue;
    for (; Math.round(value * scale) / scale !== value; scale *= 10) if (++places > MOST_PLACES) return Infinity;
  }
  return places;
}

function timesTen(values: Float64Array, places: number): Float64Array {
  const scale = Number(`1e${places}`);
  return places === 0 ? values : values.map((value) => Math.round(value * scale));
}

/** The most that a path can cost, or Infinity if a cost is too long to have been scaled exactly. */
function dearestPath(costs: Float64Array, nodeCount: number): number {
  let sum = 0;
  let largest = 0;
  for (let arc = 0; arc < costs.length; arc++) {
    const size = Math.abs(costs[arc]);
    sum += size;
    if (size > largest) largest = size;
  }
  return largest < SHORT_DECIMAL ? Math.min(sum, largest * nodeCount) : Infinity;
}

/** Sends each lower bound, which changes `rooms` and `supplies`. Returns the sum of the bounds' sizes. */
function sendLowerBounds(
  { tails, heads }: DirectedProblem,
  lowerBounds: Float64Array,
  rooms: Float64Array,
  supplies: Float64Array,
): number {
  let sent = 0;
  for (let arc = 0; arc < rooms.length; arc++) {
    const bound = lowerBounds[arc];
    if (bound === 0) continue;
    rooms[arc] -= bound;
    supplies[tails[arc]] -= bound;
    supplies[heads[arc]] += bound;
    sent += Math.abs(bound);
  }
  return sent;
}

/** The most that cycles of negative cost can carry in all. */
function roomForCycles(rooms: Float64Array, capacities: Float64Array, costs: Float64Array): number {
  let negative = 0;
  for (let arc = 0; arc < rooms.length; arc++) if (costs[arc] < 0) negative += rooms[arc];
  if (negative < Infinity) return negative;
  return rooms.reduce((sum, room, arc) => (capacities[arc] < Infinity ? sum + room : sum), 0);
}

function sumOfSizes(values: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += Math.abs(values[index]);
  return sum;
}

function limitTo(most: number, values: Float64Array): Float64Array {
  for (let index = 0; index < values.length; index++) if (values[index] > most) values[index] = most;
  return values;
}

/** The problem on doubles, without a BigInt for any arc, or undefined if its numbers are too long for that. */
export function inDoubles(problem: DirectedProblem): InUnits<Float64Array> | undefined {
  const { nodeCount, tails, heads } = problem;
  const costPlaces = shortPlaces(problem.costs);
  const amountPlaces = Math.max(
    shortPlaces(problem.capacities, 2 * SHORT_DECIMAL),
    shortPlaces(problem.lowerBounds),
    shortPlaces(problem.supplies),
  );
  if (costPlaces + amountPlaces === Infinity) return undefined;
  const costs = timesTen(problem.costs.values, costPlaces);
  const lowerBounds = timesTen(problem.lowerBounds.values, amountPlaces);
  const rooms = timesTen(problem.capacities.values, amountPlaces).slice();
  const supplies = timesTen(problem.supplies.values, amountPlaces).slice();
  const given = sumOfSizes(supplies) + sendLowerBounds(problem, lowerBounds, rooms, supplies);
  const ample = sumOfSizes(supplies) / 2 + roomForCycles(rooms, problem.capacities.values, costs) + 1;
  if (!(given + ample < SHORT_DECIMAL && dearestPath(costs, nodeCount) <= DOUBLE_RANGE)) return undefined;
  const capacities = limitTo(ample, rooms);
  return { nodeCount, tails, heads, capacities, costs, supplies, lowerBounds, ample, amountPlaces, costPlaces };
}

export function inBigInts(problem: DirectedProblem): InUnits<bigint[]> {
  const { nodeCount, tails, heads } = problem;
  const [prices, ...amounts] = [problem.costs, problem.capacities, problem.lowerBounds, problem.supplies].map(
    decimalsOf,
  );
  const costPlaces = placesOf(prices);
  const amountPlaces = Math.max(...amounts.map(placesOf));
  const costs = unitsOf(prices, costPlaces);
  const [limits, lowerBounds, supplies] = amounts.map((decimals) => unitsOf(decimals, amountPlaces));
  addInflows(problem, lowerBounds, supplies);
  const rooms = limits.map((limit, arc) => (amounts[0][arc] ? limit - lowerBounds[arc] : undefined));
  const negative = rooms.filter((_, arc) => costs[arc] < 0n);
  const cycles = (negative.includes(undefined) ? rooms : negative).map((room) => room ?? 0n);
  const ample = total(supplies.filter((supply) => supply > 0n)) + total(cycles) + 1n;
  const capacities = rooms.map((room) => smaller(room ?? ample, ample));
  return { nodeCount, tails, heads, capacities, costs, supplies, lowerBounds, ample, amountPlaces, costPlaces };
}
