import {
  allGraphs,
  bruteForceOptimum,
  pick,
  randomInt,
  randomPartition,
  randomTree,
  seededRandom,
} from "@tripath/testkit";
import { describe, expect, it } from "vitest";
import { verify } from "../src/index.js";
import { boundAlone, kernelBound } from "./literal-bounds.js";
import { climbedWeights, mutations, randomReductions } from "./random-certificates.js";
import { ALL_SEEDS, alone, crowdedHubs, forSeeds, smallGraph } from "./support.js";

const ANY_K = [1, 2, 3, 3, 4, 5, Infinity];

/** Checks a kernel certificate against the definition and the optimum, and returns what it proves. */
function proven(graph, kernel, best, k = 3) {
  const report = verify(graph, { k, paths: alone(graph), certificates: { kernel } });
  const expected = kernelBound(graph, kernel, k);
  expect(report.lowerBound).toBeLessThanOrEqual(best);
  expect([report.certificates[0].proves, report.accepted]).toEqual([expected, expected !== null]);
  return expected;
}

describe("the bound that needs no certificate", () => {
  it("is as defined, whatever the partition, and never above the optimum", () => {
    forSeeds(500, (random) => {
      const graph = smallGraph(random, 13);
      const k = pick(random, ANY_K);
      const expected = boundAlone(graph, k);
      for (const paths of [randomPartition(random, graph, k), []]) {
        const report = verify(graph, paths, { k });
        expect(report.bounds[0]).toEqual({ source: "components", value: expected });
        expect(report.lowerBound).toBeLessThanOrEqual(bruteForceOptimum(graph, k));
      }
    });
  });

  it("is the optimum of a tree", () => {
    forSeeds(300, (random) => {
      const tree = randomTree(random, randomInt(random, 1, 16));
      const k = pick(random, ANY_K);
      expect(verify(tree, alone(tree), { k }).lowerBound).toBe(bruteForceOptimum(tree, k));
    });
  });

  it.runIf(ALL_SEEDS)("gives no wrong verdict on any graph of five vertices", () => {
    const random = seededRandom(1);
    for (const graph of allGraphs(5)) {
      for (const k of [2, 3, 4]) {
        const paths = randomPartition(random, graph, k);
        const wrong = paths.length === bruteForceOptimum(graph, k) ? "refuted" : "confirmed";
        expect(verify(graph, paths, { k }).checks.optimal.status).not.toBe(wrong);
      }
    }
  });
});

describe("no kernel certificate proves more than the optimum", () => {
  it("with reductions, which lose nothing unless they are crowns", () => {
    const seen = new Map();
    forSeeds(800, (random) => {
      const graph = smallGraph(random, 12);
      const { reductions, rows, kernel } = randomReductions(random, graph);
      const best = bruteForceOptimum(graph);
      proven(graph, { reductions }, best);
      for (const row of rows) seen.set(row, (seen.get(row) ?? 0) + 1);
      if (rows.includes("crown")) return;
      const finished = [...reductions, { rule: "component", vertices: kernel.vertices }];
      expect(proven(graph, { reductions: finished }, best)).toBe(best);
    });
    if (!ALL_SEEDS) return;
    for (const row of ["crown", "component", "both", "leaf", "tail", "nothing"]) {
      expect(seen.get(row), row).toBeGreaterThan(25);
    }
  });

  it("with reductions for any k", () => {
    const rows = [];
    forSeeds(600, (random) => {
      const graph = smallGraph(random, 10);
      const k = pick(random, [1, 2, 4, 4, 5, 6, 10]);
      const { reductions, rows: taken } = randomReductions(random, graph, 3, k);
      proven(graph, { reductions }, bruteForceOptimum(graph, k), k);
      rows.push(...taken);
    });
    for (const row of ALL_SEEDS ? ["component", "both", "tail", "nothing"] : []) {
      expect(rows.filter((taken) => taken === row).length, row).toBeGreaterThan(15);
    }
  });

  it("with crowns, for any k", () => {
    forSeeds(300, (random) => {
      const graph = smallGraph(random);
      const k = pick(random, ANY_K);
      const vertices = graph.vertices.filter(() => random() < 0.2);
      proven(graph, { reductions: [{ rule: "crown", vertices }] }, bruteForceOptimum(graph, k), k);
    });
  });

  it("with weights and cuts that are tuned to prove as much as they can", () => {
    let raised = 0;
    forSeeds(300, (random) => {
      const graph = pick(random, [smallGraph, crowdedHubs, crowdedHubs])(random);
      const { reductions, kernel } = randomReductions(random, graph, pick(random, [0, 0, 1]));
      const weights = climbedWeights(random, kernel, 40);
      const bound = proven(graph, { reductions, weights }, bruteForceOptimum(graph));
      if (bound > kernelBound(graph, { reductions }, 3)) raised++;
    });
    if (!ALL_SEEDS) return;
    expect(raised).toBeGreaterThan(20);
  });

  it("after any single mutation, which is refuted just when it breaks a rule", () => {
    const outcomes = { refuted: 0, legal: 0 };
    forSeeds(24, (random) => {
      const graph = pick(random, [smallGraph, crowdedHubs])(random);
      const best = bruteForceOptimum(graph);
      const { reductions, kernel } = randomReductions(random, graph, 2);
      const certificate = { reductions, weights: climbedWeights(random, kernel, 20) };
      for (const mutant of mutations(certificate, graph.vertices.length)) {
        outcomes[proven(graph, mutant, best) === null ? "refuted" : "legal"]++;
      }
    });
    if (!ALL_SEEDS) return;
    expect(Math.min(outcomes.refuted, outcomes.legal)).toBeGreaterThan(1000);
  });
});
