import {
  allGraphs,
  assertPartition,
  bruteForceOptimum,
  graphOf,
  randomGraph,
  randomInt,
  randomTree,
  range,
  seededRandom,
} from "@tripath/testkit";
import { describe, expect, it } from "vitest";
import { findComponents } from "../../src/graph/components.js";
import { sweepUp } from "../../src/partition/forest.js";
import { maxPartSize } from "../../src/reduce/small-graph.js";
import { adjacencyOf, earGraph, kernelOf, plainOf, provenBy } from "./checks.js";

/**
 * Lifting shows opt(G) <= opt(kernel) + offset. The verifier, which repeats the reductions by
 * itself, has to arrive at the same offset and kernel, which shows the converse.
 */
function expectSound(graph, k = 3) {
  const kernel = kernelOf(adjacencyOf(graph), k);
  const inner = sweepUp(kernel.graph, k);
  const lifted = kernel
    .lift(inner)
    .toPathList()
    .toArrays((v) => v);
  assertPartition(graph, lifted, k);
  expect(lifted.length).toBe(inner.countPaths() + kernel.offset);
  const floor = provenBy(plainOf(kernel.graph), { reductions: [] }, k);
  expect(provenBy(graph, { reductions: kernel.reductions }, k)).toBe(kernel.offset + floor);
  return kernel;
}

function expectExact(graph, k = 3) {
  const kernel = expectSound(graph, k);
  expect(kernel.offset + bruteForceOptimum(plainOf(kernel.graph), k)).toBe(
    bruteForceOptimum(graph, k),
  );
  return kernel;
}

/** A cycle of n vertices from 0, and more edges. */
const cycleWith = (n, size, edges) =>
  graphOf(size, [...range(n).map((v) => [v, (v + 1) % n]), ...edges]);

describe("against brute force", () => {
  it("solves every graph of up to five vertices", () => {
    for (let n = 0; n <= 5; n++) {
      for (const graph of allGraphs(n)) expect(expectExact(graph).graph.vertexCount).toBe(0);
    }
  });

  it("solves every random graph that is small enough to be one part", () => {
    const random = seededRandom(1);
    for (let i = 0; i < 1000; i++) {
      const n = randomInt(random, 6, maxPartSize(3));
      const graph = i % 2 ? earGraph(random, n) : randomGraph(random, n, (1 + 3 * random()) / n);
      expect(expectExact(graph).graph.vertexCount).toBe(0);
    }
  });

  it("keeps the optimum where a kernel is left", () => {
    const random = seededRandom(2);
    const kernels = range(120).map(() =>
      expectExact(earGraph(random, randomInt(random, 20, 24), { closing: 0.85, reach: 24 })),
    );
    const partly = kernels.filter(({ graph, offset }) => graph.vertexCount > 0 && offset > 0);
    expect(partly.length).toBeGreaterThan(10);
  });
});

describe.each([4, 5, 8, Infinity])("for k = %d", (k) => {
  it("keeps the optimum", () => {
    const random = seededRandom(5);
    const offsets = range(30).map(() => {
      const part = earGraph(random, randomInt(random, 4, 6));
      const edges = part.edges.map((edge) => edge.map((v) => v + 12));
      return expectExact(cycleWith(13, 12 + part.vertices.length, edges), k).offset;
    });
    expect(new Set(offsets).size).toBeGreaterThan(1);
  });

  it("solves every random graph that is small enough to be one part", () => {
    const random = seededRandom(7);
    for (let i = 0; i < 100; i++) {
      const graph = earGraph(random, randomInt(random, 5, maxPartSize(k)));
      expect(expectExact(graph, k).graph.vertexCount).toBe(0);
    }
  });

  it("agrees with the verifier on larger graphs", () => {
    const random = seededRandom(6);
    for (let i = 0; i < 40; i++) {
      const shape = { closing: random(), reach: randomInt(random, 0, 20) };
      expectSound(earGraph(random, randomInt(random, 30, 300), shape), k);
    }
  });
});

it("does not forget a tail that is too long to be joined with another", () => {
  const cycle = (vertices) => vertices.map((v, i) => [v, vertices.at(i - 1)]);
  const from = (first, count) => range(count).map((i) => first + i);
  const edges = [from(0, 18), [0, 18, 19], [18, ...from(20, 7)], [18, ...from(27, 7)]].flatMap(
    cycle,
  );
  for (let shift = 0; shift < 34; shift++) {
    const renamed = edges.map((edge) => edge.map((v) => (v + shift) % 34));
    expectSound(graphOf(34, renamed), Infinity);
  }
});

// prettier-ignore
describe.each([
  { name: "a triangle is a tail", size: 20, edges: [[0, 18], [0, 19], [18, 19]], left: 20, offset: 0 },
  { name: "a 4-cycle is nothing", size: 21, edges: [[0, 18], [18, 19], [19, 20], [20, 0]], left: 18, offset: 1 },
  { name: "a 4-path is a leaf", size: 22, edges: [[0, 18], [18, 19], [19, 20], [20, 21]], left: 19, offset: 1 },
  { name: "two tails are one", size: 22, edges: [[0, 18], [18, 19], [0, 20], [20, 21]], left: 20, offset: 1 },
  { name: "a leaf and a tail are a leaf", size: 21, edges: [[0, 18], [0, 19], [19, 20]], left: 19, offset: 1 },
  { name: "two leaves take the vertex", size: 20, edges: [[0, 18], [0, 19]], left: 0, offset: 7 },
])("hanging at a long cycle", ({ name, size, edges, left, offset }) => {
  it(name, () => {
    const kernel = expectExact(cycleWith(18, size, edges));
    expect([kernel.graph.vertexCount, kernel.offset]).toEqual([left, offset]);
  });
});

describe("on larger graphs", () => {
  it("removes a crown that is no hanging part", () => {
    const spokes = range(20).flatMap((i) => [0, 9].map((hub) => [hub, 18 + i]));
    const kernel = expectSound(cycleWith(18, 38, spokes));
    expect(kernel.reductions[0]).toEqual({ rule: "crown", vertices: [0, 9] });
    expect(kernel.offset).toBe(2 + 16 + 3 + 3);
  });

  it("agrees with the verifier, and leaves nothing that it could reduce", () => {
    const random = seededRandom(3);
    for (let i = 0; i < 150; i++) {
      const n = randomInt(random, 30, 400);
      const shape = { closing: random(), reach: randomInt(random, 2, 40) };
      const graph = i % 3 ? earGraph(random, n, shape) : randomGraph(random, n, 2.2 / n);
      const kernel = expectSound(graph);
      const { count, starts } = findComponents(kernel.graph);
      for (let c = 0; c < count; c++)
        expect(starts[c + 1] - starts[c]).toBeGreaterThan(maxPartSize(3));
      expect(kernelOf(kernel.graph).offset).toBe(0);
    }
  });

  const n = 60_001;
  const blades = range((n - 1) / 2).flatMap((i) => [
    [0, 2 * i + 1],
    [0, 2 * i + 2],
    [2 * i + 1, 2 * i + 2],
  ]);
  it.each([
    ["a deep path", range(n - 1).map((v) => [v, v + 1]), (n + 2) / 3],
    ["a star", range(n - 1).map((v) => [0, v + 1]), n - 2],
    ["triangles on a hub", blades, (n - 1) / 2],
  ])("dissolves %s", (_, edges, optimum) => {
    const kernel = expectSound({ vertices: range(n), edges });
    expect([kernel.graph.vertexCount, kernel.offset]).toEqual([0, optimum]);
  });

  it("dissolves a random tree", () => {
    const tree = randomTree(seededRandom(4), 20_000);
    expect(expectSound(tree).offset).toBe(provenBy(tree, { reductions: [] }));
  });
});
