import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { range } from "../../src/base/arrays.js";
import { around, measurement } from "../report/made-records.js";
import { workspace } from "../support/cli.js";

const { folder, write, read, output } = workspace();
const tool = (name, ...args) => execFileSync(name, args, { cwd: folder, encoding: "utf8" });

function compiled(name) {
  tool("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", `${name}.tex`);
  expect(read(`${name}.log`)).not.toMatch(/Missing character|Float too large|Overfull \\[hv]box \(\d\d/);
  return tool("pdftotext", "-raw", `${name}.pdf`, "-");
}

const NAMES = ["a_b & 50%", "[x]^~#{$}", "\\input{none}", "<a|b> --c", "*π≥é王"];
const records = range(60).flatMap((place) =>
  NAMES.map((solver, lane) => {
    const n = 10 * (1 + place);
    const instance = { name: `[f_${n}]`, size: n, family: "f_%", parameters: { n } };
    return measurement(solver, around(n * (1 + lane), lane), {
      instance,
      label: "a_b & 50%",
      command: `./run "$X" {}`,
    });
  }),
);
write("times.jsonl", records.map((record) => `${JSON.stringify(record)}\n`).join(""));
write(
  "spec.json",
  JSON.stringify({
    name: "x_y",
    family: "threshold",
    grid: { n: 20, c: [0, 1] },
    trials: 3,
    seed: 1,
    measures: ["pi>=1", "ones^2%7"],
  }),
);

test("a whole report compiles, with its labels as text", () => {
  output("experiment spec.json -o trials.jsonl");
  output([
    "report",
    "times.jsonl",
    "trials.jsonl",
    "--baseline",
    "times.jsonl",
    "--title",
    "a_b & 50%",
    "-o",
    "whole.tex",
  ]);
  const text = compiled("whole");
  for (const name of [...NAMES.slice(0, 4), "(U+738B)", "[f_600]", "Continued."]) expect(text).toContain(name);
});

test("a table and a figure go into a paper of two columns", () => {
  write(
    "few.jsonl",
    records
      .filter(({ instance, solver }) => instance.size <= 30 && solver === NAMES[0])
      .map((record) => JSON.stringify(record))
      .join("\n"),
  );
  output("report few.jsonl --table times -o times.tex");
  output("report times.jsonl --figure scaling --narrow -o scaling.pdf");
  const body = String.raw`\input{times}\noindent\includegraphics[width=\linewidth]{scaling}`;
  write(
    "paper.tex",
    String.raw`\documentclass[twocolumn]{article}\usepackage{booktabs,graphicx}\begin{document}${body}\end{document}`,
  );
  expect(compiled("paper")).toContain("Times in milliseconds");
  expect(tool("pdftotext", "scaling.pdf", "-")).toContain("a_b & 50%");
  expect(tool("pdffonts", "scaling.pdf")).not.toMatch(/ no +(yes|no) +(yes|no) /);
  expect(read("scaling.pdf")).not.toContain("/Subtype /Image");
});
