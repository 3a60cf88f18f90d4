import {
  applicableClasses,
  assertPartition,
  bruteForceOptimum,
  neighbourSets,
  range,
} from "@tripath/testkit";
import { describe, expect, it } from "vitest";
import {
  grid,
  planted,
  plantedDirected,
  powerLaw,
  randomDag,
  sparseRandom,
  tight,
  tree,
  unitDisk,
} from "../../src/generate/index.js";
import { findComponents } from "../../src/graph/components.js";
import { Graph } from "../../src/graph/graph.js";

const plain = ({ vertexCount, endpoints }) => ({
  vertices: range(vertexCount),
  edges: range(endpoints.length / 2).map((i) => [endpoints[2 * i], endpoints[2 * i + 1]]),
});
const components = (graph) => findComponents(new Graph(graph)).count;
const meanDegree = ({ vertexCount, endpoints }) => endpoints.length / vertexCount;

describe.each(
  Object.entries({ sparseRandom, powerLaw, unitDisk, tree, planted, plantedDirected, randomDag }),
)("%s", (_, family) => {
  it("is a simple graph of the size asked for", () => {
    for (const vertices of [0, 1, 2, 3, 4, 7, 500]) {
      const graph = new Graph(family({ vertices }));
      expect(graph).toMatchObject({ vertexCount: vertices, dropped: { loops: 0, repeats: 0 } });
    }
  });

  it("depends on the seed, and on nothing else", () => {
    expect(family({ vertices: 50, seed: 5 })).toEqual(family({ vertices: 50, seed: 5 }));
    expect(family({ vertices: 50, seed: 5 })).not.toEqual(family({ vertices: 50, seed: 6 }));
  });
});

describe.each(
  Object.entries({ sparseRandom, powerLaw, unitDisk, planted, plantedDirected, randomDag }),
)("%s", (_, family) => {
  it.each([2.5, 9])("has the mean degree %s when asked", (degree) => {
    expect(meanDegree(family({ vertices: 20_000, degree })) / degree).toBeCloseTo(1, 1);
  });

  it("is complete when the degree asks for more", () => {
    expect(new Graph(family({ vertices: 9, degree: 1e300 })).edgeCount).toBe(36);
  });
});

it("joins the grid's vertices at distance 1, and knows its optimum", () => {
  for (const vertices of range(14)) {
    for (const columns of [undefined, 1, 3, 4, 20]) {
      const graph = grid({ vertices, columns });
      expect(pairsOf(graph)).toEqual(pairsWithin(graph, 1));
      expect(graph.optimum).toBe(bruteForceOptimum(plain(graph)));
    }
  }
});

it.each([0, 0.03, 0.11, 0.5, 2])("joins just the sensors within a range of %s", (range) => {
  const graph = unitDisk({ vertices: 150, range });
  expect(pairsOf(graph)).toEqual(pairsWithin(graph, range));
});

it("grows connected trees and power-law graphs, the latter with hubs", () => {
  expect(components(tree({ vertices: 999 }))).toBe(1);
  expect(tree({ vertices: 999 }).endpoints).toHaveLength(2 * 998);
  const graph = powerLaw({ vertices: 5000 });
  expect(components(graph)).toBe(1);
  expect(neighbourSets(plain(graph)).some((neighbours) => neighbours.size > 80)).toBe(true);
});

it.each([1, 2, 3, 4, 5, Infinity])("plants the optimum that it states for k = %s", (k) => {
  for (const vertices of range(13)) {
    for (const degree of [0, 2.5]) {
      const graph = planted({ vertices, k, degree, seed: vertices });
      expect(graph.optimum).toBe(bruteForceOptimum(plain(graph), k));
    }
  }
});

it("hides the plant from a reader who takes the edges, or the vertices, in order", () => {
  const { edges } = plain(planted({ vertices: 3000, degree: 0 }));
  const touchesLast = edges.filter((edge, i) => edges[i - 1]?.some((v) => edge.includes(v)));
  expect(touchesLast.length).toBeLessThan(10);
  expect(edges.filter(([u, v]) => Math.abs(u - v) === 1).length).toBeLessThan(10);
});

describe.each([
  ["4/3-9", 4, 3],
  ["4/3-18", 8, 6],
  ["4/3-27", 12, 9],
  ["13/9", 13, 9],
])("the tight instance %s", (instance, stuck, optimum) => {
  it.each([1, 3])("is stuck at its ratio, in %s copies", (copies) => {
    const generated = tight({ instance, copies });
    const { partition, reference } = generated;
    const graph = plain(generated);
    assertPartition(graph, partition);
    assertPartition(graph, reference);
    expect(new Graph(generated).dropped).toEqual({ loops: 0, repeats: 0 });
    expect(components(generated)).toBe(copies);
    expect(partition).toHaveLength(copies * stuck);
    expect(reference).toHaveLength(copies * optimum);
    expect(generated.optimum).toBe(graph.vertices.length / 3);
    expect(partition.filter((path) => path.length === 1)).toEqual([]);
    const classes = [...applicableClasses(graph, partition)];
    if (instance === "13/9") expect(classes).not.toContain("1");
    else expect(classes).toEqual([]);
  });
});

it.each([
  [() => grid({}), "vertices must be an integer from 0"],
  [() => grid({ vertices: 4, columns: 0 }), "columns must be"],
  [() => tree({ vertices: 2.5 }), "not 2.5"],
  [() => tree({ vertices: 1e12 }), "vertices must be"],
  [() => tree({ vertices: 5, degree: 3 }), "There is no option degree"],
  [() => tree(5), "must be an object"],
  [() => sparseRandom({ vertices: 5, seed: "1" }), 'seed must be an integer, not "1"'],
  [() => sparseRandom({ vertices: 1e6, degree: 1e5 }), "the limit is"],
  [() => powerLaw({ vertices: 5, degree: 1 }), "degree must be a number, 2 or more"],
  [() => unitDisk({ vertices: 5, range: NaN }), "range must be"],
  [() => unitDisk({ vertices: 5, range: 1, degree: 1 }), "either range or degree"],
  [() => planted({ vertices: 5, k: 0 }), "k must be"],
  [() => tight({ instance: "constructor" }), "instance must be one of"],
])("refuses bad parameters: %s", (call, message) => {
  expect(call).toThrow(message);
  expect(call).toThrow(expect.objectContaining({ name: "SolveError", code: "INVALID_OPTION" }));
});

function pairsOf(graph) {
  return plain(graph).edges.map(String).sort();
}

function pairsWithin({ vertexCount, positions: at }, distance) {
  const near = (u, v) => Math.hypot(at[2 * u] - at[2 * v], at[2 * u + 1] - at[2 * v + 1]);
  return range(vertexCount)
    .flatMap((v) => range(v).flatMap((u) => (near(u, v) <= distance ? [`${u},${v}`] : [])))
    .sort();
}
