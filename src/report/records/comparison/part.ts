import { counted } from "../../../base/text.js";
import { labelsOf } from "../../../lab/problems/table.js";
import { type Measurement, timingOf } from "../../../lab/records.js";
import { type Block, list, type Part, renamed, section } from "../document.js";
import { baselineBlocks } from "./baseline.js";
import { type Field, fieldsOf } from "./field.js";
import { hasSizes, profileFigure, scalingFigure } from "./figures.js";
import { conflictFindings, fieldFindings, troubleLines, wrongFindings } from "./findings.js";
import { distinct, namedApart } from "./heats.js";
import { methodBlocks } from "./method.js";
import { costsTable, exponentsTable, ratiosTable, timesTable } from "./tables.js";
import { runnerUpBlocks, searchBlocks } from "./variants.js";

const APART = "Whole-process times include start-up and reading, so they are not ranked against the others.";

/** The report on measurements of one problem. */
export function comparisonPart(given: readonly Measurement[], baseline: readonly Measurement[]): Part {
  const records = namedApart(distinct(given));
  const { answer, size: unit } = labelsOf(records[0].task);
  const fields = fieldsOf(records);
  const isSplit = fields.length > 1;
  const findings = fields.flatMap((field) => fieldFindings(field, isSplit));
  return {
    title: `Solvers compared: ${answer}`,
    blocks: [
      list([...wrongFindings(records), ...conflictFindings(records), ...findings, ...(isSplit ? [APART] : [])]),
      ...baselineBlocks(distinct(given), baseline),
      ...fields.flatMap((field) =>
        isSplit && field.isWhole ? ofWholeProcesses(fieldBlocks(field, unit)) : fieldBlocks(field, unit),
      ),
      ...section("Time-outs and failures", [list(troubleLines(records))]),
      ...section("Method", methodBlocks(records, unit)),
    ],
    data: dataOf(given),
  };
}

function fieldBlocks(field: Field, unit: string): Block[] {
  const { heats, shown } = field;
  const title = `${counted(shown.length, "solver")} on ${counted(heats.length, "instance")}`;
  return [
    ...section("Standings", [...profileFigure("profile", title, heats, shown), costsTable(field)]),
    ...section("Times", [timesTable(field, unit)]),
    ...section("Who wins where", ratiosTable(field)),
    ...runnerUpBlocks(field),
    ...section("Scaling", hasSizes(heats) ? [scalingFigure(heats, shown, unit), ...exponentsTable(field, unit)] : []),
    ...searchBlocks(field),
  ];
}

function ofWholeProcesses(blocks: readonly Block[]): Block[] {
  return renamed(blocks, (name) => `process-${name}`).map((block) =>
    block.kind === "heading" ? { ...block, text: `${block.text}: whole processes` } : block,
  );
}

function dataOf(records: readonly Measurement[]): Part["data"] {
  const rows = records.map((record) => ({
    task: record.task,
    instance: record.instance.name,
    family: record.instance.family,
    seed: record.instance.seed,
    size: record.instance.size,
    solver: record.solver,
    status: record.status,
    answer: record.answer ?? record.answerText,
    samples: record.samples,
    totalMs: record.totalMs?.median,
    minMs: record.totalMs?.min,
    maxMs: record.totalMs?.max,
    sdMs: record.totalMs?.sd,
    buildMs: record.buildMs?.median,
    solveMs: record.solveMs?.median,
    decomposeMs: record.decomposeMs?.median,
    firstMs: record.firstMs,
    peakMemoryBytes: record.peakMemoryBytes,
    probes: record.probes,
    scans: record.work?.scans,
    label: record.label,
    timing: timingOf(record),
    command: record.command,
  }));
  return [Object.keys(rows[0]), ...rows.map(Object.values)];
}
