import { readFileSync } from "node:fs";
import {
  applicableClasses,
  bruteForceFewestSingletons,
  bruteForceOptimum,
  edgesOf,
  graphOf,
  lacksShared,
  randomPartition,
  range,
  seededRandom,
  sharedPath,
  shuffled,
} from "@tripath/testkit";
import { describe, expect, test } from "vitest";
import { tight } from "../../src/generate/index.js";
import { solve } from "../../src/index.js";
import { countSingletons } from "../checks.js";
import { expectConfirmed, smallGraphs } from "../confirm.js";

describe("fewest-singletons", () => {
  const algorithm = "fewest-singletons";

  test.each([
    [3, "3/2"],
    [4, "2"],
    [7, "7/2"],
    [Infinity, null],
  ])("has the fewest for k = %d, from any start, and is within k/2", (k, guarantee) => {
    for (const { graph, random } of smallGraphs(300)) {
      const initial = random() < 0.8 ? randomPartition(random, graph, k) : undefined;
      const result = solve(graph, { algorithm, k, initial });
      expectConfirmed(graph, result);
      expect(result.guarantee).toBe(guarantee);
      expect(countSingletons(result.paths)).toBe(bruteForceFewestSingletons(graph));
      expect(result.paths.length).toBeLessThanOrEqual(initial?.length ?? Infinity);
      expect(result.paths.length).toBeLessThanOrEqual((k / 2) * bruteForceOptimum(graph, k));
    }
  });

  test("can end on k/2 times the optimum", () => {
    const graph = graphOf(8, edgesOf([range(8)]));
    const initial = range(4).map((i) => [2 * i, 2 * i + 1]);
    const result = solve(graph, { algorithm, k: 8, initial });
    expect([result.paths.length, result.lowerBound]).toEqual([4, 1]);
  });

  test("refuses to trace from a path of four", () => {
    const initial = [range(4)];
    const call = () =>
      solve({ edges: edgesOf(initial) }, { algorithm, k: 4, initial, trace: true });
    expect(call).toThrow("at most 3 vertices");
  });
});

describe("approx-13-9", () => {
  const algorithm = "approx-13-9";

  test("ends with the fewest singletons and no operation 1, within 13/9", () => {
    for (const { graph, random } of smallGraphs(500, 14)) {
      const initial = randomPartition(random, graph);
      const result = solve(graph, { algorithm, initial, trace: true });
      expect(expectConfirmed(graph, result).trace.status).toBe("confirmed");
      expect(result.guarantee).toBe("13/9");
      for (const { operation } of result.trace) {
        expect(["fewest-singletons", "3-0-By-0-2"]).toContain(operation);
      }
      expect(applicableClasses(graph, result.paths)).not.toContain("1");
      expect(countSingletons(result.paths)).toBe(bruteForceFewestSingletons(graph));
      expect(9 * result.paths.length).toBeLessThanOrEqual(13 * bruteForceOptimum(graph));
    }
  });

  function expectThirteenAgainstNine(graph, initial) {
    const result = solve(graph, { algorithm, initial });
    expectConfirmed(graph, result);
    expect(result.paths).toHaveLength(13);
    expect(solve(graph, { algorithm: "approx", initial }).paths.length).toBeLessThan(13);
    expect(solve(graph, { initial }).paths).toHaveLength(9);
  }

  test("is stuck at 13 paths against 9 on the generated worst case", () => {
    const graph = tight({ instance: "13/9" });
    expectThirteenAgainstNine(graph, graph.partition);
  });

  test.skipIf(lacksShared("proofs"))("and on the public one", () => {
    const file = readFileSync(sharedPath("proofs", "tight-13-9.json"), "utf8");
    const { vertices, Q, R } = JSON.parse(file);
    expectThirteenAgainstNine(graphOf(vertices, edgesOf([...Q, ...R])), Q);
  });
});

describe("approx-3-2", () => {
  const algorithm = "approx-3-2";

  test("is a maximum matching with vertices attached, within 3/2", () => {
    for (const { graph } of smallGraphs(800, 14)) {
      const result = solve(graph, { algorithm });
      const matched = graph.vertices.length - bruteForceOptimum(graph, 2);
      expectConfirmed(graph, result);
      expect(result.guarantee).toBe("3/2");
      expect(result.paths.length - countSingletons(result.paths)).toBe(matched);
      expect(2 * result.paths.length).toBeLessThanOrEqual(3 * bruteForceOptimum(graph));
    }
  });

  test("returns 3 paths on a 6-path, where 2 will do", () => {
    const graph = graphOf(6, edgesOf([shuffled(seededRandom(1), range(6))]));
    const result = solve(graph, { algorithm });
    expect([result.paths.length, result.lowerBound]).toEqual([3, 2]);
  });
});
