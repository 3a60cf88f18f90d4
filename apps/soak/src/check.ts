import type { Solution } from "@tripath/core";
import { bruteForceCheapest, bruteForceFewestSingletons } from "@tripath/testkit";
import { type CheckName, renderReport, verify } from "@tripath/verifier";
import { type Case, costsOf, initialOf } from "./case.js";

export interface Failure {
  /** The same words for the same fault on any graph, so that shrinking stays with one fault. */
  readonly kind: string;
  readonly details?: string;
}

const MAX_BRUTE_FORCE_VERTICES = 12;
/** Larger costs may have more digits than the solver counts. */
const MAX_EXACT_CENTS = 1e8;

/** The first promise that the solver's answer breaks, if any. */
export function check(given: Case, solution: Solution<number>): Failure | undefined {
  const { graph, options } = given;
  const report = verify(graph, solution, {
    k: options.k,
    directed: options.directed,
    costs: costsOf(given),
  });
  const paths = solution.paths.length;
  const certified = solution.external?.certifiedBound ?? solution.lowerBound;
  const mustBeOptimal = options.k <= 2 || options.algorithm === "exact";
  const certifiedCost = solution.external?.certifiedCostBound ?? solution.costBound;
  const required = requiredChecks(given, solution);
  const faults: Record<string, boolean> = {
    "the partition is invalid": !report.valid,
    "the verifier refutes a claim": !report.accepted,
    "the bound is not proven": report.lowerBound < certified,
    "the cost is missing": given.costSeed !== undefined && solution.cost === undefined,
    "the cost bound is not proven":
      lowersCost(given) && !(Number(report.costBound) >= Number(certifiedCost)),
    "a promised check is not confirmed": required.some(
      (name) => report.checks[name].status !== "confirmed",
    ),
    "the trace is not confirmed": options.trace === true && report.trace?.status !== "confirmed",
    "the answer is worse than the initial partition": paths > (initialOf(given)?.length ?? paths),
    "an exact algorithm leaves a gap": mustBeOptimal && runsToEnd(given) && !solution.optimal,
    ...(graph.vertices.length <= MAX_BRUTE_FORCE_VERTICES &&
      compareWithBruteForce(given, solution)),
  };
  const kind = Object.keys(faults).find((fault) => faults[fault]);
  return kind ? { kind, details: renderReport(report, { require: required }) } : undefined;
}

/** Whether no clock decides the answer. */
export function runsToEnd({ options, abortAfter }: Case): boolean {
  return options.timeLimit === undefined && abortAfter === undefined;
}

export function lowersCost({ options, costSeed }: Case): boolean {
  return costSeed !== undefined && ["auto", "exact"].includes(options.algorithm);
}

function requiredChecks(given: Case, { guarantee }: Solution<number>): CheckName[] {
  const { algorithm, k, directed } = given.options;
  if (k < 3 || algorithm === "approx-3-2" || lowersCost(given)) return [];
  if (directed && guarantee === "1") return ["optimal"];
  const runsStepTwo = k === 3 && !directed && ["auto", "approx", "exact"].includes(algorithm);
  return runsStepTwo ? ["fewest-singletons", "locally-optimal"] : ["fewest-singletons"];
}

function compareWithBruteForce(given: Case, solution: Solution<number>) {
  const { paths, lowerBound, guarantee, cost = 0, costBound = -Infinity } = solution;
  const { algorithm, k, directed } = given.options;
  const cents = costsOf(given)?.map(toCents);
  const best = bruteForceCheapest(given.graph, k, { directed, costs: cents });
  const optimum = best.paths;
  const isFine = cents?.every((cost) => Math.abs(cost) <= MAX_EXACT_CENTS);
  const [numerator, denominator = 1] = (guarantee ?? "Infinity").split("/").map(Number);
  const singletons = paths.filter((path) => path.length === 1).length;
  return {
    "the bound is above the optimum": lowerBound > optimum,
    "the cost bound is above the optimum": toCents(costBound) > best.cost,
    "an exact algorithm misses the least cost":
      algorithm === "exact" && runsToEnd(given) && isFine === true && toCents(cost) > best.cost,
    "the guarantee does not hold": paths.length * denominator > optimum * numerator,
    "brute force finds fewer singletons":
      requiredChecks(given, solution).includes("fewest-singletons") &&
      singletons > bruteForceFewestSingletons(given.graph, { directed }),
  };
}

function toCents(cost: number): number {
  return Math.round(100 * cost);
}
