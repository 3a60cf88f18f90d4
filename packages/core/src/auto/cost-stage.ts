import { costFloor } from "../bound/cost-floor.js";
import { renameDual } from "../bound/edges/certificate.js";
import { findComponents } from "../graph/components.js";
import { cheapestAcyclicCover } from "../matching/cheapest-cover.js";
import { totalCost } from "../partition/cost.js";
import { Links } from "../partition/links.js";
import type { PathList } from "../partition/path-list.js";
import type { Kernel } from "../reduce/reduce.js";
import { defaultEffort, type Limits, now } from "../run/budget.js";
import type { ExactSolver } from "../run/exact-solver.js";
import type { CostBound, Outcome, Problem } from "../run/problem.js";
import { type Run, unlessOver } from "../run/run.js";
import { chooseDecimals, fromUnits, toUnits } from "../util/decimals.js";
import { closeGaps } from "./exact.js";
import { Rounds } from "./rounds.js";
import { shareComponents } from "./shared-components.js";

/** Every vertex has a cost to lower, so it gets the default effort of this many. */
const EFFORT = 5;
/** The time kept back for finishing, as a multiple of the time that setting out took. */
const RESERVE = 2;

interface Answer extends CostBound {
  readonly links: Links;
  /** An exact solver's bound, which has no certificate. */
  readonly solverBound?: number;
}

/** The problem of the stage before: without costs, and with half of the time. */
export function beforeCosts(problem: Problem): Problem {
  const { vertexCount, offsets, neighbours, directions } = problem.graph;
  const graph = { vertexCount, offsets, neighbours, directions, costs: undefined };
  return { ...problem, graph, costsFollow: true, limits: halfOf(problem.limits) };
}

/**
 * The last stage of the pipeline. It lowers the cost of the `fewest` paths without adding one, and
 * proves a bound on it. It counts in whole units, as the certificate does.
 */
export function* lowerCost(
  given: Problem,
  costs: Float64Array,
  fewest: Outcome,
  solver?: ExactSolver,
): Run {
  const started = now();
  const { k, initial } = given;
  const decimals = chooseDecimals(costs);
  const graph = { ...given.graph, costs: costs.map((cost) => toUnits(cost, decimals)) };
  const count = fewest.paths.count;
  let links = Links.of(fewest.paths);
  if (initial?.count === count && totalCost(graph, Links.of(initial)) < totalCost(graph, links)) {
    links = Links.of(initial);
  }
  const first: Answer = { links, ...costFloor(graph, k, count) };
  const cost = totalCost(graph, links);

  let last = { cost: Infinity, bound: -Infinity };
  const problem: Problem = {
    ...given,
    graph,
    limits: { ...given.limits, deadline: given.limits.deadline - RESERVE * (now() - started) },
    effort: given.effort === Infinity ? Infinity : defaultEffort(EFFORT * graph.vertexCount),
    report(cost, bound, partition) {
      if (cost === last.cost && bound === last.bound) return;
      last = { cost, bound };
      const state = { cost: fromUnits(cost, decimals), costBound: fromUnits(bound, decimals) };
      given.report(count, fewest.lowerBound, partition, state);
    },
  };
  problem.report(cost, first.bound, () => links.toPathList());
  let best = first;
  if (cost > first.bound) {
    const cover = yield* unlessOver(cheapestAcyclicCover(graph, k), halfOf(problem.limits));
    best = cover ?? (yield* runRounds(problem, first, solver));
    if (cover) problem.report(cover.bound, cover.bound, () => cover.links.toPathList());
  }
  return toOutcome(fewest, best, decimals, solver);
}

function* runRounds(problem: Problem, first: Answer, solver?: ExactSolver): Run<Answer> {
  const rounds = yield* unlessOver(prepare(problem, first), problem.limits);
  if (!rounds) return first;
  try {
    let solverBound = -Infinity;
    if (solver) solverBound = yield* closeGaps(solver, rounds, problem);
    else yield* rounds.improve(problem.effort);
    const part = (yield* rounds.certify()).parts.at(0);
    const dual = part?.certificate as CostBound["certificate"];
    const certificate = part
      ? { ...dual, ...renameDual(dual, (v) => part.vertices[v]) }
      : first.certificate;
    return { links: rounds.lift(), bound: rounds.bound, certificate, solverBound };
  } finally {
    rounds.close();
  }
}

/** No reduction keeps the cost, and all paths share one limit: the whole graph is one component. */
function* prepare(problem: Problem, { links, bound }: Answer): Run<Rounds> {
  yield;
  const { graph } = problem;
  const vertices = new Int32Array(graph.vertexCount).map((_, v) => v);
  const kernel: Kernel = { graph, vertices, offset: 0, reductions: [], lift: (links) => links };
  const { order } = findComponents(graph);
  const whole = { count: 1, order, starts: Int32Array.of(0, order.length) };
  return new Rounds(
    problem,
    "costs",
    kernel,
    yield* shareComponents(kernel, whole, [bound], links),
  );
}

/** The new paths need not be locally optimal or have the fewest singletons, and so claim neither. */
function toOutcome(fewest: Outcome, best: Answer, decimals: number, solver?: ExactSolver): Outcome {
  const { bound, certificate, solverBound = bound } = best;
  const paths = best.links.toPathList();
  const certifiedBound = fewest.boundOfCertificates ?? fewest.lowerBound;
  const lowerBound = fewest.external ? fewest.lowerBound : certifiedBound;
  const isWeaker = fewest.guarantee === "4/3" && 3 * paths.count > 4 * certifiedBound;
  const certifiedCostBound = fromUnits(bound, decimals);
  const certificates = { ...fewest.certificates, cost: { ...certificate, decimals } };
  if (countSingletons(paths) > countSingletons(fewest.paths)) {
    delete certificates.singletons;
    delete certificates.directedSingletons;
  }
  return {
    paths,
    guarantee: isWeaker ? "3/2" : fewest.guarantee,
    lowerBound,
    costBound: fromUnits(Math.max(bound, solverBound), decimals),
    ...(solver &&
      (lowerBound > certifiedBound || solverBound > bound) && {
        external: { solver: solver.name, certifiedBound, certifiedCostBound },
      }),
    certificates,
  };
}

function countSingletons({ starts, count }: PathList): number {
  let singletons = 0;
  for (let i = 0; i < count; i++) if (starts[i + 1] - starts[i] === 1) singletons++;
  return singletons;
}

function halfOf(limits: Limits): Limits {
  return { ...limits, deadline: (now() + limits.deadline) / 2 };
}
