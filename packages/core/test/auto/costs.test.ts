import {
  bruteForceCheapest,
  graphOf,
  pick,
  randomDigraph,
  randomGraph,
  randomInt,
  range,
  seededRandom,
} from "@tripath/testkit";
import { verify } from "@tripath/verifier";
import { afterEach, describe, expect, test } from "vitest";
import { randomDag, unitDisk } from "../../src/generate/index.js";
import { solve, solveAsync } from "../../src/index.js";
import { LOW_THRESHOLDS, thresholds } from "../../src/util/thresholds.js";

const usual = { ...thresholds };
afterEach(() => void Object.assign(thresholds, usual));

const COSTS = {
  ties: (random) => randomInt(random, 0, 2),
  positive: (random) => randomInt(random, 1, 100),
  negative: (random) => randomInt(random, -100, -1),
  mixed: (random) => randomInt(random, -50, 50),
  spread: (random) => pick(random, [1, 1, -1]) * Math.floor(10 ** (8 * random())),
};

function* instances(count, least, most) {
  const random = seededRandom(count);
  for (let i = 0; i < count; i++) {
    const n = randomInt(random, least, most);
    const directed = i % 2 === 1;
    const graph = (directed ? randomDigraph : randomGraph)(random, n, (1 + 3 * random()) / n);
    const draw = pick(random, Object.values(COSTS));
    const costs = graph.edges.map(() => draw(random));
    yield { graph, options: { k: pick(random, [1, 2, 3, 3, 4, 5, Infinity]), directed, costs } };
  }
}

function solveConfirmed(graph, options) {
  const result = solve(graph, { threads: 1, ...options });
  expectConfirmed(graph, result, options.costs);
  return result;
}

function expectConfirmed(graph, result, costs) {
  const report = verify(graph, JSON.parse(JSON.stringify(result)), { costs });
  const findings = [...report.claims, ...report.certificates];
  expect(report.accepted).toBe(true);
  expect(findings.filter(({ status }) => status !== "confirmed")).toEqual([]);
  expect(findings.map(({ name }) => name)).toContain("cost");
}

function sensorField(vertices) {
  const graph = unitDisk({ vertices, degree: 8 });
  const { endpoints, positions } = graph;
  const costs = range(endpoints.length / 2).map((i) => {
    const [u, v] = [2 * endpoints[2 * i], 2 * endpoints[2 * i + 1]];
    return Math.hypot(positions[u] - positions[v], positions[u + 1] - positions[v + 1]);
  });
  return { graph, costs };
}

describe("against brute force", () => {
  test("small graphs get the fewest paths, nearly always the least cost, and a true bound", () => {
    let misses = 0;
    for (const { graph, options } of instances(2000, 0, 7)) {
      const best = bruteForceCheapest(graph, options.k, options);
      const result = solveConfirmed(graph, options);
      expect(result.paths).toHaveLength(best.paths);
      expect(result.costBound).toBeLessThanOrEqual(best.cost);
      if (result.cost > best.cost) misses++;
    }
    expect(misses).toBeLessThanOrEqual(2);
  });

  test("the code for large graphs reports true progress, and adds no path", () => {
    Object.assign(thresholds, LOW_THRESHOLDS);
    for (const { graph, options } of instances(20, 12, 14)) {
      const best = bruteForceCheapest(graph, options.k, options);
      const seen = [];
      const onProgress = ({ cost, costBound, partition }) => {
        if (cost === undefined) return;
        const { directed, k, costs } = options;
        expect(verify(graph, partition(), { directed, k, costs }).cost).toBe(cost);
        expect(cost).toBeLessThanOrEqual(seen.at(-1)?.cost ?? cost);
        seen.push({ cost, costBound });
      };
      const { paths, cost, costBound } = solveConfirmed(graph, { ...options, onProgress });
      expect(seen.at(-1)).toEqual({ cost, costBound });
      const plain = solve(graph, { ...options, costs: undefined, threads: 1 });
      expect(paths).toHaveLength(plain.paths.length);
      if (paths.length === best.paths) expect(costBound).toBeLessThanOrEqual(best.cost);
    }
  });

  test("a path cover without directed cycles is exact", () => {
    for (const { graph: any, options } of instances(500, 1, 11)) {
      const graph = { ...any, edges: any.edges.map((edge) => edge.toSorted((u, v) => u - v)) };
      const acyclic = { ...options, directed: true, k: Infinity };
      const best = bruteForceCheapest(graph, Infinity, acyclic);
      const { paths, cost, costBound } = solveConfirmed(graph, acyclic);
      expect([paths.length, cost, costBound]).toEqual([best.paths, best.cost, best.cost]);
    }
  });
});

test("a large path cover without directed cycles is proven the cheapest", () => {
  const graph = randomDag({ vertices: 3000, degree: 10 });
  const random = seededRandom(1);
  const costs = range(graph.endpoints.length / 2).map(() => randomInt(random, -999, 9999) / 100);
  const result = solveConfirmed(graph, { k: Infinity, directed: true, costs });
  expect(result).toMatchObject({ optimal: true, costBound: result.cost });
});

describe("a sensor field with distances", () => {
  const { graph, costs } = sensorField(60);

  test("has the same answer on any number of threads", async () => {
    Object.assign(thresholds, { workPerThread: 1, stripVertices: 20, stripSpans: 0 });
    const alone = solveConfirmed(graph, { costs });
    expect(await solveAsync(graph, { costs, threads: 2 })).toEqual(alone);
  });

  test("is certified when there is no time, and keeps a cheap start", () => {
    const hurried = solveConfirmed(graph, { costs, timeLimit: 0 });
    const initial = solve(graph, { costs });
    expect(initial.cost).toBeLessThan(hurried.cost);
    expect(solveConfirmed(graph, { costs, initial, timeLimit: 0 }).cost).toBe(initial.cost);
  });

  test("is certified when it is aborted while the cost falls", async () => {
    const controller = new AbortController();
    const seen = [];
    const onProgress = ({ cost }) => cost && seen.push(cost) === 2 && controller.abort();
    const result = await solveAsync(graph, { costs, onProgress, signal: controller.signal });
    expect(seen).toHaveLength(2);
    expectConfirmed(graph, result, costs);
  });

  test("only has its cost added up by the other algorithms, which can record a trace", () => {
    const result = solveConfirmed(graph, { costs, algorithm: "approx", trace: true });
    expect(result.paths).toEqual(solve(graph, { algorithm: "approx" }).paths);
    expect(result).not.toHaveProperty("costBound");
    expect(() => solve(graph, { costs, trace: true })).toThrow(
      "With costs, auto does not record a trace. These do: approx,",
    );
  });
});

test.each([[[0.1, 0.2]], [[1e-320, 5e-324]], [[-1e290, 1e-290]], [[1 / 3, -Math.PI]]])(
  "the costs %j are added and bounded as decimals",
  (costs) => {
    const graph = graphOf(3, [
      [0, 1],
      [1, 2],
    ]);
    expect(solveConfirmed(graph, { costs }).paths).toEqual([[0, 1, 2]]);
  },
);

test("a cost whose sums could overflow is refused", () => {
  const graph = graphOf(2, [[0, 1]]);
  expect(() => solve(graph, { costs: [1e308] })).toThrow("costs[0] is 1e+308, not within ±1e+290.");
});
