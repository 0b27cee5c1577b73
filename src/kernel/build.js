// Compiles `assembly/` into a JavaScript module, so that the kernel loads like any other code, in a browser too.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

const SOURCES = "src/kernel/assembly";
const TARGET = "dist/kernel/binary.js";
const FLAGS = ["-O3", "--noAssert", "--runtime", "stub", "--use", "abort=", "--enable", "simd"];

const files = readdirSync(SOURCES, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
const sources = files.sort().map((name) => readFileSync(`${SOURCES}/${name}`, "utf8"));
const stamp = `// ${createHash("sha256")
  .update(JSON.stringify([FLAGS, sources]))
  .digest("hex")}\n`;

if (!existsSync(TARGET) || !readFileSync(TARGET, "utf8").startsWith(stamp)) {
  const { main } = await import("assemblyscript/asc");
  mkdirSync("dist/kernel", { recursive: true });
  const { error } = await main([`${SOURCES}/index.ts`, "--outFile", "kernel.wasm", ...FLAGS], {
    stderr: process.stderr,
    writeFile: (_name, contents) =>
      writeFileSync(TARGET, `${stamp}export const binary = "${Buffer.from(contents).toString("base64")}";\n`),
  });
  if (error) process.exitCode = 1;
}
