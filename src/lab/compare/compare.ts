import { availableParallelism, cpus, totalmem } from "node:os";
import { PermflowError, placed } from "../../base/errors.js";
import { checkOptions, choose, isRecord, wholeNumber } from "../../base/options.js";
import { show } from "../../base/text.js";
import { FAMILIES, generateInstance, type Instance, isNetworkFamily } from "../../generate/generate.js";
import { Matrix } from "../../matrix/matrix.js";
import { packageVersion } from "../../system/package.js";
import { checkSeconds } from "../../system/time-limit.js";
import { pointName } from "../grid.js";
import type { FlatParameters, Measurement } from "../records.js";
import {
  agrees,
  allContestants,
  attempt,
  findContestant,
  readInstance,
  type Task,
  taskOf,
  withInstanceFile,
} from "../tasks.js";
import { measureIsolated } from "./isolated.js";
import { measureProgram } from "./program.js";
import type { Outcome, Sampling } from "./sampling.js";

/** A file's path, or a member of a family. */
export type InstanceSpec = string | { family: string; parameters?: FlatParameters; seed?: number };

export interface CompareOptions {
  instances: readonly InstanceSpec[];
  /** Each as `solver` or `solver/search`; a solver may be the path of an engine's module. Default: all ours. */
  solvers?: readonly string[];
  /** Shell commands by name. `{}` stands for the input file, and the command prints its answer last. */
  externals?: Readonly<Record<string, string>>;
  /** Whether the files are DIMACS networks. Families say so themselves. */
  maxflow?: boolean;
  /** Seconds that one run may take, with its check. Default: 10. */
  timeout?: number;
  /** The fewest timed runs. Default: 3. */
  samples?: number;
  /** Milliseconds for which runs are repeated. Default: 200. */
  time?: number;
  onRecord?: (record: Measurement, done: number, total: number) => void;
}

export function describeMachine(): Pick<Measurement, "versions" | "hardware"> {
  const { node, v8 } = process.versions;
  return {
    versions: { permflow: packageVersion(), node, v8 },
    hardware: {
      cpu: cpus()[0]?.model.trim() ?? "unknown",
      cores: availableParallelism(),
      memoryBytes: totalmem(),
      platform: `${process.platform} ${process.arch}`,
    },
  };
}

/** Times every solver on every instance, one at a time and each in its own process. Every answer is verified. */
export async function compare(options: CompareOptions): Promise<Measurement[]> {
  checkOptions(options, {
    instances: "any",
    solvers: "any",
    externals: "any",
    maxflow: "boolean",
    timeout: "number",
    samples: "number",
    time: "number",
    onRecord: "function",
  });
  const { instances, externals = {}, onRecord } = options;
  const task = checkInstances(instances, options.maxflow);
  const sampling: Sampling = {
    samples: wholeNumber(options.samples ?? 3, "samples", 1),
    time: wholeNumber(options.time ?? 200, "time"),
    timeout: checkSeconds(options.timeout ?? 10, "the time-out"),
  };
  const solvers = options.solvers ?? allContestants(task);
  const names = await namesOf(solvers, externals, task);
  const machine = describeMachine();

  const records: Measurement[] = [];
  for (const spec of instances) {
    const { instance, about } = await load(spec, task);
    const isRight = await judgeOf(instance, about.name);
    await withInstanceFile(instance, async (file) => {
      const measures: (() => Promise<Outcome>)[] = [
        ...solvers.map((solver) => () => measureIsolated({ file, task, solver, sampling })),
        ...Object.values(externals).map((command) => () => measureProgram(command, file, isRight, sampling)),
      ];
      for (const [place, measure] of measures.entries()) {
        const record: Measurement = {
          format: "permflow/measurement@1",
          task,
          instance: about,
          solver: names[place],
          timeout: sampling.timeout,
          ...(await measure()),
          ...machine,
        };
        records.push(record);
        onRecord?.(record, records.length, instances.length * names.length);
      }
    });
  }
  return records;
}

function checkInstances(instances: readonly InstanceSpec[], maxflow = false): Task {
  if (!Array.isArray(instances) || instances.length === 0)
    throw new PermflowError("INVALID_OPTION", "there are no instances: give files or a family");
  const networks = instances.map((spec: InstanceSpec) => {
    if (typeof spec === "string") return maxflow;
    checkOptions(spec, { family: "string", parameters: "any", seed: "number" });
    choose(FAMILIES, spec.family, "family").prepare(spec.parameters ?? {});
    return isNetworkFamily(spec.family);
  });
  if (new Set(networks).size > 1)
    throw new PermflowError("INVALID_OPTION", "matrices and networks cannot be in one comparison");
  return networks[0] ? "maxflow" : "pi";
}

async function namesOf(solvers: unknown, externals: unknown, task: Task): Promise<string[]> {
  const isText = (value: unknown): boolean => typeof value === "string";
  if (
    !Array.isArray(solvers) ||
    !solvers.every(isText) ||
    !isRecord(externals) ||
    !Object.values(externals).every(isText)
  ) {
    throw new PermflowError("INVALID_OPTION", "solvers must be a list of names, and externals commands by name");
  }
  const ours = await Promise.all(solvers.map((solver) => findContestant(solver, task)));
  const names = [...ours.map(({ name }) => name), ...Object.keys(externals)];
  const twice = names.find((name, place) => names.indexOf(name) < place);
  if (twice !== undefined) throw new PermflowError("INVALID_OPTION", `two solvers are named ${show(twice)}`);
  return names;
}

async function load(spec: InstanceSpec, task: Task): Promise<{ instance: Instance; about: Measurement["instance"] }> {
  const sizeOf = (instance: Instance): number => (instance instanceof Matrix ? instance.ones : instance.tails.length);
  if (typeof spec === "string") {
    const instance = await readInstance(spec, task);
    return { instance, about: { name: spec, size: sizeOf(instance) } };
  }
  const { family, parameters = {}, seed = 1 } = spec;
  const instance = generateInstance(family, { seed, parameters });
  const name = `${family} ${pointName(seed === 1 ? parameters : { ...parameters, seed })}`.trim();
  return { instance, about: { name, size: sizeOf(instance), family, parameters, seed } };
}

/** External programs give no proof, so their answers are held against one of ours that has passed the checker. */
async function judgeOf(instance: Instance, name: string): Promise<(answer: number) => boolean> {
  const task = taskOf(instance);
  const contestant = await findContestant(allContestants(task)[0], task);
  try {
    const { answer: expected, verdict } = attempt(instance, contestant);
    if (!verdict.valid) throw new PermflowError("ENGINE_FAULT", verdict.reason);
    return (answer) => agrees(answer, expected, instance);
  } catch (error) {
    throw placed(error, name);
  }
}
