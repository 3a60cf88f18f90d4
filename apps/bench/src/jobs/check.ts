import type { IndexedGraph, VertexId } from "@tripath/core";
import { type Report, verify, type VerifyOptions } from "@tripath/verifier";

/** The verifier's report. Throws unless it accepts the answer and every claim made with it. */
export function check(
  graph: IndexedGraph,
  answer: { paths: VertexId[][] },
  options?: VerifyOptions,
): Report {
  return accepted(verify(graph, answer, options));
}

export function accepted(report: Report): Report {
  if (report.accepted) return report;
  const refuted = [...report.certificates, ...report.claims].filter((f) => f.status === "refuted");
  const [first] = [...report.defects, ...refuted, { message: "see its trace" }];
  throw new Error(`the verifier rejects the answer: ${first.message}`);
}
