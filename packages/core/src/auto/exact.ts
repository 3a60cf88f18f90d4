import { SolveError } from "../errors.js";
import { listEndpoints } from "../graph/adjacency.js";
import { Graph } from "../graph/graph.js";
import { readInitial } from "../partition/initial.js";
import { Links } from "../partition/links.js";
import { defaultEffort, isOver, now } from "../run/budget.js";
import type { ExactAnswer, ExactProblem, ExactSolver } from "../run/exact-solver.js";
import type { Problem } from "../run/problem.js";
import type { Run } from "../run/run.js";
import type { Rounds } from "./rounds.js";
import type { Schedule } from "./schedule.js";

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
    bound += (yield* settle(solver, schedule, timeLimit)) - schedule.bound;
    rounds.report(bound);
  }
  return bound;
}

/** Gives a component the solver's partition if that is better, and returns the solver's bound. */
function* settle(solver: ExactSolver, schedule: Schedule, timeLimit: number): Run<number> {
  const { graph, links } = schedule.component;
  const question: ExactProblem = {
    vertexCount: graph.vertexCount,
    endpoints: listEndpoints(graph),
    paths: links.toPathList().toArrays((v) => v),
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

  if (answer.paths.length < schedule.paths) {
    links.slots.set(Links.of(readInitial(new Graph(question), answer.paths, 3)).slots);
    schedule.paths = answer.paths.length;
  }
  if (!Number.isInteger(answer.lowerBound) || answer.lowerBound > schedule.paths) {
    const claim = `a bound of ${answer.lowerBound} beside a partition of ${schedule.paths} paths`;
    throw new SolveError("INVALID_OPTION", `The exactSolver ${solver.name} gave ${claim}.`);
  }
  return Math.max(answer.lowerBound, schedule.bound);
}
