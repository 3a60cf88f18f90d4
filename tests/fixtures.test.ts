// Every release must verify these documents. Add fixtures, but never change one.
import { readFileSync } from "node:fs";
import { readGraph, readPartition } from "@tripath/formats";
import { verify } from "@tripath/verifier";
import { expect, test } from "vitest";

const bytesOf = (name, version = 1) =>
  readFileSync(new URL(`fixtures/version-${version}/${name}`, import.meta.url));
const graph = await readGraph(bytesOf("graph.txt"));
const load = async (name) => (await readPartition(bytesOf(name), graph)).document;
const [paths, matching, external] = await Promise.all(
  ["paths.json", "matching.json", "external.json"].map(load),
);

const proofsOf = ({ certificates }) =>
  Object.fromEntries(certificates.map(({ name, status, proves }) => [name, [status, proves]]));
const unconfirmed = ({ claims }) =>
  claims.filter(({ status }) => status !== "confirmed").map(({ name }) => name);

test("singletons, reductions, weights and cuts prove 59 paths optimal", () => {
  const report = verify(graph, paths);
  expect(report).toMatchObject({ accepted: true, paths: 59, lowerBound: 59 });
  expect(proofsOf(report)).toEqual({ singletons: ["confirmed", 2], kernel: ["confirmed", 59] });
  expect(unconfirmed(report)).toEqual([]);
});

test("the proof has every reduction rule, and needs its crown, weights and cuts", () => {
  const { reductions, weights } = paths.certificates.kernel;
  const provenBy = (kernel) =>
    proofsOf(verify(graph, { ...paths, certificates: { kernel } })).kernel[1];
  const rules = new Set(reductions.map(({ rule }) => rule));
  expect(rules).toEqual(new Set(["crown", "component", "hanging"]));
  expect(provenBy({ reductions: reductions.slice(1), weights })).toBeLessThan(59);
  expect(provenBy({ reductions, weights: { ...weights, cuts: [] } })).toBe(58);
  expect(provenBy({ reductions })).toBe(57);
});

test("a trace with all eleven classes of step is legal", () => {
  expect(new Set(paths.trace.map((step) => step.class)).size).toBe(11);
  expect(verify(graph, paths).trace).toMatchObject({ status: "confirmed", steps: 11 });
});

test("a Tutte-Berge barrier proves a matching maximum", () => {
  const report = verify(graph, matching);
  expect(report).toMatchObject({ accepted: true, k: 2, paths: 84 });
  expect(proofsOf(report)).toEqual({ tutteBerge: ["confirmed", 84] });
  expect(unconfirmed(report)).toEqual([]);
});

test("a bound that rests on an outside solver is accepted as far as it is certified", () => {
  const report = verify(graph, external);
  expect(report.accepted).toBe(true);
  expect(report.lowerBound).toBeGreaterThanOrEqual(56);
  expect(unconfirmed(report)).not.toContain("external.certifiedBound");
});

test.for([
  ["edges", { kernel: ["confirmed", 3] }],
  ["walks", { kernel: ["confirmed", 5] }],
  ["cuts", { kernel: ["confirmed", 2] }],
  ["reductions", { kernel: ["confirmed", 4] }],
  ["hall", { hall: ["confirmed", 3] }],
  ["directed-singletons", { directedSingletons: ["confirmed", 2] }],
  ["directed-dual", { kernel: ["confirmed", 3] }],
  ["directed-weights", { kernel: ["confirmed", 3] }],
  ["cost", { cost: ["confirmed", 3.3] }],
])("version 2: %s proves its partition optimal", async ([name, proofs]) => {
  const { directed, cost } = JSON.parse(bytesOf(`${name}.json`, 2));
  const graph = await readGraph(bytesOf(`${name}.txt`, 2), { directed, costs: cost !== undefined });
  const { document } = await readPartition(bytesOf(`${name}.json`, 2), graph);
  const report = verify(graph, document, { costs: graph.costs });
  expect(report).toMatchObject({ accepted: true, gap: 0 });
  expect(proofsOf(report)).toEqual(proofs);
  expect(unconfirmed(report)).toEqual([]);
});
