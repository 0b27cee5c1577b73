import { matching, pi } from "./matrices.js";
import * as maxflow from "./maxflow.js";
import * as mincost from "./mincost.js";
import * as mincut from "./mincut.js";

/** Each solver as the options that cross-check it. */
function entries(table, decimals) {
  return Object.entries({ pi, matching, maxflow, mincost, mincut }).flatMap(([problem, tables]) =>
    Object.entries(tables[decimals ? `${table}OnDecimals` : table] ?? {}).map(([name, solver]) => ({
      title: `${problem}${decimals ? " with decimals" : ""}: ${name}`,
      options: { problem, solver, decimals },
    })),
  );
}

export const RIGHT = [...entries("right", false), ...entries("right", true)];
export const FAULTY = [...entries("faulty", false), ...entries("faulty", true)];
