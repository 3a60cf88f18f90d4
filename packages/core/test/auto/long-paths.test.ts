import { readFileSync } from "node:fs";
import {
  assertPartition,
  bruteForceFewestSingletons,
  bruteForceOptimum,
  edgesOf,
  graphOf,
  lacksShared,
  randomGraph,
  randomPartition,
  seededRandom,
  sharedPath,
} from "@tripath/testkit";
import { verify } from "@tripath/verifier";
import { describe, expect, test } from "vitest";
import { planted, powerLaw, sparseRandom, unitDisk } from "../../src/generate/index.js";
import { solve, solveAsync } from "../../src/index.js";
import { countSingletons } from "../checks.js";
import { expectConfirmed, smallGraphs } from "../confirm.js";

const SIZES = [4, 5, 8, Infinity];

function expectWithinTwoPercent(graph, k) {
  const result = solve(graph, { k });
  expectConfirmed(graph, result);
  expect(result.paths.length).toBeLessThanOrEqual(1.02 * result.lowerBound);
}

describe.each(SIZES)("auto for k = %d", (k) => {
  test("finds the optimum of small graphs, with the fewest singletons and a true bound", () => {
    for (const { graph, random } of smallGraphs(250, 13)) {
      const initial = random() < 0.5 ? randomPartition(random, graph, k) : undefined;
      const result = solve(graph, { k, initial });
      expect(expectConfirmed(graph, result).lowerBound).toBe(result.lowerBound);
      expect(result.paths).toHaveLength(bruteForceOptimum(graph, k));
      expect(result.lowerBound).toBeLessThanOrEqual(result.paths.length);
      expect(countSingletons(result.paths)).toBe(bruteForceFewestSingletons(graph));
    }
  });

  test("with no time to search, is no worse than its start or than k = 3", () => {
    const random = seededRandom(6);
    for (let round = 0; round < 12; round++) {
      const graph = randomGraph(random, 40, 0.08);
      for (const initial of [solve(graph, { k }), solve(graph), undefined]) {
        const result = solve(graph, { k, initial, timeLimit: 0 });
        const rival = initial ?? solve(graph, { timeLimit: 0 });
        expectConfirmed(graph, result);
        expect(result.paths.length).toBeLessThanOrEqual(rival.paths.length);
      }
    }
  });

  test("ends within 2% of a planted optimum", () => {
    expectWithinTwoPercent(planted({ vertices: 2_000, k }), k);
  });
});

test.each([powerLaw, sparseRandom, unitDisk])("k = 4 is no worse than k = 3: %o", (generate) => {
  const graph = generate({ vertices: 200, degree: 3 });
  const result = solve(graph, { k: 4 });
  expect(expectConfirmed(graph, result).lowerBound).toBe(result.lowerBound);
  expect(result.paths.length).toBeLessThanOrEqual(solve(graph).paths.length);
});

test("a crown proves more than the floor, and the guarantee is k/2", () => {
  // Vertex 0 joins two of its three tails, which cuts off the third and the triangle.
  const spider = [
    [0, 1, 2],
    [0, 3, 4],
    [0, 5, 6],
    [0, 7, 8, 9, 7],
  ];
  const graph = graphOf(10, edgesOf(spider));
  const result = solve(graph, { k: 5 });
  expect(result).toMatchObject({ lowerBound: 3, optimal: true, guarantee: "5/2" });
  expect(verify(graph, result.paths, { k: 5 }).lowerBound).toBe(2);
  expectConfirmed(graph, result);
  expect(solve(graph, { k: Infinity }).guarantee).toBeNull();
});

describe("a run", () => {
  const graph = planted({ vertices: 200, k: 6 });

  test("depends on the seed alone", async () => {
    const result = solve(graph, { k: 6, seed: 2 });
    expect(await solveAsync(graph, { k: 6, seed: 2 })).toEqual(result);
    expect(solve(graph, { k: 6, seed: 3 }).paths).not.toEqual(result.paths);
  });

  test("reports valid partitions with an ever smaller gap, and stops at the bound", () => {
    const plain = randomGraph(seededRandom(7), 300, 0.03);
    const gaps = [];
    const onProgress = ({ paths, lowerBound, partition }) => {
      assertPartition(plain, partition(), 6);
      expect(partition()).toHaveLength(paths);
      gaps.push(paths - lowerBound);
    };
    const result = solve(plain, { k: 6, timeLimit: Infinity, onProgress });
    expect(result.optimal).toBe(true);
    expect(gaps.length).toBeGreaterThan(1);
    expect(gaps).toEqual([...new Set(gaps)].sort((a, b) => b - a));
    expect(gaps.at(-1)).toBe(0);
  });

  test("that would never end can be aborted, and is certified", async () => {
    const open = sparseRandom({ vertices: 2_000, degree: 2.5 });
    const signal = AbortSignal.timeout(100);
    const result = await solveAsync(open, { k: 8, timeLimit: Infinity, signal });
    expect(result.optimal).toBe(false);
    expectConfirmed(open, result);
  });
});

describe.skipIf(lacksShared("graphs"))("public graphs", () => {
  const rowsOf = (name) =>
    readFileSync(sharedPath("graphs", name), "utf8")
      .split("\n")
      .filter((line) => /^\s*\d/.test(line))
      .map((line) => line.trim().split(/\s+/).map(Number));

  test.each([4, 5, 8])("the mesh 4elt ends close to the bound for k = %d", (k) => {
    const lists = rowsOf("4elt.graph").slice(1);
    const endpoints = lists.flatMap((list, v) => list.flatMap((u) => [v, u - 1]));
    expectWithinTwoPercent({ vertexCount: lists.length, endpoints }, k);
  });

  test("forced edges do not hide the one path of FHCP graph 300", () => {
    const text = readFileSync(sharedPath("hamiltonian", "fhcp-0300.col"), "utf8");
    const graph = { edges: [...text.matchAll(/^e (\d+) (\d+)/gm)].map((match) => match.slice(1)) };
    const result = solve(graph, { k: Infinity, timeLimit: Infinity });
    expect(result.paths.map((path) => path.length)).toEqual([1815]);
    expect(verify(graph, result).checks.optimal.status).toBe("confirmed");
  });

  test("alb1000 is one path", () => {
    const graph = { edges: rowsOf("alb1000.hcp") };
    const result = solve(graph, { k: Infinity });
    expect(result.paths.map((path) => path.length)).toEqual([1000]);
    expect(verify(graph, result).checks.optimal.status).toBe("confirmed");
  });
});
