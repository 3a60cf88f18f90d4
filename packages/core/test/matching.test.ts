import {
  allGraphs,
  bruteForceOptimum,
  graphOf,
  randomInt,
  range,
  seededRandom,
  shuffled,
} from "@tripath/testkit";
import { expect, test } from "vitest";
import { NONE } from "../src/graph/adjacency.js";
import { BlossomSearch } from "../src/matching/blossoms.js";
import { sparseRandom, unitDisk } from "../src/generate/index.js";
import { Graph, solve, solveAsync } from "../src/index.js";
import { expectConfirmed, smallGraphs } from "./confirm.js";

function expectMaximum(graph, result) {
  const { certificates } = expectConfirmed(graph, result);
  expect(certificates).toMatchObject([{ name: "tutteBerge", proves: result.paths.length }]);
  expect(result).toMatchObject({ optimal: true, guarantee: "1" });
}

/** Runs the search from a given matching, as the greedy start would leave it little to do. */
function completed(graph, pairs) {
  const mates = new Int32Array(graph.vertexCount).fill(NONE);
  for (const [u, v] of pairs) {
    if (mates[u] === NONE && mates[v] === NONE) [mates[u], mates[v]] = [v, u];
  }
  const search = new BlossomSearch(new Graph(graph), mates);
  while (search.phase());
  const paths = range(graph.vertexCount)
    .filter((v) => mates[v] === NONE || mates[v] > v)
    .map((v) => (mates[v] === NONE ? [v] : [v, mates[v]]));
  const certificates = { tutteBerge: { barrier: search.barrier() } };
  return { k: 2, paths, optimal: true, guarantee: "1", certificates };
}

test("k = 2 is exact on every graph of five vertices, and on random small ones", () => {
  for (const graph of [...allGraphs(5), ...[...smallGraphs(400, 14)].map(({ graph }) => graph)]) {
    const result = solve(graph, { k: 2 });
    expect(result.paths).toHaveLength(bruteForceOptimum(graph, 2));
    expectMaximum(graph, result);
  }
});

test("the search completes any matching of a graph full of odd cycles", () => {
  const random = seededRandom(2);
  for (let round = 0; round < 400; round++) {
    const n = randomInt(random, 10, 150);
    const near = (v) => [v, (v + randomInt(random, 1, 2 + (round % 9))) % n];
    const { edges } = graphOf(n, [...range(n).map(near), ...range(n >> 1).map((v) => near(2 * v))]);
    const graph = { vertexCount: n, endpoints: edges.flat() };
    expectMaximum(graph, completed(graph, shuffled(random, edges)));
  }
});

test("an augmenting path may run through a strip of 100,000 triangles", () => {
  // The strip starts at the free vertex 0, and a long tail leads from its end to the other one.
  const strip = 100_001;
  const n = 3 * strip + 1;
  const edges = range(strip).flatMap((v) => [v + 1, v + 2].map((u) => [v, u]));
  const tail = range(n - strip).map((i) => [i === 0 ? strip - 2 : strip + i - 1, strip + i]);
  const endpoints = [...edges.filter(([, u]) => u < strip), ...tail].flat();
  const pairs = range(n / 2 - 1).map((i) => [2 * i + 1, 2 * i + 2]);
  const result = completed({ vertexCount: n, endpoints }, pairs);
  expect(result.paths).toHaveLength(n / 2);
  expectMaximum({ vertexCount: n, endpoints }, result);
});

test.each([sparseRandom, unitDisk])("a large matching is certified: %o", async (generate) => {
  const graph = generate({ vertices: 20_000, degree: 4 });
  expectMaximum(graph, await solveAsync(graph, { k: 2, algorithm: "exact" }));
});
