import {
  bruteForceCheapest,
  graphOf,
  randomGraph,
  randomInt,
  range,
  seededRandom,
} from "@tripath/testkit";
import { verify } from "@tripath/verifier";
import { describe, expect, it } from "vitest";
import { Bound } from "../../src/bound/bound.js";
import { mergeDuals } from "../../src/bound/edges/certificate.js";
import { raiseCostBound, raiseEdgesBound } from "../../src/bound/edges/cutting-planes.js";
import { findComponents } from "../../src/graph/components.js";
import { toNamedGraph } from "../../src/graph/named-graph.js";
import { Budget } from "../../src/run/budget.js";
import { complete } from "../../src/run/run.js";

function raised(raise, goal, work = 400_000) {
  const bound = new Bound(-Infinity, raise);
  complete(bound.improve(new Budget(work), goal));
  return bound.best;
}

/** The bound on paths of a connected graph, once the verifier has proven as much. */
function provenPaths(graph, k, directed, goal, work) {
  const adjacency = toNamedGraph(graph, directed);
  const { bound, certificate } = raised((best) => raiseEdgesBound(adjacency, k, best), goal, work);
  const kernel = { reductions: [], ...mergeDuals([{ certificate, vertices: adjacency.ids }]) };
  const paths = graph.vertices.map((v) => [v]);
  const document = { version: 2, k: Math.min(k, paths.length), paths, certificates: { kernel } };
  const [finding] = verify(graph, document, { directed }).certificates;
  expect(finding.status, finding.message).toBe("confirmed");
  expect(finding.proves).toBeGreaterThanOrEqual(bound);
  return { bound, rules: certificate.cuts.map((cut) => cut.rule) };
}

function* connectedGraphs(count, directed) {
  const random = seededRandom(count);
  while (count > 0) {
    const n = randomInt(random, 6, 11);
    const { edges } = randomGraph(random, n, (2 + 1.5 * random()) / n);
    const orient = ([u, v]) =>
      [[u, v], [v, u]].toSpliced(randomInt(random, 0, 2), 1); // prettier-ignore
    const graph = graphOf(n, directed ? edges.flatMap(orient) : edges);
    if (findComponents(toNamedGraph(graph, false)).count > 1) continue;
    count--;
    yield { graph, random };
  }
}

describe.each([false, true])("directed: %s", (directed) => {
  it.each([3, 4, 6, Infinity])("proves nearly every optimum for k = %d, and never more", (k) => {
    const gaps = Array.from(connectedGraphs(60, directed), ({ graph }) => {
      const { paths } = bruteForceCheapest(graph, k, { directed });
      return paths - provenPaths(graph, k, directed, paths + 1, 100_000).bound;
    });
    expect(Math.min(...gaps)).toBe(0);
    expect(gaps.filter((gap) => gap > 0).length).toBeLessThan(3);
  });

  it.each([2, 3, 5, Infinity])("proves most least costs for k = %d, and never more", (k) => {
    const gaps = Array.from(connectedGraphs(30, directed), ({ graph, random }) => {
      const costs = graph.edges.map(() => randomInt(random, -5, 20));
      const { paths, cost } = bruteForceCheapest(graph, k, { directed, costs });
      const adjacency = toNamedGraph(graph, directed, costs);
      return cost - raised((best) => raiseCostBound(adjacency, k, paths, best), cost).bound;
    });
    expect(Math.min(...gaps)).toBe(0);
    expect(gaps.filter((gap) => gap > 0).length).toBeLessThan(6);
  });
});

it("finds that a path through a hub visits only two of its triangles", () => {
  const edges = range(6).flatMap((i) =>
    range(3).flatMap((j) => [
      [0, 1 + 3 * i + j],
      [1 + 3 * i + j, 1 + 3 * i + ((j + 1) % 3)],
    ]),
  );
  const { bound, rules } = provenPaths(graphOf(19, edges), Infinity, false, 5);
  expect(bound).toBe(5);
  expect(rules).toContain("room");
});

it("rounds where half a path would do", () => {
  // Four triangles with a leaf at each corner need two paths each. Halves give one and a half.
  const edges = range(4).flatMap((i) => [
    ...range(3).map((j) => [6 * i + j, 6 * i + ((j + 1) % 3)]),
    ...range(3).map((j) => [6 * i + j, 6 * i + 3 + j]),
    [6 * i, 24],
  ]);
  const graph = graphOf(26, [...edges, [24, 25]]);
  const { bound, rules } = provenPaths(graph, Infinity, false, 8);
  expect(bound).toBe(8);
  expect(rules).toContain("rounding");
});
