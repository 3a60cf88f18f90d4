import { auto, type OutsideBound } from "./auto.js";
import type { Rounds } from "./rounds.js";
import type { Schedule } from "./schedule.js";
import { SolveError } from "../errors.js";
import { listEndpoints } from "../graph/adjacency.js";
import { Graph } from "../graph/graph.js";
import { readInitial } from "../partition/initial.js";
import { Partition } from "../partition/partition.js";
import { defaultEffort, isOver, now } from "../run/budget.js";
import type { Problem, Run } from "../run/run.js";
import type { ExactAnswer, ExactProblem, ExactSolver } from "../run/exact-solver.js";

/** `auto`, then the caller's exact solver on each component that is still open. */
export function* exact(problem: Problem): Run {
  const solver = problem.exactSolver;
  if (!solver) {
    const advice = "pass `await loadHighs()` from @tripath/highs";
    throw new SolveError("INVALID_OPTION", `exact needs the option exactSolver: ${advice}.`);
  }
  return yield* auto(problem, (rounds, reserved) => closeGaps(solver, rounds, reserved));
}

function* closeGaps(solver: ExactSolver, rounds: Rounds, problem: Problem): Run<OutsideBound> {
  const { graph, limits } = problem;
  yield* rounds.improve(defaultEffort(graph.vertexCount), (now() + limits.deadline) / 2);

  // The smallest go first, and none but the last gets more than half of the time that is left.
  const open = rounds.open.toSorted((a, b) => a.paths - b.paths);
  let bound = rounds.bound;
  for (const standing of open) {
    if (isOver(limits)) break;
    const share = standing === open.at(-1) ? 1 : 1 / 2;
    const timeLimit = (share * (limits.deadline - now())) / 1000;
    bound += (yield* settle(solver, standing, timeLimit)) - standing.bound;
    rounds.report(bound);
  }
  return { solver: solver.name, bound };
}

/** Gives a component the solver's partition if that is better, and returns the solver's bound. */
function* settle(solver: ExactSolver, standing: Schedule, timeLimit: number): Run<number> {
  const { graph, partition } = standing.piece;
  const question: ExactProblem = {
    vertexCount: graph.vertexCount,
    endpoints: listEndpoints(graph),
    paths: partition.toPathList().toArrays((v) => v),
    lowerBound: standing.bound,
    timeLimit,
  };
  let answer: ExactAnswer = question;
  yield {
    block: () => (answer = solver.solve(question)),
    async wait(signal) {
      answer = (await solver.solveAsync?.(question, signal)) ?? solver.solve(question);
    },
  };

  if (answer.paths.length < standing.paths) {
    const better = Partition.of(readInitial(new Graph(question), answer.paths, 3));
    partition.roles.set(better.roles);
    partition.others.set(better.others);
    standing.paths = answer.paths.length;
  }
  if (!Number.isInteger(answer.lowerBound) || answer.lowerBound > standing.paths) {
    const claim = `a bound of ${answer.lowerBound} beside a partition of ${standing.paths} paths`;
    throw new SolveError("INVALID_OPTION", `The exactSolver ${solver.name} gave ${claim}.`);
  }
  return Math.max(answer.lowerBound, standing.bound);
}
