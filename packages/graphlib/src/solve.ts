import * as core from "@tripath/core";
import * as verifier from "@tripath/verifier";
import { fromGraphlib, optionsFor, type ReadOptions } from "./read.js";
import type { GraphlibGraph } from "./graphlib.js";

export type SolveOptions = Omit<core.SolveOptions<string>, "costs"> & ReadOptions;
export type AsyncSolveOptions = Omit<core.AsyncSolveOptions<string>, "costs"> & ReadOptions;
export type VerifyOptions = Omit<verifier.VerifyOptions, "costs"> & ReadOptions;

type WithCostArray<Options> = Omit<Options, "costs"> & { costs?: number[] };

/**
 * `solve` of `@tripath/core` on a graphlib graph, which it leaves unchanged.
 *
 * @example
 * solve(new Graph().setPath(["a", "b", "c"])).paths; // [["a", "b", "c"]]
 */
export function solve(graph: GraphlibGraph, options?: SolveOptions): core.Solution<string> {
  return core.solve(...plain(graph, options));
}

/** `solve` that lets the event loop turn and can be aborted. It reads the graph before it returns. */
export async function solveAsync(
  graph: GraphlibGraph,
  options?: AsyncSolveOptions,
): Promise<core.Solution<string>> {
  return core.solveAsync(...plain(graph, options));
}

/** `verify` of `@tripath/verifier` on a graphlib graph. */
export function verify(
  graph: GraphlibGraph,
  partition: verifier.PartitionInput,
  options?: VerifyOptions,
): verifier.Report<string> {
  const [input, rest] = plain(graph, optionsFor(partition, options));
  return verifier.verify(input, partition, rest);
}

/** The arguments for core or the verifier: the graph as plain data, and its costs as an array. */
function plain<Options extends ReadOptions>(graph: GraphlibGraph, options: Options | undefined) {
  const { costs, ...input } = fromGraphlib(graph, options);
  return [input, (costs ? { ...options, costs } : options) as WithCostArray<Options>] as const;
}
