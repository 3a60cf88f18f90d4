import { readFileSync } from "node:fs";
import {
  allGraphs,
  CLASSES,
  edgesOf,
  graphOf,
  lacksShared,
  randomGraph,
  randomInt,
  randomPartition,
  range,
  richInTwoPaths,
  seededRandom,
  sharedPath,
} from "@tripath/testkit";
import { describe, expect, test } from "vitest";
import { solve } from "../../src/index.js";
import {
  countSingletons,
  expectFaithfulTrace,
  expectLocallyOptimal,
  expectWithinFourThirds,
} from "../checks.js";

const approx = (graph, initial?) => solve(graph, { algorithm: "approx", initial, trace: true });

/** Runs from `initial`, checks the result and every step, and counts the steps by class. */
function checkRun(graph, initial, seen = {}) {
  const result = approx(graph, initial);
  expectLocallyOptimal(graph, result);
  expectFaithfulTrace(graph, initial, result);
  for (const step of result.trace) seen[step.class] = (seen[step.class] ?? 0) + 1;
  return result;
}

test("is within 4/3 on every graph of up to 6 vertices", () => {
  const random = seededRandom(1);
  for (const n of range(7)) {
    for (const graph of allGraphs(n)) {
      const result = approx(graph, random() < 0.25 ? undefined : randomPartition(random, graph));
      expectLocallyOptimal(graph, result);
      expectWithinFourThirds(graph, result);
    }
  }
});

test("applies every class by priority, from partitions rich in 2-paths", () => {
  const random = seededRandom(2);
  const seen = {};
  for (let i = 0; i < 4000; i++) {
    const { graph, paths } = richInTwoPaths(random, { singletons: Number(i % 5 === 0) });
    const result = checkRun(graph, paths, seen);
    if (graph.vertices.length <= 20) expectWithinFourThirds(graph, result);
  }
  for (const name of CLASSES) expect(seen[name], name).toBeGreaterThan(20);
});

test("finds the operations that earlier ones make possible", () => {
  const random = seededRandom(3);
  let chains = 0;
  for (let i = 0; i < 600; i++) {
    // Every 2-path is half of a supply, and no supply can help another.
    const supplies = range(randomInt(random, 6, 14)).map((j) => range(4).map((at) => 4 * j + at));
    const first = 4 * supplies.length;
    const triples = range(randomInt(random, 3, 9)).map((j) =>
      [0, 1, 2].map((at) => first + 3 * j + at),
    );
    const onTriple = () => first + randomInt(random, 0, 3 * triples.length - 1);
    const edges = [
      ...edgesOf([...supplies, ...triples]),
      ...supplies.map(([s]) => [s, onTriple()]),
      ...range(randomInt(random, 0, triples.length)).map(() => [onTriple(), onTriple()]),
    ];
    const pairs = supplies.flatMap((supply) => [supply.slice(0, 2), supply.slice(2)]);
    const { trace } = checkRun(graphOf(first + 3 * triples.length, edges), [...pairs, ...triples]);
    const created = new Set(
      trace.flatMap((step) => step.added.filter((p) => p.length === 2).flat()),
    );
    const spendsOne = (step) => step.removed.some((p) => p.length === 2 && created.has(p[0]));
    if (trace.some(spendsOne)) chains++;
  }
  expect(chains).toBeGreaterThan(40);
});

test("copes with vertices that have more helpers than it keeps", () => {
  const random = seededRandom(4);
  const seen = {};
  for (let i = 0; i < 300; i++) {
    // The 2-paths s-s' see the 3-paths at s, and a few 2-paths h-h' at s'.
    const [near, far] = [randomInt(random, 2, 12), randomInt(random, 1, 4)];
    const pairs = range(near + far).map((j) => [2 * j, 2 * j + 1]);
    const first = 2 * pairs.length;
    const triples = range(2).map((j) => [0, 1, 2].map((at) => first + 3 * j + at));
    const hubs = triples.map((triple) => triple[randomInt(random, 0, 2)]);
    const edges = [
      ...pairs.slice(0, near).flatMap(([s]) => hubs.map((hub) => [s, hub])),
      ...range(near).flatMap((j) => range(far).map((h) => [2 * j + 1, 2 * (near + h)])),
    ].filter(() => random() < 0.6);
    const link = triples.map((triple) => triple[randomInt(random, 0, 2)]);
    const paths = [...pairs, ...triples];
    checkRun(graphOf(first + 6, [...edgesOf(paths), ...edges, link]), paths, seen);
  }
  expect(seen["3"]).toBeGreaterThan(50);
});

describe("Step 1", () => {
  test("ends its chains in all three ways", () => {
    const random = seededRandom(5);
    const seen = {};
    for (let i = 0; i < 1000; i++) {
      const graph = randomGraph(random, randomInt(random, 5, 14), 0.1 + random() / 5);
      expectWithinFourThirds(graph, checkRun(graph, randomPartition(random, graph), seen));
    }
    for (const name of ["singleton", "2-path", "endpoint"]) expect(seen[name]).toBeGreaterThan(50);
  });

  test("is right where many singletons compete for few midpoints", () => {
    const random = seededRandom(6);
    for (let i = 0; i < 300; i++) {
      const hubs = randomInt(random, 5, 30);
      const n = 3 * hubs + randomInt(random, -2, 4);
      const spokes = range(n - hubs).flatMap((v) =>
        range(randomInt(random, 1, 3)).map(() => [hubs + v, randomInt(random, 0, hubs - 1)]),
      );
      const graph = graphOf(n, spokes);
      checkRun(graph, randomPartition(random, graph));
    }
  });

  test("ends where a 3-path is made while the singletons share a pass", () => {
    const text = readFileSync(new URL("../fixtures/step-1-never-ends.gr", import.meta.url), "utf8");
    const edges = [...text.matchAll(/^(\d+) (\d+)$/gm)].map(([, u, v]) => [u - 1, v - 1]);
    const graph = graphOf(65, edges);
    expectLocallyOptimal(graph, approx(graph));
    expect(solve(graph).paths).toHaveLength(24);
  });

  test("follows a chain of 100,000 swaps", () => {
    const triples = range(100_000).map((j) => [3 * j + 1, 3 * j + 2, 3 * j + 3]);
    const end = 3 * triples.length + 1;
    const edges = [...edgesOf(triples), ...triples.map(([, w]) => [w - 2, w]), [end - 1, end]];
    const initial = [[0], ...triples, [end, end + 1]];
    const { paths } = solve(
      { edges: [...edges, [end, end + 1]] },
      { algorithm: "approx", initial },
    );
    expect([paths.length, countSingletons(paths)]).toEqual([100_001, 0]);
  });
});

describe.skipIf(lacksShared("proofs"))("the published instances", () => {
  function runOn(name) {
    const { vertices, Q, R } = JSON.parse(readFileSync(sharedPath("proofs", name), "utf8"));
    return { ...checkRun(graphOf(vertices, edgesOf([...Q, ...R])), Q), reference: R };
  }

  test.each([9, 18, 27])("the ratio is tight on %i vertices", (n) => {
    const { paths, reference } = runOn(`tight-${n}.json`);
    expect([paths.length, reference.length]).toEqual([(4 * n) / 9, n / 3]);
  });

  test.each(["1", "2.2a", "2.2b", "3"])("operation %s applies where it alone can", (name) => {
    expect(runOn(`only-operation-${name}.json`).trace[0].class).toBe(name);
  });
});
