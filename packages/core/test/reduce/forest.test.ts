import {
  assertPartition,
  bruteForceOptimum,
  edgesOf,
  graphOf,
  randomInt,
  randomPartition,
  randomTree,
  range,
  seededRandom,
} from "@tripath/testkit";
import { verify } from "@tripath/verifier";
import { expect, test } from "vitest";
import { solveRandomForest } from "../../src/search/long-paths/random-forest.js";
import { Links } from "../../src/partition/links.js";
import { tree } from "../../src/generate/index.js";
import { Graph, solve } from "../../src/index.js";
import { readInitial } from "../../src/partition/initial.js";
import { Random } from "../../src/util/random.js";
import { expectConfirmed, smallGraphs } from "../confirm.js";

const SIZES = [1, 2, 3, 4, 5, 8, Infinity];

test.each(SIZES)("auto is exact on small forests for k = %d", (k) => {
  const random = seededRandom(3);
  for (let round = 0; round < 150; round++) {
    const { vertices, edges } = randomTree(random, randomInt(random, 1, 15));
    const graph = { vertices, edges: edges.filter(() => random() < 0.9) };
    const result = solve(graph, { k });
    expectConfirmed(graph, result);
    expect(result.paths).toHaveLength(bruteForceOptimum(graph, k));
    expect(result.optimal).toBe(true);
  }
});

test.each(SIZES)("the verifier confirms a large tree's bare paths for k = %d", (k) => {
  const graph = tree({ vertices: 20_000 });
  const { paths } = solve(graph, { k });
  expect(verify(graph, paths, { k }).checks.optimal.status).toBe("confirmed");
});

test("a chain of 200,000 vertices is one path", () => {
  const vertexCount = 200_000;
  const graph = { vertexCount, endpoints: edgesOf([range(vertexCount)]).flat() };
  expect(solve(graph, { k: Infinity })).toMatchObject({ lowerBound: 1, guarantee: "1" });
  expect(solve(graph, { k: 7 }).paths).toHaveLength(Math.ceil(vertexCount / 7));
});

test.each([4, 6, Infinity])("a tree beside a cycle is solved with no search, k = %d", (k) => {
  const { edges } = randomTree(seededRandom(4), 500);
  const graph = graphOf(503, [...edges, ...edgesOf([[500, 501, 502, 500]])]);
  const result = solve(graph, { k, timeLimit: 0 });
  expectConfirmed(graph, result);
  expect(result.optimal).toBe(true);
});

test("a random forest is never worse than the paths it contains, and often better", () => {
  let improved = 0;
  for (const { graph: plain, random } of smallGraphs(300)) {
    const k = randomInt(random, 2, 6);
    const graph = new Graph({ vertexCount: plain.vertices.length, endpoints: plain.edges.flat() });
    const start = randomPartition(random, plain, k);
    const usage = Float32Array.from(graph.neighbours, () => random() * (k % 2));
    const component = { graph, usage, links: Links.of(readInitial(graph, start, k)) };
    const links = solveRandomForest(component, k, new Random(k));
    const paths = links.toPathList().toArrays((v) => v);
    assertPartition(plain, paths, k);
    expect(paths.length).toBeLessThanOrEqual(start.length);
    if (paths.length < start.length) improved++;
  }
  expect(improved).toBeGreaterThan(100);
});
