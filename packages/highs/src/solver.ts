import type { ExactAnswer, ExactProblem, ExactSolver } from "@tripath/core";
import type { Highs } from "highs";
import { causeOf, loadRuntime } from "./runtime.js";
import { search } from "./search.js";
import { type Outcome, Threads } from "./threads.js";

export interface HighsOptions {
  /** Where `highs.wasm` is. By default, beside the code of the package `highs`. */
  wasmUrl?: string | URL;
  /** Told when HiGHS skips a component or fails on it. `console.warn` by default. */
  onWarning?: (message: string) => void;
}

/** WebAssembly gives HiGHS 2 GB, which the program of a larger component would not fit in. */
const MAX_EDGES = 500_000;

/**
 * Loads HiGHS, as the solver behind the algorithm `exact`. It takes exponential time at worst, and
 * suits components of up to a few thousand vertices.
 *
 * @example
 * const exactSolver = await loadHighs();
 * await solveAsync(graph, { algorithm: "exact", exactSolver, timeLimit: 60 });
 */
export async function loadHighs(options: HighsOptions = {}): Promise<Required<ExactSolver>> {
  const { onWarning = console.warn } = options;
  const wasmUrl = options.wasmUrl?.toString();
  const threads = Threads.available() ? new Threads(wasmUrl) : undefined;
  /** This thread's HiGHS. After a failure there is none, until a new one has loaded. */
  let highs: Highs | undefined = await loadRuntime(wasmUrl);

  function searchHere(problem: ExactProblem): Outcome {
    let answer = answerGiven(problem);
    if (!highs) return { answer, failure: "it is restarting after a failure" };
    try {
      search(highs, problem, (better) => (answer = better));
      return { answer };
    } catch (error) {
      highs = undefined;
      loadRuntime(wasmUrl).then(
        (fresh) => (highs = fresh),
        (cause: unknown) => onWarning(`HiGHS could not restart: ${causeOf(cause)}`),
      );
      return { answer, failure: causeOf(error) };
    }
  }

  function conclude({ vertexCount }: ExactProblem, { answer, failure }: Outcome): ExactAnswer {
    if (failure) onWarning(`HiGHS gave up on a component of ${vertexCount} vertices: ${failure}`);
    return answer;
  }

  return {
    name: "HiGHS",
    takes: ["k", "directed", "costs"],
    solve: (problem) => conclude(problem, skip(problem) ?? searchHere(problem)),
    async solveAsync(problem, signal) {
      if (signal?.aborted) return answerGiven(problem);
      const outcome = skip(problem) ?? threads?.search(problem, signal) ?? searchHere(problem);
      return conclude(problem, await outcome);
    },
  };
}

/** The outcome, if there is no point in starting HiGHS. */
function skip(problem: ExactProblem): Outcome | undefined {
  const answer = answerGiven(problem);
  const isClosed = !problem.costs && problem.paths.length <= problem.lowerBound;
  if (problem.timeLimit <= 0 || isClosed) return { answer };
  if (problem.endpoints.length / 2 <= MAX_EDGES) return undefined;
  return { answer, failure: `more than ${MAX_EDGES} edges do not fit in its memory` };
}

function answerGiven({ paths, lowerBound }: ExactProblem): ExactAnswer {
  return { paths, lowerBound };
}
