import { graphOf, randomInt, range, shuffled } from "@tripath/testkit";
import { verify } from "@tripath/verifier";
import { expect } from "vitest";
import { METHODS } from "../../src/auto/methods/index.js";
import { buildAdjacency, listEndpoints } from "../../src/graph/adjacency.js";
import { reduce } from "../../src/reduce/reduce.js";
import { complete } from "../../src/run/run.js";

/** The kernel under the rules of `auto`. */
export function kernelOf(graph, k = 3) {
  const { rules } = METHODS[k === 3 ? "triples" : "longPaths"].start({ graph, k });
  return complete(reduce(graph, rules));
}

export const adjacencyOf = ({ vertices, edges }) => buildAdjacency(vertices.length, edges.flat());

export function plainOf(adjacency) {
  const endpoints = listEndpoints(adjacency);
  const edges = range(endpoints.length / 2).map((i) => [endpoints[2 * i], endpoints[2 * i + 1]]);
  return { vertices: range(adjacency.vertexCount), edges };
}

/** What the verifier makes of a kernel certificate, after a trip through JSON. */
export function provenBy(graph, kernel, k = 3) {
  const paths = graph.vertices.map((v) => [v]);
  const document = { k: k < Infinity ? k : paths.length || 1, paths, certificates: { kernel } };
  const [finding] = verify(graph, JSON.parse(JSON.stringify(document)), { k }).certificates;
  expect(finding.status, finding.message).toBe("confirmed");
  return finding.proves;
}

/**
 * A connected graph of n vertices in random order, grown by ears: paths of up to `longest` new
 * vertices from an old one. With the chance `closing` an ear ends on another, at most `reach`
 * older. Such graphs are full of hanging parts, and of the small obstacles that only cuts can
 * prove.
 */
export function earGraph(random, n, { longest = 4, closing = 0.7, reach = 6 } = {}) {
  const edges = [];
  for (let size = 1; size < n;) {
    const start = randomInt(random, 0, size - 1);
    let last = start;
    for (let left = randomInt(random, 0, longest); left > 0 && size < n; left--) {
      edges.push([last, size]);
      last = size++;
    }
    if (random() < closing)
      edges.push([last, randomInt(random, Math.max(0, start - reach), start)]);
  }
  const names = shuffled(random, range(n));
  return graphOf(
    n,
    edges.map(([u, v]) => [names[u], names[v]]),
  );
}
