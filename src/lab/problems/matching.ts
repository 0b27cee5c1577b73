import { isRecord } from "../../base/options.js";
import { type EngineChoice, resolveEngine } from "../../flow/engines/table.js";
import { MATCHING_CASES } from "../../generate/cases/matrices.js";
import { termRank } from "../../graph/matching.js";
import type { Matrix } from "../../matrix/matrix.js";
import { checkTermRank } from "../../verify/subgraphs.js";
import { judge } from "../../verify/verdict.js";
import { numericClaim } from "./parts/answers.js";
import { FLOW_ENGINES, refuseVariant } from "./parts/engines.js";
import { matrixHunt, ON_MATRICES } from "./parts/matrices.js";
import { answerMeasure, TIME_MEASURES } from "./parts/measures.js";
import { checkParts, isListOfLists } from "./parts/proofs.js";
import type { Attempt, Claim, Problem } from "./problem.js";

function attempt(matrix: Matrix, engine: EngineChoice): Attempt {
  const started = performance.now();
  const found = termRank(matrix, { engine });
  const solveMs = performance.now() - started;
  return {
    answer: found.rank,
    result: { size: found.rank, cells: found.cells, cover: found.cover },
    verdict: judge(() => checkTermRank(matrix, { ...found })),
    proven: true,
    buildMs: 0,
    solveMs,
  };
}

/** Any largest matching and any least cover prove each other, so ours stands in for the half that is not being checked. */
function checkProof(matrix: Matrix, { answer: rank, proof: { cells, cover } }: Claim): string[] {
  return checkParts({
    cells: isListOfLists(cells) && (() => checkTermRank(matrix, { ...termRank(matrix), rank, cells })),
    cover: isRecord(cover) && (() => checkTermRank(matrix, { ...termRank(matrix), rank, cover })),
  });
}

export const matching: Problem<Matrix> = {
  ...ON_MATRICES,
  name: "matching",
  labels: { answer: "maximum matching", size: "ones", instances: "matrices" },

  solverNames: FLOW_ENGINES,
  solver(choice, variant) {
    refuseVariant(variant, "matching");
    const engine = choice as EngineChoice;
    return { name: resolveEngine(engine).name, attempt: (matrix) => attempt(matrix, engine) };
  },

  claimOf: (value) => numericClaim(value, "size", "rank"),
  checkProof,

  measures: { size: answerMeasure, rows: ({ rows }) => rows, ones: ({ ones }) => ones, ...TIME_MEASURES },

  hunt: matrixHunt(MATCHING_CASES),
};
