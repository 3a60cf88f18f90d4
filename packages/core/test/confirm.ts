import { assertPartition, randomGraph, randomInt, seededRandom } from "@tripath/testkit";
import { verify } from "@tripath/verifier";
import { expect } from "vitest";

/** The result is a partition, and the verifier confirms each claim and certificate in it. */
export function expectConfirmed(graph, result) {
  if (graph.edges) assertPartition(graph, result.paths, result.k);
  const report = verify(graph, JSON.parse(JSON.stringify(result)));
  const findings = [...report.claims, ...report.certificates];
  expect(report.accepted).toBe(true);
  expect(findings.filter(({ status }) => status !== "confirmed")).toEqual([]);
  return report;
}

/** Seeded graphs of 1 to `most` vertices, mostly sparse, each with the source that drew it. */
export function* smallGraphs(count, most = 12) {
  const random = seededRandom(count);
  for (let i = 0; i < count; i++) {
    const n = randomInt(random, 1, most);
    yield { graph: randomGraph(random, n, (1 + 3 * random()) / n), random };
  }
}
