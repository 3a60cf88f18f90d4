// The thread that solves and checks. It answers each case with a failure, or with nothing.
import { isDeepStrictEqual } from "node:util";
import { parentPort } from "node:worker_threads";
import { type ExactSolver, solve, solveAsync } from "@tripath/core";
import { thresholds } from "@tripath/core/thresholds";
import { loadHighs } from "@tripath/highs";
import { type Case, costsOf, initialOf } from "./case.js";
import { check, type Failure, lowersCost, runsToEnd } from "./check.js";

const usualThresholds = { ...thresholds };
let highs: ExactSolver | undefined;

async function run(given: Case): Promise<Failure | undefined> {
  const { graph, abortAfter } = given;
  Object.assign(thresholds, usualThresholds, given.thresholds);
  const exactSolver =
    given.options.algorithm === "exact" ? (highs ??= await loadHighs()) : undefined;
  const options = {
    ...given.options,
    initial: initialOf(given),
    costs: costsOf(given),
    exactSolver,
  };
  const solution =
    abortAfter === undefined
      ? solve(graph, options)
      : await solveAsync(graph, { ...options, signal: abortSignal(abortAfter) });
  const failure = check(given, solution);
  if (failure || !runsToEnd(given)) return failure;
  if (lowersCost(given)) {
    const { paths } = solve(graph, { ...options, costs: undefined });
    if (paths.length < solution.paths.length) return { kind: "asking for costs adds a path" };
  }
  if (options.threads !== 2) return undefined;
  const alone = await solveAsync(graph, { ...options, threads: 1 });
  if (isDeepStrictEqual(alone, solution)) return undefined;
  return { kind: "solveAsync on one thread differs from solve on two" };
}

function abortSignal(milliseconds: number): AbortSignal {
  return milliseconds === 0 ? AbortSignal.abort() : AbortSignal.timeout(milliseconds);
}

// An exception ends the thread, and the watchdog reports it.
parentPort?.on("message", (given: Case) => {
  void run(given).then((failure) => parentPort?.postMessage(failure));
});
parentPort?.postMessage("ready");
