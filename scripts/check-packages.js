// Packs every published package, installs the tarballs with npm in empty folders outside the
// checkout, and uses them there as a stranger would. Needs the build.
import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { checkCommand } from "./check-command.js";
import {
  npmInstall,
  pack,
  publishedPackages,
  ROOT,
  run,
  scratchFolder,
  step,
  tarballOf,
  watchWorkers,
} from "./workspace.js";

const scratch = scratchFolder();
const packages = publishedPackages();
const libraries = packages
  .map(({ manifest }) => manifest.name)
  .filter((name) => name !== "tripath");

const rootTool = (name) => join(ROOT, "node_modules/.bin", name);
const ownTool = (name) => join(import.meta.dirname, "node_modules/.bin", name);

/** A new project with the consumer's files, the named tarballs, and `others` from the registry. */
function project(title, names, others = []) {
  const folder = join(scratch, title);
  mkdirSync(folder);
  cpSync(join(import.meta.dirname, "consumer"), folder, { recursive: true });
  npmInstall(folder, ...names.map((name) => tarballOf(name, scratch)), ...others);
  return folder;
}

function checkAlone(name, workers) {
  const folder = project(name, [`@tripath/${name}`]);
  assert.deepEqual(readdirSync(join(folder, "node_modules/@tripath")), [name]);
  assert.deepEqual(watchWorkers(folder, "node", [`${name}.mjs`]), workers);
}

for (const { folder, manifest } of packages) {
  await step(`${manifest.name} packs, and passes publint and are-the-types-wrong`, () => {
    assert.ok(existsSync(join(folder, "README.md")), `${manifest.name} has no README`);
    const tarball = pack({ folder, manifest }, scratch);
    run(scratch, ownTool("publint"), ["run", tarball, "--strict"]);
    if (!libraries.includes(manifest.name)) return;
    assert.equal(manifest.sideEffects, false, `${manifest.name} must declare no side effects`);
    run(scratch, ownTool("attw"), [tarball, "--profile", "esm-only"]);
  });
}

await step("core solves alone, on threads too", () => checkAlone("core", ["worker.js"]));
await step("the verifier verifies alone", () => checkAlone("verifier", []));

const all = project("libraries", libraries, [
  "@dagrejs/graphlib@4",
  "graphlib@2",
  "graphology@0.26",
  "graphology-types@0.24",
]);

await step("each adapter, formats, draw and highs work", () => run(all, "node", ["libraries.mjs"]));

await step("require() loads every library", () => {
  for (const name of libraries) {
    const count = run(all, "node", ["-p", `String(Object.keys(require("${name}")).length)`]);
    assert.ok(Number(count) > 0, `${name} exports nothing`);
  }
});

await step("a consumer type-checks, for Node and for a bundler", () => {
  for (const module of ["nodenext", "preserve"]) {
    const flags = ["--noEmit", "--strict", "--target", "es2022", "--module", module];
    run(all, rootTool("tsc"), [...flags, "types.mts"]);
  }
});

await step("core bundles for a browser, and runs without Node's globals", async () => {
  const outfile = join(scratch, "browser.js");
  const entryPoints = [join(scratch, "core/browser.mjs")];
  await build({ entryPoints, outfile, bundle: true, platform: "browser", logLevel: "error" });
  const page = { performance, setTimeout, clearTimeout };
  runInNewContext(readFileSync(outfile, "utf8"), page);
  assert.equal((await page.answer).paths.length, 2);
});

await checkCommand(project("command", ["tripath"]));
