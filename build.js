// Installs what is missing and builds `dist`, unless it is already built from these sources.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";

const STAMP = "dist/.stamp";
const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/**
 * Standard output stays free for the answer of `npm start -- … --json`.
 * @param {string} command
 */
function run(command) {
  execSync(command, { stdio: ["ignore", 2, 2] });
}

function installMissing() {
  const names = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
  if (names.every((name) => existsSync(`node_modules/${name}/package.json`))) return;
  run("npm ci --include=dev --ignore-scripts --no-audit --no-fund --global=false");
}

function sourceDigest() {
  const sources = readdirSync("src", { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => `src/${name}`);
  const files = ["build.js", "package.json", "tsconfig.json", ...sources.sort()];
  return createHash("sha256")
    .update(JSON.stringify(files.map((file) => [file, readFileSync(file, "utf8")])))
    .digest("hex");
}

/** The kernel becomes a JavaScript module, so that it loads like any other code, in a browser too. */
async function compileKernel() {
  const { main } = await import("assemblyscript/asc");
  const flags = ["-O3", "--noAssert", "--runtime", "stub", "--use", "abort=", "--enable", "simd"];
  mkdirSync("dist/kernel", { recursive: true });
  const { error } = await main(["src/kernel/assembly/index.ts", "--outFile", "kernel.wasm", ...flags], {
    stderr: process.stderr,
    writeFile: (_name, bytes) =>
      writeFileSync("dist/kernel/binary.js", `export const binary = "${Buffer.from(bytes).toString("base64")}";\n`),
  });
  if (error) throw error;
}

/**
 * Makes a package load when one of its exports is first used. The default solver never uses graphology.
 * @param {Record<string, string[]>} exportsOf
 * @returns {import("esbuild").Plugin}
 */
function loadOnUse(exportsOf) {
  const setup = (build) => {
    build.onResolve({ filter: /^[a-z]/ }, ({ path, namespace }) =>
      Object.hasOwn(exportsOf, path) && namespace === "file" ? { path, namespace: "lazy" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
      contents: `module.exports = { ${exportsOf[path].map((name) => `get ${name}() { return require("${path}").${name}; }`)} };`,
    }));
  };
  return { name: "load-on-use", setup };
}

/** As separate modules, the command line takes longer to load than a small matrix takes to solve. */
async function bundleCommandLine() {
  const { build } = await import("esbuild");
  await build({
    entryPoints: ["dist/cli/main.js"],
    outfile: manifest.bin.permflow,
    bundle: true,
    platform: "node",
    format: "cjs",
    external: Object.keys(manifest.dependencies).concat("#csv-parse"),
    define: { "import.meta.url": "__filename" },
    plugins: [
      loadOnUse({
        graphology: ["DirectedGraph", "MultiDirectedGraph", "UndirectedGraph"],
        "graphology-utils": ["isGraph"],
      }),
    ],
    logLevel: "warning",
  });
  chmodSync(manifest.bin.permflow, 0o755);
}

installMissing();
const digest = sourceDigest();
if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== digest) {
  rmSync("dist", { recursive: true, force: true });
  await compileKernel();
  run("node node_modules/typescript/bin/tsc");
  await bundleCommandLine();
  writeFileSync(STAMP, digest);
}
