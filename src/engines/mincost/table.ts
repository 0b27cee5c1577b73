import { choose, namesOf } from "../../base/options.js";
import type { Wholes } from "../units.js";
import { byShape } from "./auto.js";
import { costScaling } from "./cost-scaling.js";
import type { DirectedProblem } from "./directed.js";
import { trappedBy } from "./obstacles.js";
import { solveInRounds } from "./rounds.js";
import { shortestPaths } from "./shortest-paths.js";
import { networkSimplex } from "./simplex.js";
import type { FastEngine, StandardFlow, Trapped } from "./standard-form.js";
import { type InUnits, inBigInts, inDoubles } from "./units.js";

/** Puts a problem into the whole numbers that suit it, and solves that. */
export type CostEngine = (problem: DirectedProblem) => {
  units: InUnits<Wholes>;
  outcome: StandardFlow<Wholes> | Trapped;
};

function onDoubles(engine: FastEngine): CostEngine {
  return (problem) => {
    const units = inDoubles(problem);
    if (!units) return onBigInts((long) => solveInRounds(long, engine))(problem);
    const flow = engine(units);
    return { units, outcome: flow.feasible ? flow : trappedBy(units, flow.flows) };
  };
}

function onBigInts(engine: typeof shortestPaths): CostEngine {
  return (problem) => {
    const units = inBigInts(problem);
    return { units, outcome: engine(units) };
  };
}

const COST_ENGINES = {
  auto: onDoubles(byShape),
  simplex: onDoubles(networkSimplex),
  "cost-scaling": onDoubles(costScaling),
  "shortest-paths": onBigInts(shortestPaths),
} satisfies Record<string, CostEngine>;

export type CostEngineName = keyof typeof COST_ENGINES;

export const costEngineNames = namesOf(COST_ENGINES);
export const DEFAULT_COST_ENGINE: CostEngineName = "auto";

export function resolveCostEngine(name: CostEngineName = DEFAULT_COST_ENGINE): CostEngine {
  return choose<CostEngine>(COST_ENGINES, name, "engine");
}
