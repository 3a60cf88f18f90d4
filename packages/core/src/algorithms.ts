import { approx } from "./approx/approx.js";
import { auto } from "./auto/auto.js";
import { SolveError } from "./errors.js";
import { exact } from "./auto/exact.js";
import { anyK } from "./auto/long-paths.js";
import { approxThirteenNinths, approxThreeHalves, fewestSingletons } from "./approx/earlier.js";
import { Links } from "./partition/links.js";
import { matching } from "./matching/matching.js";
import type { Outcome, Problem, Run } from "./run/run.js";
import { type Algorithm, ALGORITHMS } from "./solution.js";

interface Method {
  readonly run: (problem: Problem) => Run | Outcome;
  /** The options that it cannot honour. */
  readonly refuses?: readonly ("initial" | "trace")[];
}

/** The algorithms that apply to k. A trace describes steps on paths of at most three vertices. */
function methodsFor(k: number): Partial<Record<Algorithm, Method>> {
  if (k <= 2) {
    const method: Method = { run: k === 1 ? allSingletons : matching, refuses: ["trace"] };
    return { auto: method, exact: method };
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
    auto: { run: anyK, refuses: ["trace"] },
    "fewest-singletons": { run: fewestSingletons },
  };
}

/** Runs the named algorithm, or throws if it does not apply to the problem's k or options. */
export function* runAlgorithm(algorithm: Algorithm, problem: Problem): Run {
  const methods = methodsFor(problem.k);
  const method = methods[algorithm];
  const names = ALGORITHMS.filter((name) => name in methods);
  const k = `k = ${problem.k}`;
  if (!method) throw refusal(`${algorithm} does not apply to ${k}.`, names);
  for (const option of method.refuses ?? []) {
    if (!problem[option]) continue;
    const verb = option === "trace" ? "record a trace" : "start from an initial partition";
    const able = names.filter((name) => !methods[name]?.refuses?.includes(option));
    throw refusal(`For ${k}, ${algorithm} does not ${verb}.`, able);
  }
  const result = method.run(problem);
  return "paths" in result ? result : yield* result;
}

function refusal(cause: string, others: Algorithm[]): SolveError {
  const advice = others.length > 0 ? `These do: ${others.join(", ")}.` : "No algorithm does.";
  return new SolveError("INVALID_OPTION", `${cause} ${advice}`);
}

function allSingletons({ graph }: Problem): Outcome {
  const paths = new Links(graph.vertexCount).toPathList();
  return { paths, guarantee: "1", lowerBound: paths.count, certificates: {} };
}
