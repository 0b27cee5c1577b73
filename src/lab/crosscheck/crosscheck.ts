import { PermflowError, placed } from "../../base/errors.js";
import { checkOptions, wholeNumber } from "../../base/options.js";
import { Random } from "../../base/random.js";
import type { Instance } from "../../generate/generate.js";
import { matrixCase, networkCase } from "../../generate/test-cases.js";
import { checkSeconds } from "../../system/time-limit.js";
import { agrees, allContestants, attempt, type Contestant, findContestant, readInstance, type Task } from "../tasks.js";
import { keep, rowsOf } from "./counterexample.js";
import { shrink } from "./shrink.js";
import { contestantSuspect, functionSuspect, programSuspect, type Suspect } from "./suspects.js";
import type { CrosscheckOptions, CrosscheckResult, Finding } from "./types.js";

type Truth = Pick<Finding, "expected" | "proof">;
type Fault = Truth & Pick<Finding, "kind" | "detail">;

/** Runs all our solvers and yours. Certificates decide who is right, and the first fault is shrunk. */
export async function crosscheck(options: CrosscheckOptions = {}): Promise<CrosscheckResult> {
  checkOptions<CrosscheckOptions>(options, {
    solver: "function",
    external: "string",
    engine: "string",
    maxflow: "boolean",
    files: "any",
    runs: "number",
    seed: "number",
    square: "boolean",
    timeout: "number",
    shrinkTime: "number",
    saveIn: "string",
    onProgress: "function",
  });
  const { files = [], seed = 1, onProgress } = options;
  if (!Array.isArray(files)) throw new PermflowError("INVALID_OPTION", "files must be a list of paths");
  const task = options.maxflow ? "maxflow" : "pi";
  const generated = wholeNumber(options.runs ?? (files.length > 0 ? 0 : 100), "runs", files.length > 0 ? 0 : 1);
  const shrinkTime = checkSeconds(options.shrinkTime ?? 60, "the time for shrinking");
  const ours = await Promise.all(allContestants(task).map((name) => findContestant(name, task)));
  const suspects = await gatherSuspects(options, ours, task);
  const solvers = suspects.map(({ name }) => name);
  const result: CrosscheckResult = {
    format: "permflow/crosscheck@1",
    task,
    runs: 0,
    seed,
    solvers,
    counterexample: null,
    finding: null,
    skipped: [],
  };

  for await (const { instance, origin } of casesOf(task, generated, new Random(seed), options)) {
    onProgress?.(result.runs, files.length + generated);
    result.runs++;
    const truth = truthOf(instance, ours, origin);
    for (const suspect of suspects) {
      const onSkip = (reason: string): void => void result.skipped.push(`${suspect.name} on ${origin}: ${reason}`);
      const first = await examine(suspect, instance, truth, onSkip);
      if (!first) continue;
      const retry = async (smaller: Instance): Promise<Fault | undefined> => {
        const again = await examine(suspect, smaller, truthOf(smaller, ours, origin));
        return again?.kind === first.kind ? again : undefined;
      };
      const least = await shrink(instance, first, (smaller) => retry(smaller).catch(passOverUnanswerable), shrinkTime);
      const finding = {
        solver: suspect.name,
        ...least.fault,
        origin,
        minimal: least.minimal,
        ...(await keep(least.instance, options)),
      };
      return { ...result, counterexample: rowsOf(least.instance), finding };
    }
  }
  return result;
}

async function* casesOf(
  task: Task,
  generated: number,
  random: Random,
  { files = [], square = false }: CrosscheckOptions,
): AsyncGenerator<{ instance: Instance; origin: string }> {
  for (const file of files) yield { instance: await readInstance(file, task), origin: file };
  for (let run = 0; run < generated; run++) {
    const instance = task === "pi" ? matrixCase(run, random, square) : networkCase(run, random);
    yield { instance, origin: `generated case ${run + 1}` };
  }
}

async function gatherSuspects(options: CrosscheckOptions, ours: Contestant[], task: Task): Promise<Suspect[]> {
  const seconds = checkSeconds(options.timeout ?? 10, "the time-out");
  const suspects = ours.map((contestant) => contestantSuspect(contestant, seconds, Boolean(options.files?.length)));
  if (options.engine !== undefined)
    suspects.push(contestantSuspect(await findContestant(options.engine, task), seconds, false));
  if (options.solver) suspects.push(functionSuspect(options.solver, seconds));
  if (options.external !== undefined) suspects.push(programSuspect(options.external, seconds));
  return suspects;
}

/** The first answer whose certificate passes the checker. No solver is believed without one. */
function truthOf(instance: Instance, ours: readonly Contestant[], origin: string): Truth {
  try {
    for (const contestant of ours) {
      const { answer, verdict } = attempt(instance, contestant);
      if (verdict.valid) return { expected: answer, proof: verdict.reason };
    }
  } catch (error) {
    throw placed(error, origin);
  }
  throw new Error(`${origin}: no solver gave a valid proof`);
}

/** Shrinking a network may make its flow unbounded, and then it is no counterexample. */
function passOverUnanswerable(error: unknown): undefined {
  if (!(error instanceof PermflowError && ["UNBOUNDED_FLOW", "INEXACT_RESULT"].includes(error.code))) throw error;
}

async function examine(
  suspect: Suspect,
  instance: Instance,
  truth: Truth,
  onSkip?: (reason: string) => void,
): Promise<Fault | undefined> {
  const reply = await suspect.ask(instance);
  if ("skipped" in reply) return void onSkip?.(reply.skipped);
  if ("kind" in reply) return { kind: reply.kind, detail: reply.detail, ...truth };
  return agrees(reply.answer, truth.expected, instance)
    ? undefined
    : { kind: "wrong", detail: `it answered ${reply.answer}`, ...truth };
}
