import { auto } from "./auto.js";
import { findComponents } from "../graph/components.js";
import { greedyPartition } from "../partition/greedy.js";
import type { PathList } from "../partition/path-list.js";
import { Budget, defaultEffort, isOver, type Limits, now } from "../run/budget.js";
import type { Problem, Run } from "../run/run.js";
import { minimiseSingletons } from "../approx/fewest-singletons.js";
import { Random } from "../util/random.js";
import { solveRandomForest, sumOfFloors } from "../partition/forest.js";
import { Kernel } from "../reduce/hanging-trees.js";
import { hasLongPath, Links } from "../partition/links.js";
import { Search } from "../search/long-paths/search.js";
import { derivedBound, halfOf, shedSingletons } from "../approx/shed-singletons.js";

/** Keeps the reductions close to linear. Few graphs shrink for more than a handful of rounds. */
const MAX_SHRINKING_ROUNDS = 20;
/** The most work for each vertex of the kernel, without a time limit. A tiny one is soon done. */
const MAX_WORK_PER_VERTEX = 100_000;

/**
 * The default algorithm for k >= 4: exact reductions, then local search on the kernel. The answer
 * has the fewest singletons, and no more paths than `auto` finds for k = 3.
 */
export function* anyK(problem: Problem): Run {
  const { graph, k, initial } = problem;
  const started = now();
  const model = greedyPartition(graph);
  const midpoints = minimiseSingletons(graph, model);

  const kernel = new Kernel(graph);
  for (let round = 1; kernel.shrink(k) && round < MAX_SHRINKING_ROUNDS; round++) {
    if (isOver(problem.limits)) break;
    yield;
  }
  const components = findComponents(kernel.graph);
  const random = new Random(problem.seed);
  const search = new Search(kernel.graph, components, k, random);
  const lowerBound = kernel.settledPaths + search.floor;
  const pathCount = (): number => kernel.settledPaths + search.pathCount;
  const report = (): void =>
    problem.report(pathCount(), lowerBound, () => kernel.lift(search.links).toPathList());
  if (initial) search.offer(kernel.restrict(Links.of(initial)));
  report();

  // The last round and the writing of the answer take about half as long as the first answer did.
  const reserve = (now() - started) / 2;
  const limits = { ...problem.limits, deadline: problem.limits.deadline - reserve };
  const isTimed = problem.effort === Infinity;
  const effort = Math.min(
    isTimed ? defaultEffort(graph.vertexCount) : problem.effort,
    MAX_WORK_PER_VERTEX * kernel.graph.vertexCount,
  );

  // A few long paths, cut up, are a start that short paths take long to reach when k is large.
  if (k < kernel.graph.vertexCount && !search.isOptimal && !isOver(limits)) {
    const cover = new Search(kernel.graph, components, Infinity, random);
    yield* cover.improve(new Budget(effort / 4, share(limits, 1 / 4)));
    search.offer(solveRandomForest(kernel.graph, cover.links, k, random));
    report();
  }
  yield* search.improve(new Budget(effort / 4, share(limits, 1 / 4)), report);

  // An answer at or below every answer for k = 3 need not ask for one.
  const boundForThree = Math.max(
    derivedBound(graph, model, 3),
    kernel.settledPaths + sumOfFloors(kernel.graph, components, 3),
  );
  if (pathCount() > boundForThree) {
    const paths = yield* solveForThree({ ...problem, limits: share(limits, 2 / 3) }, pathCount());
    search.offer(kernel.restrict(Links.of(paths)));
    report();
  }
  yield* search.improve(new Budget(isTimed ? Infinity : effort / 2, limits), report);

  const links = kernel.lift(search.links);
  shedSingletons(links, model);
  return {
    paths: links.toPathList(),
    guarantee: kernel.graph.vertexCount === 0 ? "1" : halfOf(k),
    lowerBound,
    certificates: {
      singletons: { midpoints },
      ...(kernel.crown.length > 0 && {
        kernel: { reductions: [{ rule: "crown", vertices: kernel.crown }] },
      }),
    },
  };
}

/**
 * What `auto` finds for k = 3, from the caller's partition if that is one for k = 3. A time limit is
 * used up only if the default effort leaves it open whether k = 3 can go below `rival` paths.
 */
function* solveForThree(given: Problem, rival: number): Run<PathList> {
  const initial = given.initial && hasLongPath(given.initial) ? undefined : given.initial;
  const problem: Problem = { ...given, k: 3, initial, report: () => undefined };
  if (given.effort < Infinity) return (yield* auto(problem)).paths;
  const first = yield* auto({ ...problem, effort: defaultEffort(given.graph.vertexCount) });
  const isSettled = first.lowerBound >= Math.min(rival, first.paths.count);
  if (isSettled || isOver(problem.limits)) return first.paths;
  return (yield* auto({ ...problem, initial: first.paths })).paths;
}

/** Limits that end after a fraction of the time that is left. */
function share(limits: Limits, fraction: number): Limits {
  return { ...limits, deadline: now() + fraction * (limits.deadline - now()) };
}
