import { expect, test } from "vitest";
import { compare } from "../../src/lab/index.js";
import { report } from "../../src/report/index.js";
import { fittedExponent, meanOf, shareOf } from "../../src/report/records/statistics.js";
import { expectError } from "../support/cases.js";
import { workspace } from "../support/cli.js";

const { path, write, read, output, refuses } = workspace();
const instances = [{ family: "trap", parameters: { n: 9 }, seed: 4 }];

test("a record holds what is needed to trust and repeat it", async () => {
  const [record] = await compare({ instances, solvers: ["dinic"], time: 0 });
  const spread = {
    median: expect.any(Number),
    min: expect.any(Number),
    max: expect.any(Number),
    sd: expect.any(Number),
  };
  expect(record).toMatchObject({
    instance: { family: "trap", parameters: { n: 9 }, seed: 4, size: 21 },
    solver: "dinic/bisect",
    status: "ok",
    answer: 2,
    samples: 3,
    buildMs: spread,
    solveMs: spread,
    probes: 2,
    work: { augmentations: 18 },
    versions: { node: process.versions.node },
    hardware: { platform: expect.stringContaining(process.platform) },
  });
  expect(record.peakMemoryBytes).toBeGreaterThan(0);
});

test("wrong answers and crashes are recorded, and get no time", async () => {
  write("idle.mjs", 'export default { name: "idle", maximize() {} };');
  write("quits.mjs", 'export default { name: "quits", maximize() { process.exit(5); } };');
  const externals = {
    right: "echo 2; : {}",
    timed: `echo '{"answer": 2, "ms": 7}'; : {}`,
    wrong: "echo 3; : {}",
    broken: "exit 9;",
  };
  const records = await compare({
    instances,
    solvers: [path("idle.mjs"), `${path("quits.mjs")}/newton`],
    externals,
    time: 0,
    timeout: 100,
  });
  expect(records.map(({ solver, status, totalMs }) => `${solver} ${status} ${Boolean(totalMs)}`)).toEqual([
    "idle/bisect wrong false",
    "quits/newton error false",
    "right ok true",
    "timed ok true",
    "wrong wrong false",
    "broken error false",
  ]);
  expect(records[3].totalMs.median).toBe(7);
});

test("a solver that never ends is shown as timed out", async () => {
  write("stuck.mjs", 'export default { name: "stuck", maximize() { for (;;); } };');
  const records = await compare({
    instances: [{ family: "ak" }],
    solvers: [path("stuck.mjs")],
    externals: { asleep: "sleep 600; : {}" },
    timeout: 0.2,
  });
  expect(records.map(({ status }) => status)).toEqual(["timeout", "timeout"]);
  expect(await report(records)).toContain("stuck and asleep: timed out after 0.2 s on ak");
});

test("bad comparisons are refused before anything runs", async () => {
  await expectError(
    () => compare({ instances: [...instances, { family: "ak" }] }),
    "INVALID_OPTION",
    /matrices and networks/,
  );
  await expectError(() => compare({ instances, solvers: ["dinic", "dinic/bisect"] }), "INVALID_OPTION", /two solvers/);
  refuses("compare --family trap -o nowhere/r.jsonl", /cannot write/);
  refuses("compare", /no instances/);
});

/** Made-up times: linear for one solver, and quadratic for the other until it times out. */
const hostile = "<script>|=x";
const made = [100, 1000, 10_000].flatMap((size) =>
  [
    ["linear", size / 100],
    [hostile, size ** 2 / 5000],
  ].map(([solver, ms]) => ({
    format: "permflow/measurement@1",
    task: "pi",
    instance: { name: `=n${size}`, size, family: "f" },
    solver,
    timeout: 1,
    ...(ms > 1000 ? { status: "timeout" } : { status: "ok", totalMs: { median: ms, min: ms, max: ms, sd: 0 } }),
    versions: {},
    hardware: { cpu: "c", cores: 1, memoryBytes: 1, platform: "p" },
  })),
);

test("a report leads with its finding, and its ratios and exponents are right", async () => {
  const text = await report(made, { to: "markdown" });
  expect(text).toMatch(
    /^# .*\n\n- linear is fastest on 3 of 3 instances.\n- &lt;script>\\\|=x takes 6.32× as long and did not finish 1./,
  );
  expect(text).toContain("| linear | 1.00 |\n| &lt;script>\\|=x | 2.00 |");
  expect(await report(made, { to: "csv" })).toContain("pi,'=n100,f,,100,linear,ok");
});

test("a solver has one colour in every figure, and solvers that time out alike share a line", async () => {
  const third = made.filter(({ solver }) => solver === hostile).map((record) => ({ ...record, solver: "third" }));
  const colours = new Set();
  const saveFigure = (name, svg) => {
    colours.add(svg.match(/stroke="(#\w+)"[^<]*(<\/line>)?<text[^>]*>third</)[1]);
    return `${name}.svg`;
  };
  const text = await report([...made, ...third], { to: "markdown", saveFigure });
  expect(text).toContain("![others]");
  expect(colours.size).toBe(1);
  expect(text).toContain("=x and third: timed out after 1 s on =n10000.");
});

test("the page and the pictures stand alone", async () => {
  const page = await report(made);
  expect(page).not.toMatch(/<script|<link|<img|url\(|href=/);
  expect(page.match(/<figure><svg/g)).toHaveLength(2);
  write("made.jsonl", made.map((record) => JSON.stringify(record)).join("\n"));
  output("report made.jsonl -o made.md");
  expect(read("made.md")).toContain("![scaling](made-scaling.svg)");
  expect(read("made-scaling.svg")).toBe(output("report made.jsonl --to svg --figure scaling"));
  refuses(
    "report -",
    /stdin: line 2: not a record: task is missing/,
    `${JSON.stringify(made[0])}\n{"format":"permflow/measurement@1"}\n`,
  );
});

test("the statistics match textbook values", () => {
  const near = (low, high) => ({ low: expect.closeTo(low, 3), high: expect.closeTo(high, 3) });
  expect(shareOf([...Array(8).fill(1), 0, 0])).toMatchObject(near(0.4902, 0.9433));
  expect(meanOf([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])).toMatchObject(near(3.3341, 7.6659));
  expect(
    fittedExponent([
      { x: 4, y: 8 },
      { x: 9, y: 27 },
    ]),
  ).toBeCloseTo(1.5);
});
