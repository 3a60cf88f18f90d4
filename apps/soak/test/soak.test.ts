import { ALGORITHMS, solve } from "@tripath/core";
import { graphOf, randomGraph, range, seededRandom } from "@tripath/testkit";
import { expect, test } from "vitest";
import { costsOf, makeCase } from "../src/case.js";
import { check } from "../src/check.js";
import { shrink } from "../src/shrink.js";
import { HANG, Watchdog } from "../src/watchdog.js";

const path = (n) =>
  graphOf(
    n,
    range(n - 1).map((v) => [v, v + 1]),
  );
const caseOf = (graph, options = {}) => ({
  source: "test",
  graph,
  options: { algorithm: "auto", k: 3, ...options },
});

test("a seed gives one case, and the seeds give every algorithm", async () => {
  const cases = await Promise.all(range(80).map((seed) => makeCase(seed, [])));
  expect(await makeCase(7, [])).toEqual(cases[7]);
  expect(new Set(cases.map(({ options }) => options.algorithm))).toEqual(new Set(ALGORITHMS));
  const kinds = cases.map(({ options, costSeed }) => [options.directed, costSeed > 0].join());
  expect(new Set(kinds).size).toBe(4);
}, 60_000);

test.each([
  [undefined, {}],
  [
    "the partition is invalid",
    {
      paths: [
        [0, 2, 1],
        [3, 4, 5],
      ],
    },
  ],
  ["the verifier refutes a claim", { lowerBound: 3 }],
  [
    "a promised check is not confirmed",
    {
      paths: [
        [0, 1],
        [2, 3],
        [4, 5],
      ],
      optimal: false,
      guarantee: null,
    },
  ],
])("the check finds: %s", (kind, damage) => {
  expect(check(caseOf(path(6)), { ...solve(path(6)), ...damage })?.kind).toBe(kind);
});

test("the check follows arcs, and wants a proof of the cost", () => {
  const given = { ...caseOf(path(6), { directed: true }), costSeed: 1 };
  const solution = solve(path(6), { directed: true, costs: costsOf(given) });
  const kindOf = (damage) => check(given, { ...solution, ...damage })?.kind;
  expect(kindOf({})).toBeUndefined();
  const paths = solution.paths.map((vertices) => vertices.toReversed());
  expect(kindOf({ paths })).toBe("the partition is invalid");
  expect(kindOf({ costBound: undefined })).toBe("the cost bound is not proven");
});

test("the watchdog reports a hang and an exception, and goes on after each", async () => {
  const script = `import { parentPort } from "node:worker_threads";
    parentPort.on("message", ({ options: { k } }) => {
      while (k === 1);
      if (k === 2) throw new Error("at vertex 12");
      parentPort.postMessage(undefined);
    });
    parentPort.postMessage("ready");`;
  const watchdog = new Watchdog(new URL(`data:text/javascript,${encodeURIComponent(script)}`));
  expect(await watchdog.run(caseOf(path(2), { k: 1 }), 0.05)).toEqual({ kind: HANG });
  expect((await watchdog.run(caseOf(path(2), { k: 2 })))?.kind).toBe("Error: at vertex N");
  expect(await watchdog.run(caseOf(path(2)))).toBeUndefined();
  await watchdog.stop();
});

test("shrinking leaves only what the failure needs", async () => {
  const hasClaw = async ({ graph, options }) =>
    options.trace &&
    graph.vertices.some((v) => graph.edges.filter((e) => e.includes(v)).length >= 3);
  const given = caseOf(randomGraph(seededRandom(1), 40, 0.2), { trace: true, threads: 3 });
  const { graph, options } = await shrink(given, hasClaw, () => false);
  expect([graph.vertices.length, graph.edges.length]).toEqual([4, 3]);
  expect(options).toMatchObject({ trace: true, threads: 1 });
  expect(await shrink(given, hasClaw, () => true)).toBe(given);
});
