import { expect, test } from "vitest";
import { resultOfPage } from "../support/chromium.js";
import { workspace } from "../support/cli.js";

const { path, write, read, output } = workspace();

/** Reports what the browser laid out: the figures, any text that sticks out of one, and anything fetched. */
const PROBE = `<pre id="result"></pre><script>
  const figures = [...document.querySelectorAll("figure > svg")];
  const clipped = figures.flatMap((svg) => [...svg.querySelectorAll("text")].filter((text) => {
    const [inner, outer] = [text, svg].map((node) => node.getBoundingClientRect());
    return inner.width > 0 && (inner.left < outer.left - 1 || inner.right > outer.right + 1 || inner.top < outer.top - 1 || inner.bottom > outer.bottom + 1);
  }));
  result.textContent = JSON.stringify({
    figures: figures.filter((svg) => svg.getBoundingClientRect().height > 100).length,
    clipped: clipped.map((text) => text.textContent),
    fetched: performance.getEntriesByType("resource").length,
    injected: document.querySelectorAll("b").length,
    overflows: document.documentElement.scrollWidth > innerWidth,
  });
</script>`;

function expectTidy(file, figures) {
  write(file, read(file).replace("</body>", `${PROBE}</body>`));
  expect(resultOfPage(path(file))).toEqual({ figures, clipped: [], fetched: 0, injected: 0, overflows: false });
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
    "compare --family band,trap --grid n=30,90 --solvers dinic/bisect,dinic/newton,labelling --time 0 --timeout 100 -o times.jsonl",
  );
  output("report times.jsonl trials.jsonl -o report.html");
  expectTidy("report.html", 5);
});

test("the page of solve lays out in Chromium", () => {
  write(
    "jobs.csv",
    ",<b>Bar</b>,WAREHOUSE MANAGEMENT ON WEEKENDS,王\nWilhelmina Montgomery-Wu,x,x,x\nBob,x,x,\nCy,x,,x\n",
  );
  output("solve jobs.csv --html jobs.html");
  expectTidy("jobs.html", 3);
});
