import { smaller, total } from "../../base/exact.js";
import { addInflows } from "../network/exact.js";
import { type Survey, survey } from "../network/survey.js";
import { inBigUnits, inDoubleUnits, placesIn, SHORT_DECIMAL, type Wholes } from "../units.js";
import type { DirectedProblem } from "./directed.js";
import { DOUBLE_RANGE, dearestPath, type FastProblem, type StandardProblem } from "./standard-form.js";

/**
 * A problem in whole units, with each flow counted from its lower bound. No capacity is above `ample`, which is more
 * than some cheapest flow puts on any arc: that flow splits into paths, which carry the supplies, and cycles of
 * negative cost. Each cycle has an arc of negative cost, and unless the cost is unbounded, one of finite capacity.
 */
export interface InUnits<List extends Wholes> extends StandardProblem<List> {
  /** May be absent if all are 0. */
  readonly lowerBounds?: List;
  readonly ample: List[number];
  /** Amounts are in units of 10^−amountPlaces, and costs in units of 10^−costPlaces. */
  readonly amountPlaces: number;
  readonly costPlaces: number;
}

/** Doubles with what a pass over them has shown. */
type Surveyed = Survey & { readonly values: Float64Array };

const surveyed = (values: Float64Array): Surveyed => ({ values, ...survey(values) });

const placesFor = ({ values, whole }: Surveyed): number => (whole ? 0 : placesIn(values));

const inUnits = (list: Surveyed, places: number): Surveyed =>
  places === 0 ? list : surveyed(inDoubleUnits(list.values, places));

/** Sends each lower bound. Returns the room above it on each arc, and the supplies that are left. */
function aboveLowerBounds(
  { tails, heads }: DirectedProblem,
  lowerBounds: Surveyed,
  capacities: Surveyed,
  supplies: Surveyed,
): [rooms: Surveyed, supplies: Surveyed] {
  if (lowerBounds.sum === 0) return [capacities, supplies];
  const [rooms, left] = [capacities.values.slice(), supplies.values.slice()];
  for (let arc = 0; arc < rooms.length; arc++) {
    const bound = lowerBounds.values[arc];
    rooms[arc] -= bound;
    left[tails[arc]] -= bound;
    left[heads[arc]] += bound;
  }
  return [surveyed(rooms), surveyed(left)];
}

/** The most that cycles of negative cost can carry in all. */
function roomForCycles(rooms: Float64Array, capacities: Float64Array, costs: Float64Array): number {
  let negative = 0;
  for (let arc = 0; arc < rooms.length; arc++) if (costs[arc] < 0) negative += rooms[arc];
  if (negative < Infinity) return negative;
  return rooms.reduce((sum, room, arc) => (capacities[arc] < Infinity ? sum + room : sum), 0);
}

/** Whether a number that matters has more digits than its double. A capacity that is far more than ample does not. */
function hasLongNumbers({ costs, lowerBounds, supplies, capacities }: DirectedProblem): boolean {
  for (const arc of capacities.exact.keys()) if (capacities.values[arc] <= 2 * SHORT_DECIMAL) return true;
  return [costs, lowerBounds, supplies].some(({ exact }) => exact.size > 0);
}

/** The problem on doubles, without a BigInt for any arc, or undefined if its numbers are too long for that. */
export function inDoubles(problem: DirectedProblem): (InUnits<Float64Array> & FastProblem) | undefined {
  const { nodeCount, tails, heads } = problem;
  if (hasLongNumbers(problem)) return undefined;
  const [prices, ...amounts] = [problem.costs, problem.lowerBounds, problem.capacities, problem.supplies].map(
    ({ values }) => surveyed(values),
  );
  const costPlaces = placesFor(prices);
  const amountPlaces = Math.max(...amounts.map(placesFor));
  if (costPlaces + amountPlaces === Infinity) return undefined;
  const costs = inUnits(prices, costPlaces);
  const [lowerBounds, limits, given] = amounts.map((list) => inUnits(list, amountPlaces));
  const [rooms, supplies] = aboveLowerBounds(problem, lowerBounds, limits, given);
  const cycles = costs.negatives > 0 ? roomForCycles(rooms.values, problem.capacities.values, costs.values) : 0;
  const ample = supplies.sum / 2 + cycles + 1;
  const isShort = Math.max(given.sum + lowerBounds.sum + ample, costs.largest) < SHORT_DECIMAL;
  if (!isShort || dearestPath(costs, nodeCount) > DOUBLE_RANGE) return undefined;
  const capacities = rooms.largest <= ample ? rooms : surveyed(inDoubleUnits(rooms.values, 0, ample));
  return {
    nodeCount,
    tails,
    heads,
    capacities: capacities.values,
    surveys: { capacities, costs, supplies },
    costs: costs.values,
    supplies: supplies.values,
    lowerBounds: lowerBounds.sum > 0 ? lowerBounds.values : undefined,
    ample,
    amountPlaces,
    costPlaces,
  };
}

export function inBigInts(problem: DirectedProblem): InUnits<bigint[]> {
  const { nodeCount, tails, heads } = problem;
  const {
    places: costPlaces,
    units: [costs],
  } = inBigUnits(problem.costs);
  const { places: amountPlaces, units } = inBigUnits(problem.capacities, problem.lowerBounds, problem.supplies);
  const [limits, lowerBounds, supplies] = units;
  addInflows(problem, lowerBounds, supplies);
  const rooms = limits.map((limit, arc) =>
    problem.capacities.values[arc] < Infinity ? limit - lowerBounds[arc] : undefined,
  );
  const negative = rooms.filter((_, arc) => costs[arc] < 0n);
  const cycles = (negative.includes(undefined) ? rooms : negative).map((room) => room ?? 0n);
  const ample = total(supplies.filter((supply) => supply > 0n)) + total(cycles) + 1n;
  const capacities = rooms.map((room) => smaller(room ?? ample, ample));
  return { nodeCount, tails, heads, capacities, costs, supplies, lowerBounds, ample, amountPlaces, costPlaces };
}
