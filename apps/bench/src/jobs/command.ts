import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { TIMEOUT_SECONDS } from "./run.js";

/** The root of this checkout. */
export const CHECKOUT = fileURLToPath(new URL("../../../..", import.meta.url));

/** Node flags that make the process write its peak memory, in bytes, to descriptor 3. */
const REPORT_MEMORY = ["--import", new URL("./report-memory.js", import.meta.url).href];

/** Runs a program to its end. `report` is what it wrote to descriptor 3. */
export function runProgram(program: string, args: string[], cwd?: string) {
  const started = performance.now();
  const { status, error, output, stdout, stderr } = spawnSync(program, args, {
    cwd,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    encoding: "utf8",
    timeout: 1000 * TIMEOUT_SECONDS,
    killSignal: "SIGKILL",
  });
  const seconds = (performance.now() - started) / 1000;
  if (error) throw error;
  if (status !== 0) throw new Error(`${program} failed: ${stderr.trim().slice(0, 300)}`);
  return { seconds, stdout, report: output[3] ?? "" };
}

/** The time and the peak memory of the `tripath` command of a built checkout. */
export function runTripath(checkout: string, args: string[]): { seconds: number; bytes: number } {
  const main = join(checkout, "apps/cli/dist/main.js");
  const { seconds, report } = runProgram(process.execPath, [...REPORT_MEMORY, main, ...args]);
  return { seconds, bytes: parseInt(report) };
}
