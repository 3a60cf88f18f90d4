import {
  bruteForceFewestSingletons,
  bruteForceOptimum,
  edgesOf,
  graphOf,
  randomDigraph,
  randomInt,
  range,
  seededRandom,
  shuffled,
} from "@tripath/testkit";
import { verify } from "@tripath/verifier";
import { afterEach, describe, expect, test } from "vitest";
import { METHODS } from "../../src/auto/methods/index.js";
import { plantedDirected, randomDag } from "../../src/generate/index.js";
import { toNamedGraph } from "../../src/graph/named-graph.js";
import { solve, solveAsync } from "../../src/index.js";
import { reduce } from "../../src/reduce/reduce.js";
import { complete } from "../../src/run/run.js";
import { LOW_THRESHOLDS, thresholds } from "../../src/util/thresholds.js";
import { countSingletons } from "../checks.js";
import { expectConfirmed, smallGraphs } from "../confirm.js";

const directed = true;
const usual = { ...thresholds };
afterEach(() => void Object.assign(thresholds, usual));

/** Seeded digraphs, of which every other one has no 2-cycle. */
function* digraphs(count, seed, least = 1, most = 10) {
  const random = seededRandom(seed);
  for (let i = 0; i < count; i++) {
    const n = randomInt(random, least, most);
    yield { graph: randomDigraph(random, n, (1 + 3 * random()) / n, i % 2 === 0), random };
  }
}

/** A poor partition: arcs in random order, each taken if it fits. */
function greedyPaths(random, { vertices, edges }, k) {
  const paths = new Set(vertices.map((v) => [v]));
  for (const [u, v] of shuffled(random, edges)) {
    const before = [...paths].find((path) => path.at(-1) === u);
    const after = [...paths].find((path) => path[0] === v);
    if (!before || !after || before === after || before.length + after.length > k) continue;
    before.push(...after);
    paths.delete(after);
  }
  return [...paths];
}

describe.each([2, 3, 4, 5, Infinity])("auto on directed graphs, k = %d", (k) => {
  test("finds the optimum of small graphs", () => {
    for (const { graph, random } of digraphs(500, Math.min(k, 6))) {
      const initial = random() < 0.3 ? greedyPaths(random, graph, k) : undefined;
      const result = solve(graph, { k, directed, initial });
      expectConfirmed(graph, result);
      expect(result.paths).toHaveLength(bruteForceOptimum(graph, k, { directed }));
      if (result.guarantee === "1") expect(result.optimal).toBe(true);
      else
        expect(countSingletons(result.paths)).toBe(bruteForceFewestSingletons(graph, { directed }));
    }
  });

  test("has the undirected optimum if every edge goes both ways", () => {
    for (const { graph } of smallGraphs(60)) {
      const edges = [...graph.edges, ...graph.edges.map(([u, v]) => [v, u])];
      const { paths } = solve({ ...graph, edges }, { k, directed });
      expect(paths).toHaveLength(bruteForceOptimum(graph, k));
    }
  });

  test("reports only valid partitions and true bounds, in strips too", () => {
    Object.assign(thresholds, LOW_THRESHOLDS);
    for (const { graph } of digraphs(2, 7, 14, 16)) {
      const optimum = bruteForceOptimum(graph, k, { directed });
      const onProgress = ({ lowerBound, partition }) => {
        expect(verify(graph, partition(), { k, directed }).valid).toBe(true);
        expect(lowerBound).toBeLessThanOrEqual(optimum);
      };
      expectConfirmed(graph, solve(graph, { k, directed, threads: 1, onProgress }));
    }
  });
});

describe("fewest-singletons on directed graphs", () => {
  test.each([3, 5, Infinity])("has the fewest, proves it, and adds no path: k = %d", (k) => {
    for (const { graph, random } of digraphs(300, 8, 1, 12)) {
      const initial = random() < 0.5 ? greedyPaths(random, graph, k) : undefined;
      const result = solve(graph, { k, directed, initial, algorithm: "fewest-singletons" });
      expectConfirmed(graph, result);
      expect(result.certificates).toHaveProperty("directedSingletons");
      expect(result.guarantee).toBe({ 3: "3/2", 5: "5/2", Infinity: null }[k]);
      expect(countSingletons(result.paths)).toBe(bruteForceFewestSingletons(graph, { directed }));
      expect(result.paths.length).toBeLessThanOrEqual(initial?.length ?? Infinity);
    }
  });
});

describe("a graph without cycles", () => {
  test.each([1, 3, 8])("of degree %d has an exact path cover, with no search", (degree) => {
    const graph = randomDag({ vertices: 5000, degree });
    for (const k of [Infinity, 100]) {
      const result = solve(graph, { k, directed, timeLimit: 0 });
      expect(result).toMatchObject({ optimal: true, guarantee: "1" });
      expect(Object.keys(result.certificates)).toEqual(["hall"]);
      expectConfirmed(graph, result);
    }
  });

  test("is matched along an augmenting path through all of it", () => {
    const edges = range(5000)
      .flatMap((v) => [
        [v, 5000 + v],
        [v + 1, 5000 + v],
      ])
      .slice(0, -1);
    const result = solve({ edges: shuffled(seededRandom(1), edges) }, { k: Infinity, directed });
    expect(result.paths).toHaveLength(5000);
  });
});

test("a crown of a directed graph needs an arc in and an arc out", () => {
  // 0 and 4 each have three leaves, but no path can pass through 4 from leaf to leaf.
  const arcs = [
    [1, 0, 2],
    [3, 0, 4],
    [5, 4],
    [6, 4],
    [7, 4, 8, 9, 10, 11, 8],
  ];
  const graph = graphOf(12, edgesOf(arcs));
  const built = toNamedGraph(graph, directed);
  const { reductions, offset } = complete(
    reduce(built, METHODS.directed.start({ graph: built, k: 3 }).rules),
  );
  expect(reductions).toEqual([{ rule: "crown", vertices: [built.ids.indexOf(0)] }]);
  expect(offset).toBe(2);
});

describe("a planted directed optimum", () => {
  test.each([3, 5, Infinity])("is found to within a fiftieth or a path for k = %d", (k) => {
    const graph = plantedDirected({ vertices: 300, k });
    const result = solve(graph, { k, directed });
    expectConfirmed(graph, result);
    expect(result.lowerBound).toBe(graph.optimum);
    expect(result.paths.length).toBeLessThanOrEqual(1.02 * graph.optimum + 1);
  });

  test("can be aborted, and is certified", async () => {
    const graph = plantedDirected({ vertices: 20_000, k: 5, degree: 6 });
    const signal = AbortSignal.timeout(200);
    const result = await solveAsync(graph, { k: 5, directed, timeLimit: Infinity, signal });
    expect(result.optimal).toBe(false);
    expectConfirmed(graph, result);
  });
});

test("a trace is refused on a directed graph", () => {
  expect(() => solve({ edges: [[0, 1]] }, { directed, trace: true })).toThrow(
    "For a directed graph with k = 3, auto does not record a trace. No algorithm does.",
  );
});
