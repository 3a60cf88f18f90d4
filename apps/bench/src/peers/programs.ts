// The peers solve the programs of @tripath/highs, which are no part of its public interface.
import type { ExactProblem } from "@tripath/core";
import { sparseRandom } from "@tripath/core/generate";
import type { Instance } from "../../../../packages/highs/dist/instance.js";
import { chooseProgram } from "../../../../packages/highs/dist/programs/choose.js";
import { edgeProgram } from "../../../../packages/highs/dist/programs/edges.js";
import { pathProgram } from "../../../../packages/highs/dist/programs/paths.js";
import { positionProgram } from "../../../../packages/highs/dist/programs/positions.js";
import type { Program } from "../../../../packages/highs/dist/programs/program.js";
import { tripleProgram } from "../../../../packages/highs/dist/programs/triples.js";
import { load, type Problem } from "../graphs/source.js";

export { Instance } from "../../../../packages/highs/dist/instance.js";
export { decode, toModel } from "../../../../packages/highs/dist/programs/program.js";
export { loadRuntime } from "../../../../packages/highs/dist/runtime.js";
export { search } from "../../../../packages/highs/dist/search.js";

/** With more paths than this, the program that `exact` would choose stands in for their list. */
const MAX_PATHS = 200_000;

export const PROGRAMS = {
  paths: (instance) => pathProgram(instance, MAX_PATHS) ?? chooseProgram(instance),
  compact: (instance) =>
    instance.k === 3 && !instance.directed ? tripleProgram(instance, 0) : positionProgram(instance),
  edges: edgeProgram,
} satisfies Record<string, (instance: Instance) => Program>;

export type ProgramName = keyof typeof PROGRAMS;

/** A small problem of the same kind, to solve first: starting threads and compiling is not timed. */
export function warmUp(problem: ExactProblem): ExactProblem {
  const { vertexCount, endpoints } = sparseRandom({ vertices: 60, degree: 3 });
  return { ...problem, vertexCount, endpoints, paths: singletons(vertexCount) };
}

/** The whole graph with no help from tripath: no reduction, every vertex a path, and no bound. */
export async function fromScratch(problem: Problem, timeLimit: number): Promise<ExactProblem> {
  const { k = 3, directed = false } = problem;
  const { vertexCount, endpoints } = await load(problem);
  const graph = { vertexCount, endpoints: Int32Array.from(endpoints) };
  return { ...graph, k, directed, paths: singletons(vertexCount), lowerBound: 0, timeLimit };
}

function singletons(vertexCount: number): number[][] {
  return Array.from({ length: vertexCount }, (_, v) => [v]);
}
