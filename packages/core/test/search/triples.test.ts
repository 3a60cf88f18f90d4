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
import { Links } from "../../src/partition/links.js";
import { Budget } from "../../src/run/budget.js";
import { complete } from "../../src/run/run.js";
import { searchTriples } from "../../src/search/triples/search.js";
import { Strip } from "../../src/search/strip.js";
import { Random } from "../../src/util/random.js";

function randomComponent(random, plain) {
  const vertexCount = plain.vertices.length;
  const graph = new Graph({ vertexCount, endpoints: plain.edges.flat() });
  return {
    graph,
    links: Links.of(readInitial(graph, randomPartition(random, plain), 3)),
    memory: new Float32Array(2 * vertexCount),
    weights: Float32Array.from(plain.vertices, random),
  };
}

const pathsOf = ({ links }) => links.toPathList().toArrays((v) => v);
const search = (component, ...task) => complete(searchTriples(component)(...task));

test.each([false, true])("with kicks %s, a search saves the paths that it says", (kicks) => {
  const random = seededRandom(1);
  for (let trial = 0; trial < 400; trial++) {
    const n = randomInt(random, 1, 60);
    const plain = randomGraph(random, n, trial % 10 === 0 ? 0.5 : 3 / n);
    const component = randomComponent(random, plain);
    const before = pathsOf(component).length;
    const goal = { wanted: Infinity, stuck: kicks };
    const saved = search(component, goal, new Random(trial), new Budget(100 * trial));
    assertPartition(plain, pathsOf(component));
    expect(pathsOf(component)).toHaveLength(before - saved);
  }
});

test("a search reaches the optimum of small graphs, and stops there", () => {
  const random = seededRandom(2);
  for (let trial = 0; trial < 500; trial++) {
    const plain = randomGraph(random, 13, 0.22);
    const component = randomComponent(random, plain);
    const wanted = pathsOf(component).length - bruteForceOptimum(plain);
    const budget = new Budget(10_000_000);
    expect(search(component, { wanted, stuck: true }, new Random(trial), budget)).toBe(wanted);
    expect(budget.exhausted).toBe(false);
  }
});

test("a strip changes nothing outside its range", () => {
  const random = seededRandom(3);
  let savedInAll = 0;
  for (let trial = 0; trial < 200; trial++) {
    const plain = randomGraph(random, 60, 0.08);
    const component = randomComponent(random, plain);
    const [from, to] = [randomInt(random, 0, 20), randomInt(random, 40, 60)];
    const crossing = () =>
      pathsOf(component).filter((path) => path.some((v) => v < from || v >= to));
    const [before, outside] = [pathsOf(component).length, crossing()];

    const strip = new Strip(component, from, to);
    const goal = { wanted: Infinity, stuck: true };
    const saved = search(strip, goal, new Random(trial), new Budget(5000));
    strip.putBack();
    assertPartition(plain, pathsOf(component));
    expect(pathsOf(component)).toHaveLength(before - saved);
    expect(crossing()).toEqual(outside);
    savedInAll += saved;
  }
  expect(savedInAll).toBeGreaterThan(200);
});
