import type { Command } from "commander";
import { PermflowError } from "../../base/errors.js";
import { isRecord } from "../../base/options.js";
import { show } from "../../base/text.js";
import { decode } from "../../formats/decode.js";
import { parseJson } from "../../formats/json.js";
import type { NetworkOptions } from "../../formats/network/network-file.js";
import { networkFormats } from "../../formats/network/read.js";
import type { ReadOptions } from "../../formats/options.js";
import { readableFormats } from "../../formats/read.js";
import { collect, open, type Source } from "../../formats/source.js";
import { readFrom } from "../../system/files.js";
import { verifyAssignment } from "../../verify/assignment.js";
import { checkMinimumCost } from "../../verify/cheapest.js";
import { checkClass } from "../../verify/class.js";
import { verifyFewest } from "../../verify/fewest.js";
import { checkMaximumFlow } from "../../verify/flow.js";
import { verify } from "../../verify/packing.js";
import { judge, need, type Verdict } from "../../verify/verdict.js";
import { verifyWeighted } from "../../verify/weighted.js";
import { about } from "../input.js";
import { addReadFlags, loadCostTable, loadMatrix, loadRealMatrix } from "../matrix-input.js";
import { addEveryNetworkFlag, loadCostNetwork, loadNetwork, recordedOptions } from "../network-input.js";
import { answer, type OutputFlags } from "../output.js";

/** Just under the longest string that JavaScript can parse. */
const MAX_RESULT_BYTES = 500 * 2 ** 20;

type Result = Record<string, unknown>;

interface Kind {
  /** Tells the kind of a result that another program wrote without `format`. */
  readonly field: string;
  check(input: string, result: Result, read: ReadOptions, network: NetworkOptions): Promise<Verdict>;
}

const KINDS: Record<string, Kind> = {
  "permflow/fewest@1": {
    field: "upper",
    check: async (input, result, read) => verifyFewest((await loadMatrix(input, read)).matrix, result),
  },
  "permflow/assignment@1": {
    field: "rounds",
    async check(input, result, read) {
      const loaded = await loadCostTable(input, read);
      return about(loaded, () => verifyAssignment(loaded.matrix, result));
    },
  },
  "permflow/mincost@1": {
    field: "feasible",
    async check(input, result, _read, flags) {
      const problem = await loadCostNetwork(input, { ...recordedOptions(result), ...flags });
      return about(problem, () => judge(() => checkMinimumCost(problem, result)));
    },
  },
  "permflow/packing@1": {
    field: "pi",
    async check(input, result, read) {
      const loaded = await loadMatrix(input, read);
      return about(loaded, () => verify(loaded.matrix, result));
    },
  },
  "permflow/weighted@1": {
    field: "terms",
    check: async (input, result, read) => verifyWeighted((await loadRealMatrix(input, read)).matrix, result),
  },
  "permflow/class@1": {
    field: "minWitness",
    async check(input, result, read) {
      const { matrix } = await loadMatrix(input, read);
      return judge(() => checkClass(result, matrix));
    },
  },
  "permflow/flow@1": { field: "flows", check: checkFlow },
};

/** The network is read with the options that the result records, unless flags replace them. The verdict names the ends. */
async function checkFlow(input: string, result: Result, read: ReadOptions, flags: NetworkOptions): Promise<Verdict> {
  const { source, sink, capacity, nodeCapacity } = isRecord(result.options) ? result.options : ({} as Result);
  const asked = { source, sink, capacity, nodeCapacity, format: read.format, ...flags } as NetworkOptions;
  const problem = await loadNetwork(input, asked);
  const names = (nodes: readonly number[]): string => nodes.map((node) => show(problem.nodeName(node))).join(", ");
  return judge(() => {
    need(
      result.flows !== undefined,
      () => "the result has no flows, and so no proof; run maxflow without --value-only",
    );
    return `from ${names(problem.sources)} to ${names(problem.sinks)}, ${checkMaximumFlow(problem, result)}`;
  });
}

async function readResult(source: Source): Promise<{ result: Result; kind: Kind }> {
  const bytes = await collect(
    (await open(source)).chunks,
    "the library's checkers take larger results",
    MAX_RESULT_BYTES,
  );
  const result = parseJson(await decode(bytes, []));
  if (!isRecord(result)) throw new PermflowError("MALFORMED_FILE", "the JSON is not a result, which is an object");
  const known = Object.entries(KINDS).find(([format, { field }]) =>
    result.format === undefined ? field in result : result.format === format,
  );
  if (known) return { result, kind: known[1] };
  throw new PermflowError(
    "MALFORMED_FILE",
    `the result's format is ${show(result.format)}; verify takes ${Object.keys(KINDS).join(", ")}`,
  );
}

export function define(command: Command): void {
  command
    .description("check a saved result against its input; exit 1 and say why if it is false")
    .argument("<input>", "the matrix or network file; for a class given by its sums, the result alone")
    .argument("[result]", "what solve, maxflow, weighted, class or fewest printed with --json")
    .option("--json", "print one JSON document");
  const readOptions = addReadFlags(command, [...new Set([...readableFormats, ...networkFormats])]);
  const networkOptions = addEveryNetworkFlag(command);
  command.action(async (input: string, file: string | undefined, flags: OutputFlags) => {
    if (input === "-" && file === "-")
      throw new PermflowError("INVALID_OPTION", "only one file can come from standard input");
    const missing = new PermflowError("INVALID_OPTION", "verify needs two files: the input, and the result");
    const { result, kind } = await readFrom(file ?? input, readResult).catch((error: unknown) => {
      throw file === undefined ? missing : error;
    });
    if (file === undefined && kind.field !== "minWitness") throw missing;
    const verdict =
      file === undefined
        ? judge(() => checkClass(result))
        : await kind.check(input, result, readOptions(), networkOptions());
    process.exitCode = verdict.valid ? 0 : 1;
    answer(flags, { format: "permflow/verdict@1", ...verdict }, () => [
      `${verdict.valid ? "valid" : "invalid"}: ${verdict.reason}\n`,
    ]);
  });
}
