import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { PermflowError, placed } from "../../base/errors.js";
import { checkOptions, wholeNumber } from "../../base/options.js";
import { Random } from "../../base/random.js";
import { joinParts } from "../../formats/write.js";
import { type Instance, instanceFile } from "../../generate/generate.js";
import { matrixCase, networkCase } from "../../generate/test-cases.js";
import { Matrix } from "../../matrix/matrix.js";
import { shellWord } from "../../system/external.js";
import { asIoError, writeWhole } from "../../system/files.js";
import { checkSeconds } from "../../system/time-limit.js";
import { agrees, allContestants, attempt, type Contestant, findContestant, readInstance, type Task } from "../tasks.js";
import { digestOf, shrink } from "./shrink.js";
import {
  contestantSuspect,
  type FaultKind,
  type FlowValueSolver,
  functionSuspect,
  type PiSolver,
  programSuspect,
  type Suspect,
} from "./suspects.js";

const MOST_LISTED_CELLS = 1_000_000;

interface CommonOptions {
  /** A shell command in which `{}` stands for the input file. It prints its answer last. */
  external?: string;
  /** The path of a module whose default export is your flow engine. */
  engine?: string;
  /** Files to check instead of generated cases. */
  files?: readonly string[];
  /** The number of generated cases. Default: 100, or none if there are files. */
  runs?: number;
  seed?: number;
  /** Generate only square matrices. */
  square?: boolean;
  /** Seconds after which a solver counts as hung. Default: 10. */
  timeout?: number;
  /** Seconds to spend on shrinking. Default: 60. */
  shrinkTime?: number;
  /** The folder in which to save a counterexample. Default: it is not saved. */
  saveIn?: string;
  onProgress?: (done: number, total: number) => void;
}

export type CrosscheckOptions = CommonOptions &
  ({ maxflow?: false; solver?: PiSolver } | { maxflow: true; solver?: FlowValueSolver });

export interface Finding {
  solver: string;
  kind: FaultKind;
  /** What the solver did on the counterexample. */
  detail: string;
  /** The right answer there, and what its checked certificate says. */
  expected: number;
  proof: string;
  /** The file or generated case that was shrunk. */
  origin: string;
  /** False if the time for shrinking ran out. */
  minimal: boolean;
  /** The counterexample as Matrix Market or DIMACS text. */
  input: string;
  saved?: string;
  replay?: string;
}

export interface CrosscheckResult {
  format: "permflow/crosscheck@1";
  task: Task;
  /** The cases tried, up to the first finding. */
  runs: number;
  seed: number;
  solvers: string[];
  /** 0/1 rows, or for a network `[tail, head, capacity]` rows. Null if nothing was found. */
  counterexample: number[][] | null;
  finding: Finding | null;
  /** Where one of our own solvers was too slow for a file, or refused it. */
  skipped: string[];
}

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

/** Too large a matrix is given only as the finding's `input`. */
function rowsOf(instance: Instance): number[][] {
  if (instance instanceof Matrix) return instance.rows * instance.columns > MOST_LISTED_CELLS ? [] : instance.toRows();
  return Array.from(instance.capacities.values, (capacity, arc) => [
    instance.tails[arc] + 1,
    instance.heads[arc] + 1,
    capacity,
  ]);
}

/** The file is named after its content, so that it never replaces another counterexample. */
async function keep(
  instance: Instance,
  options: CrosscheckOptions,
): Promise<Pick<Finding, "input" | "saved" | "replay">> {
  const { ending, parts } = instanceFile(instance);
  const input = joinParts(parts);
  if (options.saveIn === undefined) return { input };
  const saved = join(options.saveIn, `counterexample-${digestOf(instance).slice(0, 8)}.${ending}`);
  try {
    mkdirSync(options.saveIn, { recursive: true });
  } catch (error) {
    throw placed(asIoError(error, "write"), options.saveIn);
  }
  await writeWhole(saved, [input]);
  const flags = (["external", "engine", "timeout"] as const).flatMap((name) =>
    options[name] === undefined ? [] : [`--${name}`, String(options[name])],
  );
  const words = [
    "permflow",
    "crosscheck",
    saved.replace(/^-/, "./-"),
    ...(options.maxflow ? ["--maxflow"] : []),
    ...flags,
  ];
  return { input, saved, replay: words.map(shellWord).join(" ") };
}
