import type { Solution } from "@tripath/core";
import { bruteForceFewestSingletons, bruteForceOptimum } from "@tripath/testkit";
import { type CheckName, renderReport, verify } from "@tripath/verifier";
import { type Case, initialOf } from "./case.js";

export interface Failure {
  /** The same words for the same fault on any graph, so that shrinking stays with one fault. */
  readonly kind: string;
  readonly details?: string;
}

const MAX_BRUTE_FORCE_VERTICES = 12;

/** The first promise that the solver's answer breaks, if any. */
export function check(given: Case, solution: Solution<number>): Failure | undefined {
  const { graph, options } = given;
  const report = verify(graph, solution, { k: options.k });
  const paths = solution.paths.length;
  const certified = solution.external?.certifiedBound ?? solution.lowerBound;
  const mustBeOptimal = options.k <= 2 || options.algorithm === "exact";
  const required = requiredChecks(given);
  const faults: Record<string, boolean> = {
    "the partition is invalid": !report.valid,
    "the verifier refutes a claim": !report.accepted,
    "the bound is not proven": report.lowerBound < certified,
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

function requiredChecks({ options: { algorithm, k } }: Case): CheckName[] {
  if (k < 3 || algorithm === "approx-3-2") return [];
  const runsStepTwo = k === 3 && ["auto", "approx", "exact"].includes(algorithm);
  return runsStepTwo ? ["fewest-singletons", "locally-optimal"] : ["fewest-singletons"];
}

function compareWithBruteForce(given: Case, { paths, lowerBound, guarantee }: Solution<number>) {
  const optimum = bruteForceOptimum(given.graph, given.options.k);
  const [numerator, denominator = 1] = (guarantee ?? "Infinity").split("/").map(Number);
  const singletons = paths.filter((path) => path.length === 1).length;
  return {
    "the bound is above the optimum": lowerBound > optimum,
    "the guarantee does not hold": paths.length * denominator > optimum * numerator,
    "brute force finds fewer singletons":
      requiredChecks(given).includes("fewest-singletons") &&
      singletons > bruteForceFewestSingletons(given.graph),
  };
}
