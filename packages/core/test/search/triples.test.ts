import {
  assertPartition,
  bruteForceOptimum,
  randomGraph,
  randomInt,
  randomPartition,
  seededRandom,
} from "@tripath/testkit";
import { expect, test } from "vitest";
import { Graph } from "../../src/index.js";
import { readInitial } from "../../src/partition/initial.js";
import { Partition } from "../../src/partition/partition.js";
import { Budget } from "../../src/run/budget.js";
import { search } from "../../src/search/triples/search.js";
import { Strip } from "../../src/search/triples/strip.js";
import { Random } from "../../src/util/random.js";

function randomState(random, plain) {
  const vertexCount = plain.vertices.length;
  const graph = new Graph({ vertexCount, endpoints: plain.edges.flat() });
  return {
    graph,
    partition: Partition.of(readInitial(graph, randomPartition(random, plain), 3)),
    visits: new Float32Array(2 * vertexCount),
    weights: Float32Array.from(plain.vertices, random),
  };
}

const pathsOf = ({ partition }) => partition.toPathList().toArrays((v) => v);

test.each([false, true])("with kicks %s, a search saves the paths that it says", (kicks) => {
  const random = seededRandom(1);
  for (let trial = 0; trial < 400; trial++) {
    const n = randomInt(random, 1, 60);
    const plain = randomGraph(random, n, trial % 10 === 0 ? 0.5 : 3 / n);
    const state = randomState(random, plain);
    const before = pathsOf(state).length;
    const goal = { wanted: Infinity, kicks };
    const saved = search(state, goal, new Random(trial), new Budget(100 * trial));
    assertPartition(plain, pathsOf(state));
    expect(pathsOf(state)).toHaveLength(before - saved);
  }
});

test("a search reaches the optimum of small graphs, and stops there", () => {
  const random = seededRandom(2);
  for (let trial = 0; trial < 500; trial++) {
    const plain = randomGraph(random, 13, 0.22);
    const state = randomState(random, plain);
    const wanted = pathsOf(state).length - bruteForceOptimum(plain);
    const budget = new Budget(10_000_000);
    expect(search(state, { wanted, kicks: true }, new Random(trial), budget)).toBe(wanted);
    expect(budget.exhausted).toBe(false);
  }
});

test("a strip changes nothing outside its range", () => {
  const random = seededRandom(3);
  let savedInAll = 0;
  for (let trial = 0; trial < 200; trial++) {
    const plain = randomGraph(random, 60, 0.08);
    const state = randomState(random, plain);
    const [from, to] = [randomInt(random, 0, 20), randomInt(random, 40, 60)];
    const crossing = () => pathsOf(state).filter((path) => path.some((v) => v < from || v >= to));
    const [before, outside] = [pathsOf(state).length, crossing()];

    const strip = new Strip(state, from, to);
    const goal = { wanted: Infinity, kicks: true };
    const saved = search(strip, goal, new Random(trial), new Budget(5000));
    strip.putBack();
    assertPartition(plain, pathsOf(state));
    expect(pathsOf(state)).toHaveLength(before - saved);
    expect(crossing()).toEqual(outside);
    savedInAll += saved;
  }
  expect(savedInAll).toBeGreaterThan(200);
});
