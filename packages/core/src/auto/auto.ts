import type { ExactSolver } from "../run/exact-solver.js";
import type { Problem } from "../run/problem.js";
import type { Run } from "../run/run.js";
import { solverOf } from "./exact.js";
import { pipeline } from "./pipeline.js";

/** The default algorithm for k >= 3: the pipeline, with the method that the problem calls for. */
export function* auto(problem: Problem, solver?: ExactSolver): Run {
  if (problem.graph.directions) return yield* pipeline(problem, "directed", solver);
  if (problem.k === 3) return yield* pipeline(problem, "triples", solver);
  return yield* pipeline(problem, "longPaths", solver);
}

/** `auto`, then the caller's exact solver on each component that is still open. */
export function exact(problem: Problem): Run {
  return auto(problem, solverOf(problem));
}
