import { join } from "node:path";
import { CHECKOUT, runProgram } from "./jobs/command.js";

/** The commit that "released" means. */
export const RELEASE = "4a954fa";

/** Clones this repository into `scratch`, builds the release there, and returns its folder. */
export function buildRelease(scratch: string): string {
  const folder = join(scratch, "released");
  console.error(`Building ${RELEASE}`);
  runProgram("git", ["clone", "--quiet", "--no-checkout", CHECKOUT, folder]);
  runProgram("git", ["checkout", "--quiet", RELEASE], folder);
  runProgram("npm", ["run", "build:cli"], folder);
  return folder;
}

/** The commit of this checkout, and whether its code has changed since. */
export function currentCommit(): string {
  const git = (...args: string[]): string => runProgram("git", args, CHECKOUT).stdout.trim();
  try {
    const changes = git("status", "--porcelain", "packages", "apps") ? " with changes" : "";
    return `commit ${git("rev-parse", "--short", "HEAD")}${changes}`;
  } catch {
    return "an unknown commit";
  }
}
