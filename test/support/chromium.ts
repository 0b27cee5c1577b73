import { spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";

const QUIET =
  "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync";

/** Opens a page in headless Chromium, and returns what its script wrote into `<pre id="result">` as JSON. */
export function resultOfPage(file) {
  const flags = [
    ...QUIET.split(" "),
    `--user-data-dir=${file}.profile`,
    "--window-size=1100,900",
    "--virtual-time-budget=20000",
    "--dump-dom",
  ];
  if (process.getuid?.() === 0) flags.push("--no-sandbox");
  const { stdout, stderr, error } = spawnSync("chromium", [...flags, pathToFileURL(file).href], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const result = /<pre id="result">(.+?)<\/pre>/s.exec(stdout ?? "");
  expect(result, `${error ?? stderr}`).not.toBeNull();
  return JSON.parse(result[1]);
}
