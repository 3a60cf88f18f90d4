import {
  bruteForceOptimum,
  randomGraph,
  randomInt,
  randomPartition,
  seededRandom,
} from "@tripath/testkit";
import { verify } from "@tripath/verifier";
import { describe, expect, test } from "vitest";
import {
  grid,
  planted,
  powerLaw,
  sparseRandom,
  tight,
  tree,
  unitDisk,
} from "../../src/generate/index.js";
import { solve, solveAsync } from "../../src/index.js";
import { expectCertified } from "../checks.js";

describe("answers", () => {
  test("small graphs are solved to proven optimality", () => {
    const random = seededRandom(1);
    for (let trial = 0; trial < 500; trial++) {
      const graph = randomGraph(random, randomInt(random, 1, 14), 0.1 + 0.3 * random());
      const result = solve(graph, { initial: randomPartition(random, graph), trace: true });
      expectCertified(graph, result);
      expect(result.paths).toHaveLength(bruteForceOptimum(graph));
      expect(result.optimal).toBe(true);
    }
  });

  test.each([
    ["a grid", grid({ vertices: 2500 })],
    ["a planted graph", planted({ vertices: 3000, degree: 3 })],
    ["a tree", tree({ vertices: 3000 })],
  ])("%s ends optimal", (_, graph) => {
    const result = solve(graph);
    expectCertified(graph, result);
    expect(result.optimal).toBe(true);
  });

  test("the search leaves the partition on which approx is stuck", () => {
    const { partition, optimum, ...graph } = tight({ copies: 20 });
    expect(solve(graph, { initial: partition }).paths).toHaveLength(optimum);
  });

  test.each([
    ["sparse random", sparseRandom({ vertices: 1500, degree: 3 })],
    ["power-law", powerLaw({ vertices: 1500 })],
    ["unit disk", unitDisk({ vertices: 1500, degree: 4 })],
  ])("a %s graph ends better than approx, and close to its bound", (_, graph) => {
    const result = solve(graph);
    expectCertified(graph, result);
    expect(result.paths.length).toBeLessThan(solve(graph, { algorithm: "approx" }).paths.length);
    expect(result.paths.length).toBeLessThanOrEqual(1.005 * result.lowerBound);
  });

  test("the seed decides the answer", () => {
    const graph = planted({ vertices: 600 });
    expect(solve(graph, { seed: 5 })).toEqual(solve(graph, { seed: 5 }));
    expect(solve(graph, { seed: 6 }).paths).not.toEqual(solve(graph, { seed: 5 }).paths);
  });
});

describe("anytime", () => {
  // Its optimum lies above its floor, so the bound too takes several rounds.
  const graph = sparseRandom({ vertices: 3000, degree: 3 });
  const approximate = solve(graph, { algorithm: "approx" });

  test("progress only improves, shows real partitions, and ends on the answer", () => {
    const seen = [];
    const onProgress = ({ paths, lowerBound, partition }) => {
      expect(verify(graph, partition())).toMatchObject({ valid: true, paths });
      seen.push({ paths, lowerBound });
    };
    const { paths, lowerBound } = solve(graph, { onProgress });
    const gaps = seen.map((progress) => progress.paths - progress.lowerBound);
    expect(gaps.length).toBeGreaterThan(3);
    expect(gaps).toEqual([...new Set(gaps)].sort((a, b) => b - a));
    expect(seen[0].paths).toBe(approximate.paths.length);
    expect(seen.at(-1)).toEqual({ paths: paths.length, lowerBound });
  });

  test("with no time at all, the answer is that of approx", () => {
    expect(solve(graph, { timeLimit: 0 })).toEqual({ ...approximate, algorithm: "auto" });
  });

  test.each([1, 2, 3])("an abort at report %i keeps the best so far, certified", async (at) => {
    const controller = new AbortController();
    const seen = [];
    const onProgress = ({ paths }) => seen.push(paths) === at && controller.abort();
    const result = await solveAsync(graph, { signal: controller.signal, onProgress });
    expectCertified(graph, result);
    expect(result.paths.length).toBeLessThanOrEqual(seen[at - 1]);
    expect(result.optimal).toBe(false);
  });

  test("a signal that is already aborted gives the first answer", async () => {
    const { paths } = await solveAsync(graph, { signal: AbortSignal.abort() });
    expect(paths).toEqual(approximate.paths);
    expect(solve(graph, { signal: AbortSignal.abort() }).paths).toEqual(approximate.paths);
  });
});
