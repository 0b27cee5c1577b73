import { join } from "node:path";
import { PermflowError } from "../base/errors.js";
import type { FlowEngine, Work } from "../flow/engines/engine.js";
import { addWork, noWork } from "../flow/engines/engine.js";
import { DEFAULT_ENGINE, type EngineChoice, engineNames, resolveEngine } from "../flow/engines/table.js";
import { solveNetwork } from "../flow/maximum/solve.js";
import type { FlowProblem } from "../flow/network/problem.js";
import { readNetwork } from "../formats/network/read.js";
import { readMatrix } from "../formats/read.js";
import { type Instance, instanceFile } from "../generate/generate.js";
import { Matrix } from "../matrix/matrix.js";
import { refuseEmpty } from "../matrix/shape.js";
import type { SearchName } from "../paper/packing/searches.js";
import { solve } from "../paper/packing/solve.js";
import { chooseMethod, SOLVERS, type SolverName } from "../paper/packing/solvers.js";
import { loadChoice } from "../system/engine-module.js";
import { readFrom, withScratchFolder, writeWhole } from "../system/files.js";
import { checkMaximumFlow } from "../verify/flow.js";
import { verify } from "../verify/packing.js";
import { judge, type Verdict } from "../verify/verdict.js";

/** The two questions that the lab asks of solvers. */
export type Task = "pi" | "maxflow";

/** One of our solvers, or a user's engine in their place. */
export interface Contestant {
  readonly name: string;
  readonly solver: string | FlowEngine;
  readonly search?: SearchName;
}

/** An answer with its checker's verdict. `solveMs` excludes `buildMs` and `decomposeMs`. */
export interface Attempt {
  readonly answer: number;
  readonly verdict: Verdict;
  readonly work: Work;
  readonly probes?: number;
  readonly buildMs: number;
  readonly solveMs: number;
  readonly decomposeMs?: number;
}

export const taskOf = (instance: Instance): Task => (instance instanceof Matrix ? "pi" : "maxflow");

/** The default comes first. */
export function allContestants(task: Task): string[] {
  if (task === "maxflow") return [...new Set([DEFAULT_ENGINE, ...engineNames])];
  return Object.entries(SOLVERS).flatMap(([solver, { searches }]) =>
    searches.map((search) => (searches.length > 1 ? `${solver}/${search}` : solver)),
  );
}

/** From `solver` or `solver/search`, where the solver may be the path of a module with an engine. */
export async function findContestant(text: string, task: Task): Promise<Contestant> {
  const [, choice, search] = /^(.*?)(?:\/(\w+))?$/s.exec(text) as unknown as [string, string, SearchName | undefined];
  const solver = (await loadChoice(choice)) as string | FlowEngine;
  if (task === "maxflow") {
    if (search) throw new PermflowError("INVALID_OPTION", `${text}: a maximum flow has no search`);
    return { name: resolveEngine(solver as EngineChoice).name, solver };
  }
  const method = chooseMethod(solver as SolverName, search);
  return { name: solver === "labelling" ? solver : `${method.solver}/${method.search}`, solver, search };
}

export function attempt(instance: Instance, { solver, search }: Contestant): Attempt {
  if (!(instance instanceof Matrix)) return attemptFlow(instance, solver as EngineChoice);
  const result = solve(instance, { solver: solver as SolverName, search });
  const { buildMs, searchMs, decomposeMs } = result.timings;
  const work = result.probes.reduce((total, probe) => addWork(total, probe.work), noWork());
  return {
    answer: result.pi,
    verdict: verify(instance, result),
    work,
    probes: result.probes.length,
    buildMs,
    solveMs: searchMs - buildMs,
    decomposeMs,
  };
}

function attemptFlow(problem: FlowProblem, engine: EngineChoice): Attempt {
  const result = solveNetwork(problem, { engine });
  const { buildMs, solveMs } = result.timings;
  return {
    answer: result.value,
    verdict: judge(() => checkMaximumFlow(problem, { ...result })),
    work: result.work,
    buildMs,
    solveMs: solveMs - buildMs,
  };
}

/** Whole answers must be equal, and others agree to the nine digits that a program may fairly print. */
export function agrees(answer: number, expected: number, instance: Instance): boolean {
  const whole = instance instanceof Matrix || instance.capacities.values.every((value) => value === Math.floor(value));
  return answer === expected || (!whole && Math.abs(answer - expected) <= 1e-9 * expected);
}

export function readInstance(path: string, task: Task): Promise<Instance> {
  return readFrom<Instance>(path, async (source) => {
    if (task === "maxflow") return readNetwork(source, { format: "dimacs" });
    const { matrix } = await readMatrix(source);
    refuseEmpty(matrix);
    return matrix;
  });
}

/** Gives a job the instance as a file, in a folder that is gone afterwards. */
export function withInstanceFile<Result>(instance: Instance, job: (file: string) => Promise<Result>): Promise<Result> {
  const { ending, parts } = instanceFile(instance);
  return withScratchFolder(async (folder) => {
    const file = join(folder, `instance.${ending}`);
    await writeWhole(file, parts);
    return job(file);
  });
}
