// Installs what is missing and builds `dist`, unless it is already built from these sources.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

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

/**
 * Empties a folder and builds it again, unless it was built from these files as they are now.
 * @param {string} folder
 * @param {string[]} files
 * @param {() => Promise<void>} build
 * @param {string} [kept] an entry of the folder that has a stamp of its own
 */
async function refresh(folder, files, build, kept) {
  const stamp = `${folder}/.stamp`;
  const contents = JSON.stringify(files.map((file) => [file, readFileSync(file, "utf8")]));
  const digest = createHash("sha256").update(contents).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) if (name !== kept) rmSync(`${folder}/${name}`, { recursive: true });
  await build();
  writeFileSync(stamp, digest);
}

/** @param {string} folder */
function sourcesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => /\.(tsx?|css|txt)$/.test(name))
    .map((name) => `${folder}/${name}`)
    .sort();
}

/**
 * A file of the kernel with all that it imports.
 * @param {string} entry
 */
function withImports(entry) {
  const files = new Set([entry]);
  for (const file of files) {
    for (const [, target] of readFileSync(file, "utf8").matchAll(/from "(\.[^"]+)"/g)) {
      files.add(join(dirname(file), `${target}.ts`));
    }
  }
  return [...files];
}

/**
 * A module of the kernel becomes a JavaScript module, so that it loads like any other code, in a browser too.
 * @param {string} entry
 * @param {string} output
 */
async function compileKernel(entry, output) {
  const { main } = await import("assemblyscript/asc");
  const flags = ["-O3", "--noAssert", "--runtime", "stub", "--use", "abort=", "--enable", "simd", "--importMemory"];
  // That warning is about vectors that are passed to the host, but it also fires on those passed between files.
  flags.push("--disableWarning", "112");
  const { error } = await main([entry, "--outFile", "kernel.wasm", ...flags], {
    stderr: process.stderr,
    writeFile: (_name, bytes) =>
      writeFileSync(output, `export const binary = "${Buffer.from(bytes).toString("base64")}";\n`),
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

/**
 * As separate modules, the command line takes longer to load than a small matrix takes to solve. Node also parses the
 * whole of a bundle at each start, so each question gets one without the others, and the tools share one.
 */
async function bundleCommandLine() {
  const { QUESTIONS } = await import("./dist/questions/table.js");
  const bundleOf = {};
  for (const [folder, { commandLine }] of Object.entries(QUESTIONS)) {
    if (!commandLine) continue;
    for (const { name } of (await import(`./dist/questions/${folder}/command.js`)).commands) bundleOf[name] = folder;
    await bundle(
      folder,
      `import { runQuestion } from "./cli/program.js";
       import * as commandLine from "./questions/${folder}/command.js";
       void runQuestion(process.argv.slice(2), commandLine);`,
    );
  }
  await bundle("tools", 'import { run } from "./cli/commands.js"; void run(process.argv.slice(2));');
  const launcher = [
    "#!/usr/bin/env node",
    `const bundleOf = new Map(${JSON.stringify(Object.entries(bundleOf))});`,
    'require("./bundles/" + (bundleOf.get(process.argv[2]) ?? "tools") + ".cjs");',
  ];
  writeFileSync(manifest.bin.permflow, `${launcher.join("\n")}\n`, { mode: 0o755 });
}

/**
 * @param {string} name
 * @param {string} contents the code that it starts from
 */
async function bundle(name, contents) {
  const { build } = await import("esbuild");
  const lazy = loadOnUse({
    graphology: ["DirectedGraph", "MultiDirectedGraph", "MultiGraph", "MultiUndirectedGraph", "UndirectedGraph"],
    "graphology-utils": ["isGraph"],
    "node:child_process": ["fork", "spawn", "spawnSync"],
  });
  const outfile = `dist/bundles/${name}.cjs`;
  await build({
    stdin: { contents, resolveDir: "dist" },
    outfile,
    bundle: true,
    platform: "node",
    format: "cjs",
    external: ["#csv-parse", ...Object.keys(manifest.dependencies).filter((dependency) => dependency !== "commander")],
    banner: { js: `/* Includes commander.\n${readFileSync("node_modules/commander/LICENSE", "utf8")}*/` },
    minify: true,
    lineLimit: 200,
    define: { "import.meta.url": "__filename", BUNDLED_VERSION: JSON.stringify(manifest.version) },
    plugins: [lazy],
    logLevel: "warning",
  });
  // Node loads ASCII faster, and esbuild leaves other characters in regular expressions.
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(outfile, readFileSync(outfile, "utf8").replace(/[\x80-\uffff]/g, escaped));
}

/**
 * The licence of a bundled package. One that is published without its licence has a copy in `src/playground/licences`.
 * @param {string} folder
 */
function licenceOf(folder) {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const own = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  const text = readFileSync(own ? `${folder}/${own}` : `src/playground/licences/${name}.txt`, "utf8");
  return { name: `${name} ${version}`, text: text.trim() };
}

/** The script, the style and the licences that `permflow playground` puts into its page. */
async function bundlePlayground() {
  const { build } = await import("esbuild");
  const { outputFiles, metafile } = await build({
    entryPoints: ["dist/playground/view/main.js", "src/playground/view/style.css"],
    outdir: "unwritten",
    write: false,
    bundle: true,
    minify: true,
    metafile: true,
    logLevel: "warning",
  });
  const [script, style] = [".js", ".css"].map((ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text);
  if (/<\/?script/i.test(script)) throw new Error("the playground's script holds a tag that would break its page");
  const packages = Object.keys(metafile.inputs).flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
  );
  const licences = [...(existsSync("LICENSE") ? ["."] : []), ...new Set(packages.sort())].map(licenceOf);
  writeFileSync(manifest.imports["#playground-parts"], JSON.stringify({ script, style, licences }));
}

installMissing();
const buildAll = async () => {
  for (const entry of sourcesIn("src/kernel/assembly/modules")) {
    const folder = `dist/wasm/${basename(entry, ".ts")}`;
    await refresh(folder, ["build.js", ...withImports(entry)], () => compileKernel(entry, `${folder}/binary.js`));
  }
  run("node node_modules/typescript/bin/tsc");
  await bundleCommandLine();
  await bundlePlayground();
};
await refresh("dist", ["build.js", "package.json", "tsconfig.json", ...sourcesIn("src")], buildAll, "wasm");
