import * as core from "@tripath/core";
import * as verifier from "@tripath/verifier";
import { assign, type AssignOptions, attributeNames } from "./assign.js";
import { fromGraphology, optionsFor, type ReadOptions } from "./read.js";
import type { GraphologyGraph } from "./graphology.js";

export type SolveOptions = Omit<core.SolveOptions<string>, "costs"> & ReadOptions;
export type AsyncSolveOptions = Omit<core.AsyncSolveOptions<string>, "costs"> & ReadOptions;
export type VerifyOptions = Omit<verifier.VerifyOptions, "costs"> & ReadOptions;

type WithCostArray<Options> = Omit<Options, "costs"> & { costs?: number[] };

/**
 * `solve` of `@tripath/core` on a graphology graph, which it leaves unchanged. `solve.assign` also
 * writes the result into the attributes.
 *
 * @example
 * solve(graph).paths; // [["a", "b", "c"]]
 * solve.assign(graph, { k: 4 });
 * graph.getNodeAttributes("b"); // { pathIndex: 0, pathPosition: 1 }
 */
export function solve(graph: GraphologyGraph, options?: SolveOptions): core.Solution<string> {
  return core.solve(...plain(graph, options));
}

solve.assign = (
  graph: GraphologyGraph,
  options: SolveOptions & AssignOptions = {},
): core.Solution<string> => {
  const result = solve(graph, forSolver(options));
  assign(graph, result.paths, options);
  return result;
};

/**
 * `solve` that lets the event loop turn and can be aborted. It reads the graph before it returns, so
 * `solveAsync.assign` rejects if the graph has changed since and the result no longer fits it.
 */
export async function solveAsync(
  graph: GraphologyGraph,
  options?: AsyncSolveOptions,
): Promise<core.Solution<string>> {
  return core.solveAsync(...plain(graph, options));
}

solveAsync.assign = async (
  graph: GraphologyGraph,
  options: AsyncSolveOptions & AssignOptions = {},
): Promise<core.Solution<string>> => {
  const result = await solveAsync(graph, forSolver(options));
  assign(graph, result.paths, options);
  return result;
};

/** `verify` of `@tripath/verifier` on a graphology graph. */
export function verify(
  graph: GraphologyGraph,
  partition: verifier.PartitionInput,
  options?: VerifyOptions,
): verifier.Report<string> {
  const [input, rest] = plain(graph, optionsFor(partition, options));
  return verifier.verify(input, partition, rest);
}

/** The solver's own options. The others are checked here, before any time is spent. */
function forSolver(options: AsyncSolveOptions & AssignOptions): AsyncSolveOptions {
  const { pathAttribute, positionAttribute, ...rest } = options;
  attributeNames({ pathAttribute, positionAttribute });
  return rest;
}

/** The arguments for core or the verifier: the graph as plain data, and its costs as an array. */
function plain<Options extends ReadOptions>(graph: GraphologyGraph, options: Options | undefined) {
  const { costs, ...input } = fromGraphology(graph, options);
  return [input, (costs ? { ...options, costs } : options) as WithCostArray<Options>] as const;
}
