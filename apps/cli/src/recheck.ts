import type { Solution } from "@tripath/core";
import { type GraphInput, renderReport, verify, type VerifyOptions } from "@tripath/verifier";

/** Throws unless the verifier accepts the solver's answer and proves the bounds that it certifies. */
export function recheck(
  graph: GraphInput & Pick<VerifyOptions, "directed" | "costs">,
  solution: Solution,
): void {
  let report;
  try {
    report = verify(graph, solution, { directed: graph.directed, costs: graph.costs });
  } catch (error) {
    // Passed on as it is, a VerifyError would read as a fault in the user's input.
    throw new Error(`The solver's answer is malformed: ${String(error)}`, { cause: error });
  }
  const certified = solution.external?.certifiedBound ?? solution.lowerBound;
  const certifiedCost = solution.external?.certifiedCostBound ?? solution.costBound ?? -Infinity;
  const isCostProven = (report.costBound ?? -Infinity) >= certifiedCost;
  if (report.accepted && report.lowerBound >= certified && isCostProven) return;
  throw new Error(`The solver's answer failed its check.\n${renderReport(report)}`);
}
