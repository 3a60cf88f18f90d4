import { solve, solveAsync } from "@tripath/core";
import {
  bruteForceOptimum,
  hardExactCover,
  pick,
  randomDigraph,
  randomGraph,
  seededRandom,
} from "@tripath/testkit";
import { verify } from "@tripath/verifier";
import { expect, test } from "vitest";
import { loadHighs } from "../dist/index.js";

const graph = hardExactCover((candidate) => !solve(candidate).optimal);

test.each(Object.entries({ solve, solveAsync }))(
  "%s closes a gap that auto leaves, and says on whose word",
  async (_, call) => {
    const result = await call(graph, { algorithm: "exact", exactSolver: await loadHighs() });
    expect(result).toMatchObject({ optimal: true, external: { solver: "HiGHS" } });
    const report = verify(graph, result);
    expect(report).toMatchObject({ accepted: true, lowerBound: result.external.certifiedBound });
    expect(report.checks.optimal.status).toBe("unproven");
  },
  120_000,
);

test("the worker gets k, directions and costs", async () => {
  const cycle = { vertexCount: 5, endpoints: Int32Array.of(1, 0, 2, 1, 3, 2, 4, 3, 0, 4) };
  const costs = Float64Array.of(1, 2, 9, 4, 5);
  const given = { paths: [[4, 3, 2, 1, 0]], lowerBound: 0, timeLimit: Infinity };
  const highs = await loadHighs();
  const answer = await highs.solveAsync({ ...cycle, ...given, k: Infinity, directed: true, costs });
  expect(answer).toEqual({ paths: [[2, 1, 0, 4, 3]], lowerBound: 12 });
}, 60_000);

test("exact reaches the optimum of brute force for every k, directed or not", async () => {
  const exactSolver = await loadHighs();
  const random = seededRandom(1);
  for (let round = 0; round < 15; round++) {
    const [k, directed] = [pick(random, [3, 4, 5, Infinity]), round % 3 > 0];
    const graph = (directed ? randomDigraph : randomGraph)(random, 14, 0.15);
    const result = solve(graph, { algorithm: "exact", exactSolver, k, directed });
    const optimum = bruteForceOptimum(graph, k, { directed });
    expect([result.paths.length, result.lowerBound]).toEqual([optimum, optimum]);
    expect(verify(graph, result).accepted).toBe(true);
  }
}, 120_000);
