import {
  bruteForceCheapest,
  pick,
  randomDigraph,
  randomGraph,
  randomInt,
  seededRandom,
} from "@tripath/testkit";
import { verify } from "@tripath/verifier";
import { expect, test } from "vitest";
import { Instance } from "../src/instance.js";
import { chooseProgram } from "../src/programs/choose.js";
import { edgeProgram } from "../src/programs/edges.js";
import { pathProgram } from "../src/programs/paths.js";
import { positionProgram } from "../src/programs/positions.js";
import { decode, toModel } from "../src/programs/program.js";
import { tripleProgram } from "../src/programs/triples.js";
import { loadRuntime } from "../src/runtime.js";
import { search } from "../src/search.js";
import { problemOf, randomPaths } from "./problems.js";

const highs = await loadRuntime(undefined);
const PROGRAMS = {
  paths: (instance) => pathProgram(instance, Infinity),
  positions: positionProgram,
  edges: edgeProgram,
  chosen: chooseProgram,
};

function randomCase(random, maxVertices) {
  const directed = random() < 0.5;
  const n = randomInt(random, 2, maxVertices);
  const graph = (directed ? randomDigraph : randomGraph)(random, n, 0.15 + 0.4 * random());
  return { graph, directed, k: pick(random, [2, 3, 4, 5, Infinity]) };
}

function expectSolution(problem, build) {
  const instance = new Instance(problem);
  const program = build(instance);
  const values = program.encode(problem.paths);
  const { matrix, colCost, offset, rowLower, rowUpper, numRows } = toModel(instance, program);
  const rows = new Array(numRows).fill(0);
  values.forEach((value, column) => {
    for (let i = matrix.starts[column]; i < matrix.starts[column + 1]; i++) {
      rows[matrix.indices[i]] += value * matrix.values[i];
    }
  });
  expect(rows.filter((sum, row) => sum < rowLower[row] || sum > rowUpper[row])).toEqual([]);
  expect(program.separate?.(values) ?? []).toEqual([]);
  const { length } = problem.paths;
  expect(values.reduce((sum, value, i) => sum + value * colCost[i], offset)).toBe(length);
  expect(instance.trace(decode(program, values))).toHaveLength(length);
}

// A partition that a program left out could lift the bound above the optimum.
test.each(Object.keys(PROGRAMS))("%s: every partition is a solution, at its count", (name) => {
  const random = seededRandom(1);
  for (let round = 0; round < 200; round++) {
    const { graph, ...options } = randomCase(random, 8);
    const paths = randomPaths(random, graph, options);
    expectSolution(problemOf(graph, { ...options, paths }), PROGRAMS[name]);
  }
});

test("triples: every partition is a solution, at its count, with hubs too", () => {
  const random = seededRandom(1);
  for (let round = 0; round < 200; round++) {
    const graph = randomGraph(random, 1 + (round % 30), random() * 0.7);
    const paths = randomPaths(random, graph, { k: 3 });
    expectSolution(problemOf(graph, { paths }), tripleProgram);
  }
}, 60_000);

test.each(Object.keys(PROGRAMS))(
  "%s: HiGHS proves the fewest paths and then the least cost of brute force",
  (name) => {
    const random = seededRandom(name.length);
    for (let round = 0; round < 30; round++) {
      const { graph, k, directed } = randomCase(random, 8);
      const [low, high] = pick(random, [
        [0, 2],
        [-9, 9],
        [1, 1e6],
      ]);
      const costs = Float64Array.from(graph.edges, () => randomInt(random, low, high));
      const optimum = bruteForceCheapest(graph, k, { directed, costs });
      const solve = (given) => {
        let answer = problemOf(graph, { k, directed, ...given });
        search(highs, answer, (better) => (answer = better), PROGRAMS[name]);
        return answer;
      };

      const fewest = solve({ lowerBound: 1 });
      expect([fewest.paths.length, fewest.lowerBound]).toEqual([optimum.paths, optimum.paths]);
      const { paths, lowerBound } = solve({ costs, paths: fewest.paths, lowerBound: -1e9 });
      expect(lowerBound).toBe(optimum.cost);
      expect(verify(graph, paths, { k, directed, costs })).toMatchObject({
        valid: true,
        ...optimum,
      });
    }
  },
  120_000,
);
