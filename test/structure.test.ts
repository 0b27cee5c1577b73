import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/cli.js";

/** A part of `src` imports only from the parts before it. */
const LAYERS =
  "base kernel matrix flow verify reductions graph paper formats generate system lab report cli index".split(" ");
const SOLVING =
  /^(kernel|reductions|graph|paper)\/|^flow\/(?!network\/(amounts|problem)\.|engines\/engine\.|\w+\/result\.)/;

const layerOf = (path) => LAYERS.indexOf(path.split(/[/.]/)[0]);
const imports = readdirSync(join(ROOT, "src"), { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .flatMap((file) =>
    Array.from(
      readFileSync(join(ROOT, "src", file), "utf8").matchAll(/(?:from |import\()"([^"]+)"/g),
      ([, target]) => ({
        file,
        target: target.startsWith(".") ? join(dirname(file), target) : target,
        own: target.startsWith("."),
      }),
    ),
  );

test("imports point one way", () => {
  expect(
    imports.filter(({ file, target, own }) => layerOf(file) < 0 || (own && layerOf(target) > layerOf(file))),
  ).toEqual([]);
});

test("only the outer parts use Node", () => {
  expect(
    imports.filter(({ file, target }) => target.startsWith("node:") && layerOf(file) < LAYERS.indexOf("system")),
  ).toEqual([]);
});

test("the checkers import no solver, and labelling no search", () => {
  expect(imports.filter(({ file, target }) => file.startsWith("verify/") && SOLVING.test(target))).toEqual([]);
  expect(imports.filter(({ file, target }) => file === "paper/packing/labelling.ts" && SOLVING.test(target))).toEqual(
    [],
  );
});

test("the released names are all still there, and no other has slipped in", async () => {
  const released = {
    index:
      "Matrix PermflowError RealMatrix analyzeClass classTables enumerateClass fewest galeRyser randomMember remainder searchNames solve solveWeighted solverNames verify verifyClass verifyFewest verifyWeighted",
    "graph/index":
      "createFlowSession decomposeFlow degreeSubgraph engineNames feasibleFlow fromBipartiteGraph maximumFlow maximumFlowValue maximumMatching minimumCut termRank toBipartiteGraph toNetwork verifyDegreeSubgraph verifyFeasibleFlow verifyMatching verifyMaximumFlow verifyTermRank",
    "formats/index": "readMatrix readRealMatrix writeMatrix",
    "lab/index": "compare crosscheck familyNames generateMatrix generateNetwork mergeRecords readRecords runExperiment",
    "report/index": "packingHtml packingSvg report",
  };
  for (const [entry, names] of Object.entries(released)) {
    expect(
      Object.keys(await import(join(ROOT, `src/${entry}.ts`)))
        .sort()
        .join(" "),
    ).toBe(names);
  }
});
