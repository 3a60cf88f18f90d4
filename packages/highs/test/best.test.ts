import { graphOf } from "@tripath/testkit";
import { expect, test } from "vitest";
import { Best } from "../src/best.js";
import { Instance } from "../src/instance.js";
import { problemOf } from "./problems.js";

/** The path 0-1-2-3-4-5, as six singletons with a bound of 1. */
function start(rest = {}) {
  const edges = [1, 2, 3, 4, 5].map((v) => [v - 1, v]);
  const problem = problemOf(graphOf(6, edges), { lowerBound: 1, ...rest });
  const answers = [problem];
  const best = new Best(new Instance(problem), problem, (answer) => answers.push(answer));
  return { best, latest: () => answers.at(-1) };
}

const parse = (text) => text.split(" ").map((path) => [...path].map(Number));

test.each([
  [1.5, 2],
  [1.9999999, 2],
  [2.0000001, 2],
  [2.0005, 2],
  [2.01, 3],
  [0, 1],
  [-Infinity, 1],
  [Infinity, 1],
  [NaN, 1],
])("a dual bound of %d proves %d", (dualBound, proven) => {
  const { best, latest } = start();
  best.offerBound(dualBound);
  expect(latest().lowerBound).toBe(proven);
});

test("a bound that a later partition refutes is withdrawn", () => {
  const { best, latest } = start();
  best.offerBound(3);
  expect(() => best.offerPaths(parse("012 345"))).toThrow("exceeds");
  expect(latest()).toEqual({ paths: parse("012 345"), lowerBound: 1 });
});

test.each(["012 34", "012 234 5", "021 345", "0123 45", "012 345 6", "012  345"])(
  "the paths %s are refused",
  (text) => {
    const { best, latest } = start();
    expect(() => best.offerPaths(parse(text))).toThrow("not a partition");
    expect(latest().paths).toHaveLength(6);
  },
);

test("a path against its arcs is refused", () => {
  expect(() => start({ directed: true }).best.offerPaths(parse("012 543"))).toThrow("partition");
});

test("with costs, a cheaper partition of more paths is no gain", () => {
  const costs = Float64Array.of(1, 1, 9, 1, 1);
  const { best, latest } = start({ costs, paths: parse("01 23 45") });
  best.offerPaths(parse("01 2 3 45"));
  expect(latest().paths).toEqual(parse("01 23 45"));
  best.offerPaths(parse("012 3 45"));
  expect(latest().paths).toEqual(parse("012 3 45"));
});

test("the slack of a bound grows with the costs", () => {
  const { best, latest } = start({ costs: new Float64Array(5).fill(-1e12), lowerBound: -5e12 });
  best.offerBound(-4e12);
  expect(latest().lowerBound).toBe(-4e12 - 6000);
});
