import type { ExactSolver } from "../run/exact-solver.js";
import type { Problem } from "../run/problem.js";
import type { Run } from "../run/run.js";
import { solverOf } from "./exact.js";
import { pipeline } from "./pipeline.js";

/** The default algorithm for k >= 3: the pipeline, with the method that the problem calls for. */
export function* auto(problem: Problem, solver?: ExactSolver): Run {
  const [forThree, forMore] = problem.graph.directions
    ? (["directedTriples", "directed"] as const)
    : (["triples", "longPaths"] as const);
  return yield* pipeline(problem, problem.k === 3 ? forThree : forMore, solver);
}

/** `auto`, then the caller's exact solver on each component that is still open. */
export function exact(problem: Problem): Run {
  return auto(problem, solverOf(problem));
}
