import {
  allGraphs,
  bruteForceOptimum,
  graphOf,
  randomGraph,
  randomInt,
  range,
  seededRandom,
} from "@tripath/testkit";
import { describe, expect, it } from "vitest";
import { Bound } from "../../src/bound/bound.js";
import { componentFloors } from "../../src/bound/floors.js";
import { raiseTriplesBound } from "../../src/bound/triples/cutting-planes.js";
import { mergeCertificates } from "../../src/bound/triples/certificate.js";
import { powerLaw, unitDisk } from "../../src/generate/index.js";
import { buildAdjacency } from "../../src/graph/adjacency.js";
import { findComponents, Subgraphs } from "../../src/graph/components.js";
import { Budget } from "../../src/run/budget.js";
import { complete } from "../../src/run/run.js";
import { adjacencyOf, earGraph, kernelOf, plainOf, provenBy } from "../reduce/checks.js";

function boundOf(graph) {
  const [floor] = componentFloors(graph, findComponents(graph), 3);
  return new Bound(floor, (best) => raiseTriplesBound(graph, best, graph.vertexCount));
}

function searched(graph, work, upperBound = Infinity) {
  const search = boundOf(adjacencyOf(graph));
  complete(search.improve(new Budget(work), upperBound));
  return search;
}

function expectCertified(graph, search) {
  const certificate = structuredClone(search.best.certificate);
  const weights = certificate && mergeCertificates([{ certificate, vertices: graph.vertices }]);
  expect(provenBy(graph, { reductions: [], weights })).toBe(search.best.bound);
}

const isConnected = (graph) => findComponents(adjacencyOf(graph)).count === 1;

/** A ring of copies of a bead, whose vertex `size` is vertex 0 of the next. */
function necklace(count, size, edgesOfBead) {
  const n = count * size;
  const edges = range(count).flatMap((i) =>
    edgesOfBead.map((edge) => edge.map((v) => (i * size + v) % n)),
  );
  return graphOf(n, edges);
}

describe("against brute force", () => {
  it("proves the optimum of every connected graph of up to five vertices, and no more", () => {
    for (let n = 1; n <= 5; n++) {
      for (const graph of [...allGraphs(n)].filter(isConnected)) {
        const search = searched(graph, 60_000);
        expect(search.best.bound).toBe(bruteForceOptimum(graph));
        expectCertified(graph, search);
      }
    }
  });

  it("never passes the optimum, and all but always meets it", () => {
    const random = seededRandom(1);
    let missed = 0;
    for (let i = 0; i < 400; i++) {
      const n = randomInt(random, 8, 21);
      const shape = { longest: randomInt(random, 1, 4), closing: random() };
      const graph = i % 4 ? earGraph(random, n, shape) : randomGraph(random, n, 3 / n);
      if (!isConnected(graph)) continue;
      const optimum = bruteForceOptimum(graph);
      const search = searched(graph, 400_000);
      expect(search.best.bound).toBeLessThanOrEqual(optimum);
      expectCertified(graph, search);
      if (search.best.bound < optimum) missed++;
    }
    expect(missed).toBeLessThanOrEqual(2);
  });
});

describe("against the reductions, which solve these graphs exactly", () => {
  it("comes within a path of the optimum on trees of small blocks", () => {
    const random = seededRandom(2);
    const divisors = new Set();
    let tried = 0;
    for (let i = 0; i < 20; i++) {
      const graph = earGraph(random, 300, { longest: 2, closing: 0.95, reach: 0 });
      const kernel = kernelOf(adjacencyOf(graph));
      if (kernel.graph.vertexCount > 0) continue;
      const search = searched(graph, 8_000_000);
      expect([0, 1]).toContain(kernel.offset - search.best.bound);
      expectCertified(graph, search);
      for (const cut of search.best.certificate?.cuts ?? []) divisors.add(cut.divisor);
      tried++;
    }
    expect(tried).toBeGreaterThan(12);
    expect(divisors).toEqual(new Set([2, 3]));
  });
});

describe("a search", () => {
  const graph = earGraph(seededRandom(3), 1500, { longest: 2, closing: 0.95, reach: 0 });

  it("has a proof of its bound at every pause, and the bound never falls", () => {
    const search = boundOf(adjacencyOf(graph));
    const bounds = [search.best.bound];
    expectCertified(graph, search);
    for (let i = 0; i < 60; i++) {
      complete(search.improve(new Budget(300_000), Infinity));
      expectCertified(graph, search);
      bounds.push(search.best.bound);
    }
    expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
    expect(new Set(bounds).size).toBeGreaterThan(2);
  });

  it("takes the same steps however its budget is sliced", () => {
    const sliced = boundOf(adjacencyOf(graph));
    let spent = 0;
    while (spent < 10_000_000) {
      const budget = new Budget(7_777);
      complete(sliced.improve(budget, Infinity));
      spent += budget.spent;
    }
    const whole = searched(graph, spent);
    expect(sliced.best.certificate).toEqual(whole.best.certificate);
    expect(sliced.best.weights).toEqual(whole.best.weights);
  });

  it("does no work once it meets the upper bound, or when the limits are over", () => {
    const search = boundOf(adjacencyOf(graph));
    const met = new Budget(Infinity);
    complete(search.improve(met, search.best.bound));
    const aborted = new Budget(Infinity, { deadline: Infinity, aborted: Int32Array.of(1) });
    complete(search.improve(aborted, Infinity));
    expect([met.spent, aborted.spent, search.stalled]).toEqual([0, 0, false]);
  });

  it("stalls where the floor is the optimum", () => {
    const dense = searched(randomGraph(seededRandom(5), 99, 0.5), 5_000_000);
    expect([dense.best.bound, dense.stalled]).toEqual([33, true]);
  });

  it("gives low weights to the hubs that paths compete for", () => {
    const spokes = range(9).flatMap((i) => [0, 1].map((hub) => [hub, 2 + i]));
    const search = searched(graphOf(11, spokes), 200_000);
    expect(search.best.bound).toBe(7);
    expect([...search.best.weights].map(Math.round)).toEqual([-1, -1, ...range(9).fill(1)]);
  });

  it("cuts in many windows on a large graph", () => {
    // Two triangles hang at each vertex of a ring, and it can complete only one of them.
    // prettier-ignore
    const bead = [[0, 1], [0, 2], [1, 2], [0, 3], [0, 4], [3, 4], [0, 5]];
    const ring = necklace(4000, 5, bead);
    const search = searched(ring, 400_000_000, 8000);
    expect(search.best.bound).toBe(8000);
    expectCertified(ring, search);
  });

  it("keeps its cuts cheap to check next to a hub", () => {
    const blades = range(3000).flatMap((i) =>
      [0, 1].flatMap((hub) => [
        [hub, 2 * i + 2],
        [hub, 2 * i + 3],
        [2 * i + 2, 2 * i + 3],
      ]),
    );
    const windmill = graphOf(6002, blades);
    const search = searched(windmill, 100_000_000);
    expect(search.best.bound).toBe(3000);
    expectCertified(windmill, search);
  });
});

describe("merged certificates", () => {
  it.each([
    ["power-law", powerLaw({ vertices: 3000, degree: 3 })],
    ["unit-disk", unitDisk({ vertices: 6000, degree: 4 })],
  ])("prove the offset and the components' bounds on a %s graph", (_, generated) => {
    const adjacency = buildAdjacency(generated.vertexCount, generated.endpoints);
    const kernel = kernelOf(adjacency);
    const { count, order, starts } = findComponents(kernel.graph);
    const subgraphs = new Subgraphs(kernel.graph);
    let floors = kernel.offset;
    let bound = kernel.offset;
    const parts = range(count).map((c) => {
      const members = order.subarray(starts[c], starts[c + 1]);
      const search = boundOf(subgraphs.on(members));
      floors += search.best.bound;
      complete(search.improve(new Budget(20_000 * members.length), Infinity));
      bound += search.best.bound;
      return {
        certificate: search.best.certificate,
        vertices: members.map((v) => kernel.vertices[v]),
      };
    });
    const weights = mergeCertificates(parts.filter(({ certificate }) => certificate));
    expect(bound).toBeGreaterThan(floors);
    expect(provenBy(plainOf(adjacency), { reductions: kernel.reductions, weights })).toBe(bound);
  });

  it("are in lowest terms, and absent if they say nothing", () => {
    const empty = { vertices: new Int32Array(), values: new Int32Array(), cuts: [] };
    const certificate = {
      vertices: Int32Array.of(1),
      values: Int32Array.of(-83_160),
      cuts: [{ divisor: 2, weight: 166_320, vertices: [0, 1, 2] }],
    };
    expect(mergeCertificates([{ certificate: empty, vertices: [7] }])).toBeUndefined();
    expect(mergeCertificates([{ certificate, vertices: [7, 8, 9] }])).toEqual({
      denominator: 6,
      default: 2,
      vertices: [8],
      values: [-3],
      cuts: [{ divisor: 2, weight: 6, vertices: [7, 8, 9] }],
    });
  });
});
