// Bundles the command into dist/, which then needs no node_modules. The bundles are CommonJS, since
// Node 20 can start no ES module from saved bytecode.
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, resolve } from "node:path";
import { build } from "esbuild";
import { listLicences } from "./licences.js";

/** The large packages that few runs need. Each gets a chunk of its own, which loads on first use. */
const CHUNKS = {
  "@tripath/draw": "draw",
  "@tripath/highs": "highs",
  "@viz-js/viz": "graphviz",
  papaparse: "csv",
  saxes: "xml",
};

const PROLOGUE = `"use strict"; const bundleUrl = require("node:url").pathToFileURL(__filename).href;`;

/** The bundles to make, as entry file by name. Making one may add others. */
const entries = new Map([
  ["main", "src/main.ts"],
  ["warm-up", "src/warm-up.ts"],
  ["command", "src/run.ts"],
]);

const chunks = {
  name: "chunks",
  setup(bundler) {
    const filter = new RegExp(`^(${Object.keys(CHUNKS).join("|")})$`);
    bundler.onResolve({ filter }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData === "real") return undefined;
      const real = await bundler.resolve(path, { kind, resolveDir, pluginData: "real" });
      entries.set(CHUNKS[path], real.path);
      return { path: `./${CHUNKS[path]}.js`, external: true, errors: real.errors };
    });
  },
};

/** Commander loads child_process, and with it sockets and streams, for a feature that is not used. */
const lazyChildProcess = {
  name: "lazy-child-process",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, namespace }) =>
      namespace === "lazy" ? undefined : { path, namespace: "lazy" },
    );
    bundler.onLoad({ filter: /^/, namespace: "lazy" }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, key) => require("${path}")[key] });`,
    }));
  },
};

/** Makes dist/NAME.js, and returns the files that went into it. */
async function bundle(name, entry) {
  // command.js is one function, for src/launch.ts to call.
  const [open, close] = name === "command" ? ["(function (require, __filename) {", "})"] : ["", ""];
  const { metafile } = await build({
    absWorkingDir: process.cwd(),
    entryPoints: [entry],
    outfile: `dist/${name}.js`,
    bundle: true,
    platform: "node",
    format: "cjs",
    target: "node20.19",
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: open + PROLOGUE },
    footer: { js: close },
    // Among other things, this inlines the constants that hot loops import.
    minifySyntax: true,
    minifyWhitespace: true,
    lineLimit: 200,
    metafile: true,
    plugins: [chunks, lazyChildProcess],
  });
  return Object.keys(metafile.inputs).filter((file) => !file.startsWith("lazy:"));
}

/** The workers that a file of the workspace starts from `new URL("./NAME.js", import.meta.url)`. */
function workersOf(file) {
  if (file.includes("node_modules")) return [];
  const urls = readFileSync(file, "utf8").matchAll(
    /new URL\("\.\/(.+?\.js)", import\.meta\.url\)/g,
  );
  return Array.from(urls, ([, name]) => resolve(dirname(file), name));
}

process.chdir(resolve(import.meta.dirname, ".."));
rmSync("dist", { recursive: true, force: true });

const inputs = [];
for (const [name, entry] of entries) {
  const files = await bundle(name, entry);
  for (const worker of files.flatMap(workersOf)) entries.set(basename(worker, ".js"), worker);
  inputs.push(...files);
}

const highs = createRequire(import.meta.resolve("@tripath/highs"));
copyFileSync(highs.resolve("highs/runtime"), "dist/highs.wasm");
writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", listLicences(inputs));

execFileSync(process.execPath, ["dist/warm-up.js", "solve", "../../examples/us-states.csv", "-q"]);
rmSync("dist/warm-up.js");
