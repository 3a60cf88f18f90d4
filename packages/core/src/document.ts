import type { Graph } from "./graph/graph.js";
import type { VertexId } from "./graph/input.js";
import type { Outcome } from "./run/problem.js";
import type { Algorithm, Certificates, Reduction, Solution, Weights } from "./solution.js";

type Namer<Id> = (v: number) => Id;

/** A function from a vertex's index to the caller's id for it. */
export function namerOf<Id extends VertexId>({ ids }: Graph<Id>): Namer<Id> {
  return ids ? (v) => ids[v] : (v) => v as Id;
}

/** An algorithm's outcome as a partition document, in the caller's ids. */
export function toDocument<Id extends VertexId>(
  graph: Graph<Id>,
  k: number,
  algorithm: Algorithm,
  { guarantee, paths, lowerBound, external, certificates, trace }: Outcome,
): Solution<Id> {
  const name = namerOf(graph);
  const namePaths = (list: number[][]): Id[][] => list.map((path) => path.map(name));
  return {
    format: "tripath-partition",
    version: 1,
    k: k === Infinity ? Math.max(graph.vertexCount, 1) : k,
    graph: { vertices: graph.vertexCount, edges: graph.edgeCount },
    algorithm,
    guarantee,
    paths: paths.toArrays(name),
    lowerBound,
    optimal: paths.count === lowerBound,
    ...(external && { external }),
    certificates: nameCertificates(certificates, name),
    ...(trace && {
      trace: trace.map((step) => ({
        ...step,
        removed: namePaths(step.removed),
        added: namePaths(step.added),
      })),
    }),
  };
}

function nameCertificates<Id extends VertexId>(
  { singletons, tutteBerge, kernel }: Certificates<number>,
  name: Namer<Id>,
): Certificates<Id> {
  return {
    ...(singletons && { singletons: { midpoints: singletons.midpoints.map(name) } }),
    ...(tutteBerge && { tutteBerge: { barrier: tutteBerge.barrier.map(name) } }),
    ...(kernel && {
      kernel: {
        reductions: kernel.reductions.map((reduction) => nameReduction(reduction, name)),
        ...(kernel.weights && { weights: nameWeights(kernel.weights, name) }),
      },
    }),
  };
}

function nameReduction<Id extends VertexId>(
  reduction: Reduction<number>,
  name: Namer<Id>,
): Reduction<Id> {
  const vertices = reduction.vertices.map(name);
  return reduction.rule === "hanging"
    ? { rule: "hanging", at: name(reduction.at), vertices }
    : { rule: reduction.rule, vertices };
}

function nameWeights<Id extends VertexId>(
  { cuts, ...weights }: Weights<number>,
  name: Namer<Id>,
): Weights<Id> {
  return {
    ...weights,
    vertices: weights.vertices.map(name),
    ...(cuts && { cuts: cuts.map((cut) => ({ ...cut, vertices: cut.vertices.map(name) })) }),
  };
}
