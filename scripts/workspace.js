// What the scripts share: the published packages, and a way to run commands outside the checkout.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

export const ROOT = join(import.meta.dirname, "..");

/** Each package that is not private, as `{ folder, manifest }`. */
export function publishedPackages() {
  return ["packages", "apps"]
    .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => join(ROOT, group, name)))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => ({
      folder,
      manifest: JSON.parse(readFileSync(join(folder, "package.json"), "utf8")),
    }))
    .filter(({ manifest }) => !manifest.private);
}

/** A folder outside the checkout, which is removed when the script ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "tripath-check-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The environment of a stranger, with none of the workspace's tools on the PATH. */
const STRANGER = {
  ...process.env,
  NODE_PATH: undefined,
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(join(ROOT, "node_modules")))
    .join(delimiter),
};

/** Runs a command and returns its standard output. If it fails, throws with all that it printed. */
export function run(cwd, command, args, env = STRANGER) {
  const options = { cwd, env, encoding: "utf8", maxBuffer: 2 ** 28, timeout: 600_000 };
  const { status, error, stdout, stderr } = spawnSync(command, args, options);
  if (status === 0) return stdout;
  throw new Error(`${command} ${args.join(" ")} failed in ${cwd}\n${error ?? stdout + stderr}`);
}

/**
 * Runs a command, and returns the scripts of the worker threads that it started, and their failures.
 * Nothing else would show a worker that is missing, as the solver then goes on without it.
 */
export function watchWorkers(cwd, command, args) {
  const log = join(cwd, "workers.log");
  const spy = join(import.meta.dirname, "consumer/log-workers.cjs");
  writeFileSync(log, "");
  run(cwd, command, args, { ...STRANGER, NODE_OPTIONS: `--require "${spy}"`, WORKER_LOG: log });
  return [...new Set(readFileSync(log, "utf8").split("\n").filter(Boolean))];
}

/** Where `pack` puts a package: `@tripath/core` is core.tgz. */
export const tarballOf = (name, folder) => join(folder, `${name.replace("@tripath/", "")}.tgz`);

/** Through pnpm, since npm would leave the `workspace:` ranges in. Returns the tarball's path. */
export function pack({ folder, manifest }, destination) {
  const tarball = tarballOf(manifest.name, destination);
  run(folder, join(ROOT, "node_modules/.bin/pnpm"), ["pack", "--out", tarball]);
  return tarball;
}

export function npmInstall(folder, ...specifiers) {
  const flags = ["--no-audit", "--no-fund", "--prefer-offline"];
  run(folder, "npm", ["install", "--prefix", folder, ...flags, ...specifiers]);
}

export async function step(title, action) {
  await action();
  console.log(`ok  ${title}`);
}
