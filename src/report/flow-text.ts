import { counted, grouped } from "../base/text.js";
import type { MaximumFlowResult } from "../flow/maximum/result.js";
import type { FlowProblem } from "../flow/network/problem.js";
import { aligned, type Extent, listed, wrapped } from "./terminal.js";

export function* flowText(
  problem: FlowProblem,
  result: MaximumFlowResult,
  extent: Extent,
  label: (id: string) => string,
): Generator<string> {
  const { tails, heads, capacities, nodeName } = problem;
  const { flows, sourceSide, cutEdges, cutNodes } = result;
  yield `\nmaximum flow = ${grouped(result.value)}\n`;
  if (!flows || !sourceSide || !cutEdges) return;
  const names = (nodes: string[]): string => listed(nodes, label, 2 * extent.names);
  yield `\n${wrapped(`A minimum cut has ${counted(sourceSide.length, "node")} on the source side: ${names(sourceSide)}.`)}`;
  if (cutNodes?.length) yield wrapped(`These of them are full: ${names(cutNodes)}.`);
  const table = (arcs: number[]): Iterable<string> =>
    aligned(
      () => [
        ["from", "to", "flow", "capacity"],
        ...arcs.map((arc) => [
          label(nodeName(tails[arc])),
          label(nodeName(heads[arc])),
          String(flows[arc]),
          String(capacities.values[arc]),
        ]),
      ],
      extent.width,
    );
  if (cutEdges.length > 0) {
    yield `It crosses ${counted(cutEdges.length, "arc")}:\n\n`;
    yield* table(cutEdges.slice(0, extent.rows));
  }
  if (extent.rows < Infinity) {
    yield `${cutEdges.length > extent.rows ? "… " : "\n"}--all lists the whole cut and every flow\n`;
    return;
  }
  yield "\nThe arcs with flow:\n\n";
  yield* table([...flows.keys()].filter((arc) => flows[arc] !== 0));
}
