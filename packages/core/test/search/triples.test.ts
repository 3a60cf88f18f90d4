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
import { toPartition } from "../../src/partition/transfer.js";
import { EjectionChains } from "../../src/search/triples/ejection-chains.js";
import { Holes } from "../../src/search/triples/holes.js";
import { Journal } from "../../src/search/triples/journal.js";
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

test.each([false, true])("stuck: %s, a search saves the paths that it says", (stuck) => {
  const random = seededRandom(1);
  for (let trial = 0; trial < 400; trial++) {
    const n = randomInt(random, 1, 60);
    const plain = randomGraph(random, n, trial % 10 === 0 ? 0.5 : 3 / n);
    const component = randomComponent(random, plain);
    const before = pathsOf(component).length;
    const goal = { wanted: Infinity, stuck };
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

test("chains save the paths that they say, and a journal takes them back", () => {
  const random = seededRandom(4);
  let savedInAll = 0;
  for (let trial = 0; trial < 200; trial++) {
    const plain = randomGraph(random, 60, 0.06);
    const { graph, links } = randomComponent(random, plain);
    const partition = toPartition(links);
    const paths = () => partition.toPathList().toArrays((v) => v);
    const [journal, holes, before] = [new Journal(partition), new Holes(partition), paths()];
    const state = { graph, partition, journal, random: new Random(trial) };
    const chains = new EjectionChains({ ...state, budget: new Budget(Infinity) });
    holes.addAll();
    journal.begin();
    let saved = 0;
    for (let turn = 0; turn < 10; turn++) saved += complete(chains.gather(holes));
    assertPartition(plain, paths());
    expect(paths()).toHaveLength(before.length - saved);
    journal.undo();
    expect(paths()).toEqual(before);
    savedInAll += saved;
  }
  expect(savedInAll).toBeGreaterThan(400);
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
