import type { ExactAnswer, ExactProblem, ExactSolver } from "@tripath/core";
import wasmUrl from "highs/runtime?url";

/** The page's way to have `runHighs` called on another worker. */
export type Delegate = (problem: ExactProblem) => Promise<ExactAnswer>;

/** HiGHS's time limit is soft. This long after it, we stop waiting. */
const GRACE_SECONDS = 2;

/** This worker's HiGHS, loaded for the first component, and what it has said of the current one. */
let highs: ExactSolver | undefined;
const warnings: string[] = [];

/** Blocks its worker until HiGHS is done. */
export async function runHighs(problem: ExactProblem) {
  const { loadHighs } = await import("@tripath/highs");
  highs ??= await loadHighs({ wasmUrl, onWarning: (message) => warnings.push(message) });
  return { answer: highs.solve(problem), warnings: warnings.splice(0) };
}

/** HiGHS at arm's length, so that the solving worker still hears Stop. */
export function delegated(delegate: Delegate): ExactSolver {
  return {
    name: "HiGHS",
    takes: ["k", "directed", "costs"],
    solve() {
      throw new Error("A solver on another worker cannot be called synchronously.");
    },
    solveAsync(problem, signal) {
      if (signal?.aborted) return Promise.resolve(problem);
      return new Promise((resolve, reject) => {
        const giveUp = () => resolve(problem);
        signal?.addEventListener("abort", giveUp);
        if (problem.timeLimit < Infinity) {
          setTimeout(giveUp, 1000 * (problem.timeLimit + GRACE_SECONDS));
        }
        delegate(problem).then(resolve, reject);
      });
    },
  };
}
