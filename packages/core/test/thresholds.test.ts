// Forces the code for large inputs on graphs that brute force and the oracle can judge.

import {
  assertPartition,
  bruteForceFewestSingletons,
  bruteForceOptimum,
  graphOf,
  randomGraph,
  randomInt,
  randomPartition,
  range,
  seededRandom,
} from "@tripath/testkit";
import { afterEach, describe, expect, test, vi } from "vitest";
import { solve } from "../src/index.js";
import { LOW_THRESHOLDS, thresholds } from "../src/util/thresholds.js";
import { countSingletons, expectFaithfulTrace, expectLocallyOptimal } from "./checks.js";
import { expectConfirmed } from "./confirm.js";
import { earGraph } from "./reduce/checks.js";
import { watchWorkers } from "./workers.js";

const usual = { ...thresholds };
afterEach(() => {
  Object.assign(thresholds, usual);
  delete performance.now;
  vi.restoreAllMocks();
});

/** A few hubs, many vertices that see only hubs, and a few edges anywhere. */
function skewedGraph(random, n) {
  const hubs = randomInt(random, n >> 2, n >> 1);
  const anywhere = () => randomInt(random, 0, n - 1);
  const spokes = range(n - hubs).flatMap((v) =>
    range(randomInt(random, 1, 3)).map(() => [hubs + v, randomInt(random, 0, hubs - 1)]),
  );
  return graphOf(n, [...spokes, ...range(n >> 3).map(() => [anywhere(), anywhere()])]);
}

/** Graphs that are too large to be one small part, and small enough for brute force. */
function* hardGraphs(count, k) {
  const random = seededRandom(count);
  for (let i = 0; i < count; i++) {
    const n = k === 3 ? randomInt(random, 18, 23) : randomInt(random, 14, 16);
    const shapes = [
      () => earGraph(random, n, { closing: 0.95, reach: n, longest: 3 }),
      () => randomGraph(random, n, 3 / n),
      () => skewedGraph(random, n),
    ];
    yield { graph: shapes[i % 3](), random };
  }
}

/** Solves, and checks every partition and bound on the way against the optimum. */
function checkRun(graph, optimum, options) {
  const onProgress = ({ paths, lowerBound, partition }) => {
    assertPartition(graph, partition(), options.k);
    expect(partition()).toHaveLength(paths);
    expect(lowerBound).toBeLessThanOrEqual(optimum);
  };
  const result = solve(graph, { threads: 1, ...options, onProgress });
  expectConfirmed(graph, result);
  if (options.k === 3) expectLocallyOptimal(graph, result);
  return result;
}

test("a pass that the singletons share makes only legal steps, and leaves the fewest", () => {
  thresholds.passesBeforeSharing = 0;
  const random = seededRandom(1);
  for (let i = 0; i < 1000; i++) {
    const n = randomInt(random, 6, i % 4 === 0 ? 14 : 50);
    const graph = i % 2 ? skewedGraph(random, n) : randomGraph(random, n, 3 / n);
    const initial = randomPartition(random, graph).flatMap((path) =>
      random() < 0.3 ? path.map((v) => [v]) : [path],
    );
    const result = solve(graph, { algorithm: "fewest-singletons", initial, trace: true });
    expectFaithfulTrace(graph, initial, result);
    expectConfirmed(graph, result);
    if (n <= 14) expect(countSingletons(result.paths)).toBe(bruteForceFewestSingletons(graph));
  }
});

describe.each([3, 4, Infinity])("k = %d", (k) => {
  const cases = [...hardGraphs(9, k)].map(({ graph, random }) => ({
    graph,
    initial: randomPartition(random, graph, k),
    optimum: bruteForceOptimum(graph, k),
  }));
  // A clock that only counts its readings makes a time limit repeatable.
  const stopAfter = (readings) => {
    let clock = 0;
    performance.now = () => clock++;
    return { timeLimit: readings / 1000 };
  };

  test.each([...Object.keys(LOW_THRESHOLDS), "all"])("is right with %s low", (name) => {
    Object.assign(thresholds, name === "all" ? LOW_THRESHOLDS : { [name]: LOW_THRESHOLDS[name] });
    for (const { graph, initial, optimum } of cases) {
      checkRun(graph, optimum, { k, initial });
    }
  });

  test("is right wherever the time runs out", () => {
    Object.assign(thresholds, LOW_THRESHOLDS);
    const gaps = new Set();
    for (const { graph, initial, optimum } of cases) {
      for (let readings = 0; readings < 400; readings += 1 + (readings >> 1)) {
        const result = checkRun(graph, optimum, { k, initial, ...stopAfter(readings) });
        gaps.add(result.paths.length - result.lowerBound);
      }
    }
    expect(gaps.size).toBeGreaterThan(1);
  });

  test("has the same answer on threads", () => {
    Object.assign(thresholds, LOW_THRESHOLDS, { taskWork: 200_000, workBetweenLooks: 2000 });
    const graph = earGraph(seededRandom(2), 60, { closing: 0.95, reach: 30 });
    const workers = watchWorkers();
    const result = solve(graph, { k, threads: 2 });
    expect(workers).toHaveLength(1);
    expectConfirmed(graph, result);
    expect(result).toEqual(solve(graph, { k, threads: 1 }));
  });
});
