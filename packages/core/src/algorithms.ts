import { approx } from "./approx/approx.js";
import { auto, exact } from "./auto/auto.js";
import { beforeCosts, lowerCost } from "./auto/cost-stage.js";
import { solverOf } from "./auto/exact.js";
import { SolveError } from "./errors.js";
import { fewestDirectedSingletons } from "./approx/directed-singletons.js";
import { approxThirteenNinths, approxThreeHalves, fewestSingletons } from "./approx/earlier.js";
import { Links } from "./partition/links.js";
import { matching } from "./matching/matching.js";
import type { Outcome, Problem } from "./run/problem.js";
import type { Run } from "./run/run.js";
import { type Algorithm, ALGORITHMS } from "./solution.js";

interface Entry {
  readonly run: (problem: Problem) => Run | Outcome;
  /** The options that it cannot honour. */
  readonly refuses?: readonly ("initial" | "trace")[];
}

/** The algorithms that apply. A trace describes steps on paths of at most three vertices. */
function entriesFor({ k, graph }: Problem): Partial<Record<Algorithm, Entry>> {
  if (k <= 2) {
    const entry: Entry = { run: k === 1 ? allSingletons : matching, refuses: ["trace"] };
    return { auto: entry, exact: entry };
  }
  if (graph.directions) {
    return {
      auto: { run: auto, refuses: ["trace"] },
      "fewest-singletons": { run: fewestDirectedSingletons, refuses: ["trace"] },
      exact: { run: exact, refuses: ["trace"] },
    };
  }
  if (k === 3) {
    return {
      auto: { run: auto },
      approx: { run: approx },
      "approx-13-9": { run: approxThirteenNinths },
      "approx-3-2": { run: approxThreeHalves, refuses: ["initial", "trace"] },
      "fewest-singletons": { run: fewestSingletons },
      exact: { run: exact },
    };
  }
  return {
    auto: { run: auto, refuses: ["trace"] },
    "fewest-singletons": { run: fewestSingletons },
    exact: { run: exact, refuses: ["trace"] },
  };
}

/** Runs the named algorithm, or throws if it does not apply to the problem's k or options. */
export function* runAlgorithm(algorithm: Algorithm, problem: Problem): Run {
  const entries = entriesFor(problem);
  const entry = entries[algorithm];
  const names = ALGORITHMS.filter((name) => name in entries);
  const kind = `${problem.graph.directions ? "a directed graph with " : ""}k = ${problem.k}`;
  if (!entry) throw refusal(`${algorithm} does not apply to ${kind}.`, names);
  for (const option of entry.refuses ?? []) {
    if (!problem[option]) continue;
    const verb = option === "trace" ? "record a trace" : "start from an initial partition";
    const able = names.filter((name) => !entries[name]?.refuses?.includes(option));
    throw refusal(`For ${kind}, ${algorithm} does not ${verb}.`, able);
  }
  const { costs } = problem.graph;
  if (!costs || !lowersCost(algorithm)) return yield* run(entry, problem);
  if (problem.trace) {
    const able = names.filter(
      (name) => !lowersCost(name) && !entries[name]?.refuses?.includes("trace"),
    );
    throw refusal(`With costs, ${algorithm} does not record a trace.`, able);
  }
  const solver = algorithm === "exact" && problem.k > 1 ? solverOf(problem) : undefined;
  return yield* lowerCost(problem, costs, yield* run(entry, beforeCosts(problem)), solver);
}

function* run(entry: Entry, problem: Problem): Run {
  const result = entry.run(problem);
  return "paths" in result ? result : yield* result;
}

/** The others take no notice of costs, and their result only says what it costs. */
function lowersCost(algorithm: Algorithm): boolean {
  return algorithm === "auto" || algorithm === "exact";
}

function refusal(cause: string, others: Algorithm[]): SolveError {
  const advice = others.length > 0 ? `These do: ${others.join(", ")}.` : "No algorithm does.";
  return new SolveError("INVALID_OPTION", `${cause} ${advice}`);
}

function allSingletons({ graph }: Problem): Outcome {
  const paths = Links.ofSingletons(graph.vertexCount).toPathList();
  return { paths, guarantee: "1", lowerBound: paths.count, certificates: {} };
}
