import { SolveError } from "../errors.js";
import { type Adjacency, OUT } from "../graph/adjacency.js";
import { toNamedGraph } from "../graph/named-graph.js";
import { totalCost } from "../partition/cost.js";
import { readInitial } from "../partition/initial.js";
import { Links } from "../partition/links.js";
import { orient } from "../partition/orient.js";
import { defaultEffort, isOver, now } from "../run/budget.js";
import type { ExactAnswer, ExactProblem, ExactSolver } from "../run/exact-solver.js";
import type { Problem } from "../run/problem.js";
import type { Run } from "../run/run.js";
import type { Rounds } from "./rounds.js";
import type { Schedule } from "./schedule.js";

/** The caller's solver. Throws if there is none, or if it does not take the problem. */
export function solverOf({ exactSolver: solver, graph, k }: Problem): ExactSolver {
  const advice = "pass `await loadHighs()` from @tripath/highs";
  if (!solver) {
    throw new SolveError("INVALID_OPTION", `exact needs the option exactSolver: ${advice}.`);
  }
  for (const [field, isNeeded, what] of [
    ["k", k !== 3, `k = ${k}`],
    ["directed", graph.directions, "a directed graph"],
    ["costs", graph.costs, "costs"],
  ] as const) {
    if (!isNeeded || solver.takes?.includes(field)) continue;
    const cause = `The exactSolver ${solver.name} does not take ${what}`;
    throw new SolveError("INVALID_OPTION", `${cause}, as its takes lacks "${field}": ${advice}.`);
  }
  return solver;
}

/** Rounds at the default effort, then the solver on each open component. Returns their bound. */
export function* closeGaps(solver: ExactSolver, rounds: Rounds, problem: Problem): Run<number> {
  const { graph, limits } = problem;
  yield* rounds.improve(defaultEffort(graph.vertexCount), (now() + limits.deadline) / 2);

  // The smallest go first, and none but the last gets more than half of the time that is left.
  const open = rounds.open.toSorted((a, b) => a.paths - b.paths);
  let bound = rounds.bound;
  for (const schedule of open) {
    if (isOver(limits)) break;
    const share = schedule === open.at(-1) ? 1 : 1 / 2;
    const timeLimit = (share * (limits.deadline - now())) / 1000;
    bound += (yield* settle(solver, schedule, problem.k, timeLimit)) - schedule.bound;
    rounds.report(bound);
  }
  return bound;
}

/** Gives a component the solver's partition if that is better, and returns the solver's bound. */
function* settle(
  solver: ExactSolver,
  schedule: Schedule,
  k: number,
  timeLimit: number,
): Run<number> {
  const { graph, links } = schedule.component;
  const question: ExactProblem = {
    ...toEdgeList(graph),
    ...(k !== 3 && { k }),
    paths: orient(graph, links.toPathList()).toArrays((v) => v),
    lowerBound: schedule.bound,
    timeLimit,
  };
  let answer: ExactAnswer = question;
  yield {
    block: () => (answer = solver.solve(question)),
    async wait(signal) {
      answer = (await solver.solveAsync?.(question, signal)) ?? solver.solve(question);
    },
  };

  const named = toNamedGraph(question, question.directed ?? false, undefined);
  const offered = Links.of(readInitial(named, answer.paths, k));
  const paths = answer.paths.length;
  const cost = graph.costs && totalCost(graph, offered);
  if (paths <= schedule.paths && (cost ?? paths) < schedule.value) {
    links.slots.set(offered.slots);
    schedule.paths = paths;
    schedule.cost = cost;
  }
  if (!Number.isInteger(answer.lowerBound) || answer.lowerBound > schedule.value) {
    const value = graph.costs ? `cost ${schedule.value}` : `${schedule.value} paths`;
    const claim = `a bound of ${answer.lowerBound} beside a partition of ${value}`;
    throw new SolveError("INVALID_OPTION", `The exactSolver ${solver.name} gave ${claim}.`);
  }
  return Math.max(answer.lowerBound, schedule.bound);
}

/** Every edge once, or every arc that a path may go along. */
function toEdgeList({ vertexCount, offsets, neighbours, directions, costs }: Adjacency) {
  const endpoints: number[] = [];
  const arcs: number[] = [];
  for (let v = 0; v < vertexCount; v++) {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (directions ? !(directions[arc] & OUT) : neighbours[arc] < v) continue;
      endpoints.push(v, neighbours[arc]);
      arcs.push(arc);
    }
  }
  return {
    vertexCount,
    endpoints: Int32Array.from(endpoints),
    ...(directions && { directed: true }),
    ...(costs && { costs: Float64Array.from(arcs, (arc) => costs[arc]) }),
  };
}
