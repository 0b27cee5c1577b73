import { spawnSync } from "node:child_process";
import {
  chmodSync,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { gunzipSync } from "node:zlib";
import { beforeEach, describe, expect, test } from "vitest";
import { refuseOverwriting } from "../../src/cli/output.js";
import { writeWhole } from "../../src/system/files.js";
import { MAIN, workspace } from "../support/cli.js";

const { folder, path, write, read } = workspace();
const GRID = "1,1\n1,0\n";
const BITS = "11\n10\n";

/** `gone` is a descriptor to a pipe whose reader has already ended. */
const shell = (script) =>
  spawnSync("bash", ["-c", `permflow() { "$NODE" "$MAIN" "$@"; }; exec {gone}> >(true); wait $!; ${script}`], {
    cwd: folder,
    encoding: "utf8",
    env: { ...process.env, NODE: process.execPath, MAIN },
  });

beforeEach(() => write("in.csv", GRID));

describe("in a shell", () => {
  test.each(["/dev/stdout >>", "/dev/fd/3 3>>", "log >>"])("-o %s log keeps the log", (redirection) => {
    write("log", "earlier\n");
    expect(shell(`permflow convert in.csv --to bits -o ${redirection} log`).status).toBe(0);
    expect(read("log")).toBe(`earlier\n${BITS}`);
  });

  test.each(["- --csv in.csv < in.csv", "/dev/stdin --csv ./in.csv < in.csv", "in.csv --csv - >> in.csv"])(
    "solve %s keeps its input",
    (rest) => {
      expect(shell(`permflow solve ${rest}`)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching("overwrite the input"),
      });
      expect(read("in.csv")).toBe(GRID);
    },
  );

  test("JSON is not mixed with another output", () => {
    expect(shell("permflow solve in.csv --json --csv /dev/stdout").stderr).toMatch("same place");
  });

  test.each([
    ["convert in.csv --to bits 2>&$gone", 0, BITS],
    ["convert in.csv --to bits 2>/dev/full", 0, BITS],
    ["solve missing.csv 2>&$gone", 2, ""],
    ["solve --nonsense 2>&$gone", 2, ""],
    ["solve in.csv >&$gone", 0, ""],
    ["--help >&$gone", 0, ""],
    ["solve in.csv --csv /dev/fd/$gone >/dev/null", 0, ""],
  ])("%s ends quietly", (command, status, stdout) => {
    expect(shell(`permflow ${command}`)).toMatchObject({ status, stdout, stderr: "" });
  });

  test("a closed pipe does not stop the other outputs", () => {
    shell("permflow solve in.csv --csv - --remainder rest.bits >&$gone");
    expect(read("rest.bits")).toBe("10\n00\n");
  });
});

test("two names for one place are refused, but not two for a device", () => {
  mkdirSync(path("sub"));
  symlinkSync("sub", path("alias"));
  symlinkSync("sub/new", path("pointer"));
  linkSync(path("in.csv"), path("twin.csv"));
  for (const names of ["sub/new sub/../sub/new", "sub/new alias/new", "sub/new pointer", "in.csv twin.csv"]) {
    const outputs = names.split(" ").map((name) => `${folder}/${name}`);
    expect(() => refuseOverwriting([], outputs), names).toThrow("same place");
  }
  expect(() => refuseOverwriting([], ["/dev/null", "/dev/null", path("a"), path("b")])).not.toThrow();
});

test.each([0o666, 0o600, 0o775])("a replaced file keeps the mode %i", async (mode) => {
  write("kept", "old");
  chmodSync(path("kept"), mode);
  await writeWhole(path("kept"), ["new"]);
  expect([read("kept"), statSync(path("kept")).mode & 0o777]).toEqual(["new", mode]);
});

test("links stay links, dangling and hard ones too", async () => {
  symlinkSync("second", path("first"));
  symlinkSync("target", path("second"));
  await writeWhole(path("first"), ["one"]);
  expect([lstatSync(path("first")).isSymbolicLink(), read("target")]).toEqual([true, "one"]);
  linkSync(path("target"), path("hard"));
  await writeWhole(path("hard"), ["two"]);
  expect(read("target")).toBe("two");
  symlinkSync("loop", path("loop"));
  await expect(writeWhole(path("loop"), [""])).rejects.toThrow("round in a circle");
});

test.each(["in.csv", "new.gz"])("a failure while writing %s leaves things as they were", async (name) => {
  function* failing() {
    yield "x".repeat(100_000);
    throw new Error("cut short");
  }
  await expect(writeWhole(path(name), failing())).rejects.toThrow("cut short");
  expect([read("in.csv"), existsSync(path("new.gz"))]).toEqual([GRID, false]);
  expect(readdirSync(folder).filter((file) => file.endsWith(".part"))).toEqual([]);
});

test("bytes are written as they are, and through gzip", async () => {
  await writeWhole(path("bytes.gz"), Uint8Array.of(0, 255));
  expect([...gunzipSync(readFileSync(path("bytes.gz")))]).toEqual([0, 255]);
});
