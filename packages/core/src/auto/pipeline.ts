import { componentFloors } from "../bound/floors.js";
import { findComponents } from "../graph/components.js";
import { Links } from "../partition/links.js";
import { reduce, type Rule } from "../reduce/reduce.js";
import { now } from "../run/budget.js";
import type { ExactSolver } from "../run/exact-solver.js";
import type { Outcome, Problem } from "../run/problem.js";
import { type Run, unlessOver } from "../run/run.js";
import { closeGaps } from "./exact.js";
import type { Method } from "./method.js";
import { type MethodName, METHODS } from "./methods/index.js";
import { Rounds } from "./rounds.js";
import { shareComponents } from "./shared-components.js";

/** The time kept back for finishing, as a multiple of the time that the first answer took. */
const RESERVE = 1.1;

/**
 * The way of every problem that is searched:
 *
 *     first answer -> reduce -> components -> rounds of search and bound -> lift -> finish
 *
 * With a `solver`, that gets the components which the rounds leave open. Wherever the limits stop a
 * run, its answer is certified, and no worse than the first.
 */
export function* pipeline(given: Problem, method: MethodName, solver?: ExactSolver): Run {
  const started = now();
  const start = METHODS[method].start(given);
  const { first } = start;
  const deadline = given.limits.deadline - RESERVE * (now() - started);
  const problem: Problem = {
    ...given,
    limits: { ...given.limits, deadline },
    report: (paths, bound, partition) => {
      if (paths < first.paths.count) given.report(paths, bound, partition);
      else given.report(first.paths.count, bound, () => first.paths);
    },
  };
  problem.report(first.paths.count, first.lowerBound, () => first.paths);
  const proven = given.costsFollow ? first.boundOfCertificates : undefined;
  if (first.paths.count === (proven ?? first.lowerBound)) return first;

  const rounds = yield* unlessOver(prepare(problem, method, first, start.rules), problem.limits);
  if (!rounds) return first;
  try {
    rounds.report();
    let solverBound = 0;
    if (solver) solverBound = yield* closeGaps(solver, rounds, problem);
    else yield* rounds.improve(problem.effort);

    const { reductions, parts } = yield* rounds.certify();
    const kernel = { reductions, ...(METHODS[method] as Method).merge(parts) };
    const best = rounds.value < first.paths.count ? start.finish(rounds.lift()) : first;
    const certifiedBound = Math.max(best.lowerBound, rounds.bound);
    return {
      ...best,
      lowerBound: Math.max(certifiedBound, solverBound),
      boundOfCertificates: Math.max(best.boundOfCertificates ?? best.lowerBound, rounds.bound),
      certificates: { ...best.certificates, kernel },
      ...(solver &&
        solverBound > certifiedBound && { external: { solver: solver.name, certifiedBound } }),
    };
  } finally {
    rounds.close();
  }
}

function* prepare(
  problem: Problem,
  method: MethodName,
  first: Outcome,
  rules: readonly Rule[],
): Run<Rounds> {
  yield;
  const kernel = yield* reduce(problem.graph, rules);
  const components = findComponents(kernel.graph);
  const floors = componentFloors(kernel.graph, components, problem.k);
  const shared = yield* shareComponents(kernel, components, floors, Links.of(first.paths));
  return new Rounds(problem, method, kernel, shared);
}
