import { approx, optimiseLocally } from "../approx/approx.js";
import { Partition } from "../partition/partition.js";
import { reduce } from "../reduce/reduce.js";
import { isOver, now } from "../run/budget.js";
import type { Outcome, Problem, Run } from "../run/run.js";
import { Rounds } from "./rounds.js";

/** How to spend the effort on a kernel. It may return a bound that no certificate proves. */
type Strategy = (rounds: Rounds, problem: Problem) => Run<OutsideBound | undefined>;

export interface OutsideBound {
  readonly solver: string;
  readonly bound: number;
}

/** The time kept back for finishing, as a multiple of the time that the first answer took. */
const RESERVE = 1.1;

/**
 * The default algorithm for k = 3. It takes `approx` as its first answer, reduces the graph to a
 * kernel, improves that, and ends with Steps 1 and 2 on the whole graph. So the answer is locally
 * optimal, and never worse than the first.
 */
export function* auto(given: Problem, strategy: Strategy = searchAndBound): Run {
  const started = now();
  const first = approx(given);
  const { graph, trace } = given;
  const reserve = RESERVE * (now() - started);
  const deadline = given.limits.deadline - reserve;
  const problem: Problem = {
    ...given,
    limits: { ...given.limits, deadline },
    report: (paths, bound, partition) => {
      if (paths < first.paths.count) given.report(paths, bound, partition);
      else given.report(first.paths.count, bound, () => first.paths);
    },
  };

  problem.report(first.paths.count, first.lowerBound, () => first.paths);
  if (first.paths.count === first.lowerBound) return first;
  yield;
  // Reducing and setting up look at the clock rarely, so they need a reserve of their own.
  const early = { ...given.limits, deadline: deadline - reserve / 2 };
  if (isOver(early)) return first;
  const reduced = reduce(graph, early);
  if (isOver(problem.limits)) return first;

  const rounds = new Rounds(problem, reduced, Partition.of(first.paths));
  try {
    rounds.report();
    const outside = yield* strategy(rounds, problem);
    const kernel = yield* rounds.certify();
    const last = optimiseLocally(graph, rounds.partition(), trace);
    const best = last.paths.count < first.paths.count ? last : first;
    const certifiedBound = Math.max(best.lowerBound, rounds.bound);
    const outcome: Outcome = {
      ...best,
      lowerBound: certifiedBound,
      certificates: { ...best.certificates, kernel },
    };
    if (!outside || outside.bound <= certifiedBound) return outcome;
    const external = { solver: outside.solver, certifiedBound };
    return { ...outcome, lowerBound: outside.bound, external };
  } finally {
    rounds.close();
  }
}

function* searchAndBound(rounds: Rounds, { effort }: Problem): Run<undefined> {
  yield* rounds.improve(effort);
  return undefined;
}
