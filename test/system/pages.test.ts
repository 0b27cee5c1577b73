import { expect, test } from "vitest";
import { resultOfPage } from "../support/chromium.js";
import { workspace } from "../support/cli.js";

const { path, write, read, output } = workspace();

/** Reports what the browser laid out: the figures, any text that sticks out of one or is tiny, and anything fetched. */
function probe(window) {
  const { document } = window;
  const box = (node) => node.getBoundingClientRect();
  const figures = [...document.querySelectorAll("figure > svg, .narrow > svg")].filter((svg) => box(svg).height > 100);
  const texts = figures.flatMap((svg) => [...svg.querySelectorAll("text")].map((text) => [text, box(text), box(svg)]));
  const isOut = (inner, outer) =>
    inner.left < outer.left - 1 ||
    inner.right > outer.right + 1 ||
    inner.top < outer.top - 1 ||
    inner.bottom > outer.bottom + 1;
  return {
    figures: figures.length,
    clipped: texts
      .filter(([, inner, outer]) => inner.width > 0 && isOut(inner, outer))
      .map(([text]) => text.textContent),
    shrunk: figures.filter((svg) => box(svg).width < 0.9 * svg.viewBox.baseVal.width).length,
    scrolling: [...document.querySelectorAll(".table")].filter((table) => table.scrollWidth > table.clientWidth).length,
    fetched: window.performance.getEntriesByType("resource").length,
    injected: document.querySelectorAll("b").length,
    overflows: document.documentElement.scrollWidth > window.innerWidth,
  };
}

/** The page in two frames, since Chromium's own window cannot be as narrow as a phone. */
function layoutsOf(file) {
  const source = read(file).replace("<details>", "<details open>").replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  const frames = [1060, 375].map((width) => `<iframe width="${width}" srcdoc="${source}"></iframe>`);
  const script = `onload = () => { result.textContent = JSON.stringify([frames[0], frames[1]].map(${probe})); };`;
  write("frames.html", `<meta charset="utf-8">${frames.join("")}<pre id="result"></pre><script>${script}</script>`);
  return resultOfPage(path("frames.html"));
}

function expectTidy(file, figures, onAPhone = {}) {
  const tidy = { figures, clipped: [], fetched: 0, injected: 0, overflows: false };
  expect(layoutsOf(file)).toMatchObject([
    { ...tidy, scrolling: 0 },
    { ...tidy, ...onAPhone },
  ]);
}

test("the report lays out in Chromium", () => {
  write(
    "spec.json",
    JSON.stringify({
      name: "<b>curves</b>",
      family: "threshold",
      grid: { n: 30, c: [0, 1, 2], r: [1, 2] },
      trials: 9,
      seed: 1,
      measures: ["pi>=r", "pi"],
    }),
  );
  output("experiment spec.json -o trials.jsonl");
  output(
    "compare --family band,trap --grid n=30,90 --solvers dinic/bisect,dinic/newton,labelling --time 0 --samples 2 --timeout 100 -o times.jsonl",
  );
  output("report times.jsonl trials.jsonl -o report.html");
  // A solver that is ahead on every instance brings one more figure.
  expectTidy("report.html", read("report.html").match(/<figure>/g).length, { shrunk: 0 });
});

test("the page of solve lays out in Chromium", () => {
  write(
    "jobs.csv",
    ",<b>Bar</b>,WAREHOUSE MANAGEMENT ON WEEKENDS,王\nWilhelmina Montgomery-Wu,x,x,x\nBob,x,x,\nCy,x,,x\n",
  );
  output("solve jobs.csv --html jobs.html");
  expectTidy("jobs.html", 3);
});

test("the page of solve for 300 rows clips no column", () => {
  output("generate regular --n 300 --degree 14 -o large.mtx");
  output("solve large.mtx --html large.html");
  expectTidy("large.html", 2);
});
