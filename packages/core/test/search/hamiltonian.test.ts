import {
  assertPartition,
  bruteForceOptimum,
  graphOf,
  randomGraph,
  randomInt,
  range,
  seededRandom,
} from "@tripath/testkit";
import { afterEach, expect, test, vi } from "vitest";
import { longPaths } from "../../src/auto/methods/long-paths.js";
import { findComponents } from "../../src/graph/components.js";
import { solve } from "../../src/index.js";
import { ClauseLearning } from "../../src/search/hamiltonian/clause-learning.js";
import { seekHamiltonianPath } from "../../src/search/hamiltonian/search.js";
import { LOW_THRESHOLDS, thresholds } from "../../src/util/thresholds.js";
import { expectConfirmed } from "../confirm.js";
import { adjacencyOf } from "../reduce/checks.js";

const usual = { ...thresholds };
afterEach(() => {
  Object.assign(thresholds, usual);
  vi.restoreAllMocks();
});

/** The solver's values, or undefined if it refutes the constraints. */
function satisfy(count, constraints) {
  const solver = new ClauseLearning(count, count % 2 === 0);
  for (const [needed, literals] of constraints) solver.atLeast(needed, [...literals]);
  while (!solver.refuted) {
    if (!solver.propagate()) continue;
    if (solver.trail.length === count) return solver.values;
    solver.decide();
  }
}

const holds = (constraints, isTrue) =>
  constraints.every(([needed, literals]) => literals.filter(isTrue).length >= needed);

test("clause learning agrees with brute force on cardinality constraints", () => {
  const random = seededRandom(1);
  let satisfiable = 0;
  for (let round = 0; round < 400; round++) {
    const count = randomInt(random, 6, 11);
    const constraints = range(3 * count).map(() => {
      const variables = range(count).filter(() => random() < 5 / count);
      const literals = variables.map((variable) => 2 * variable + randomInt(random, 0, 1));
      return [Math.floor(0.4 * literals.length + 0.7 * random()), literals];
    });
    const values = satisfy(count, constraints);
    const exists = range(2 ** count).some((bits) =>
      holds(constraints, (literal) => ((bits >> (literal >> 1)) & 1) === (literal & 1)),
    );
    expect(values !== undefined).toBe(exists);
    if (values) expect(holds(constraints, (literal) => values[literal] > 0)).toBe(true);
    satisfiable += Number(exists);
  }
  expect(Math.min(satisfiable, 400 - satisfiable)).toBeGreaterThan(50);
});

test("eight pigeons do not fit seven holes, which takes many restarts to show", () => {
  const variable = (pigeon, hole) => 7 * pigeon + hole;
  const constraints = [
    ...range(8).map((pigeon) => [1, range(7).map((hole) => 2 * variable(pigeon, hole))]),
    ...range(7).map((hole) => [7, range(8).map((pigeon) => 2 * variable(pigeon, hole) + 1)]),
  ];
  expect(satisfy(56, constraints)).toBeUndefined();
  expect(satisfy(56, constraints.slice(1))).toBeDefined();
});

test.each([usual, LOW_THRESHOLDS])("a Hamiltonian path is found if there is one (%#)", (sizes) => {
  Object.assign(thresholds, sizes);
  const random = seededRandom(2);
  const answers = new Set();
  for (let round = 0; round < 500; round++) {
    const n = randomInt(random, 2, 13);
    const graph = randomGraph(random, n, (2.5 + 2 * random()) / n);
    const adjacency = adjacencyOf(graph);
    if (findComponents(adjacency).count > 1) continue;
    let last;
    const offer = (links) => {
      const { vertices, starts, count } = links.toPathList();
      last = range(count).map((i) => [...vertices.subarray(starts[i], starts[i + 1])]);
      assertPartition(graph, last, Infinity);
    };
    Array.from(seekHamiltonianPath(adjacency, offer));
    expect(last?.length === 1).toBe(bruteForceOptimum(graph, Infinity) === 1);
    answers.add(last?.length === 1);
  }
  expect(answers.size).toBe(2);
});

test("the rounds take over a path that the other search does not find", () => {
  // eslint-disable-next-line require-yield -- a search that does nothing
  vi.spyOn(longPaths, "search").mockReturnValue(function* (_goal, _random, budget) {
    budget.spend(1000);
    return 0;
  });
  const n = 300;
  const petersen = range(n).flatMap((v) => [
    [v, (v + 1) % n],
    [v, n + v],
    [n + v, n + ((v + 2) % n)],
  ]);
  const graph = graphOf(2 * n, petersen);
  const options = { k: Infinity, threads: 1 };
  expect(solve(graph, { ...options, timeLimit: 0 }).paths.length).toBeGreaterThan(1);
  const result = solve(graph, { ...options, timeLimit: Infinity });
  expect(result.paths).toHaveLength(1);
  expectConfirmed(graph, result);
});
