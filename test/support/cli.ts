import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const MAIN = join(ROOT, "dist/permflow.cjs");

/** A scratch folder for one test file, and the built command line run inside it. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), "permflow test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const run = (args, input = "") =>
    spawnSync(process.execPath, [MAIN, ...(Array.isArray(args) ? args : args.split(" "))], {
      cwd: folder,
      input,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
  const output = (args, input = "") => {
    const { status, stdout, stderr } = run(args, input);
    expect(status, stderr).toBe(0);
    return stdout;
  };
  return {
    folder,
    path,
    run,
    output,
    json: (args, input = "") => JSON.parse(output(Array.isArray(args) ? [...args, "--json"] : `${args} --json`, input)),
    write: (name, content) => writeFileSync(path(name), content),
    read: (name) => readFileSync(path(name), "utf8"),
    /** Exit 2, nothing on stdout, and one line on stderr. */
    refuses(args, message, input = "") {
      const { status, stdout, stderr } = run(args, input);
      expect({ status, stdout, stderr }).toEqual({
        status: 2,
        stdout: "",
        stderr: expect.stringMatching(/^permflow: [^\n]+\n$/),
      });
      expect(stderr).toMatch(message);
    },
  };
}

/** The records of a JSON Lines text. */
export const parsedLines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
