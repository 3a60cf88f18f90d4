import { renameDual } from "./bound/edges/certificate.js";
import type { VertexId } from "./graph/input.js";
import type { NamedGraph } from "./graph/named-graph.js";
import { exactCost } from "./partition/cost.js";
import { orient } from "./partition/orient.js";
import type { Outcome } from "./run/problem.js";
import type { Algorithm, Certificates, Reduction, Solution, Weights } from "./solution.js";

type Namer<Id> = (v: number) => Id;

/** A function from a vertex's index to the caller's id for it. */
export function namerOf<Id extends VertexId>({ ids }: NamedGraph<Id>): Namer<Id> {
  return ids ? (v) => ids[v] : (v) => v as Id;
}

/** An algorithm's outcome as a partition document, in the caller's ids. */
export function toDocument<Id extends VertexId>(
  graph: NamedGraph<Id>,
  k: number,
  algorithm: Algorithm,
  { guarantee, paths, lowerBound, costBound, external, certificates, trace }: Outcome,
): Solution<Id> {
  orient(graph, paths);
  const name = namerOf(graph);
  const namePaths = (list: number[][]): Id[][] => list.map((path) => path.map(name));
  return {
    format: "tripath-partition",
    version: graph.directions || graph.costs || needsVersion2(certificates, k) ? 2 : 1,
    k: k === Infinity ? Math.max(graph.vertexCount, 1) : k,
    ...(graph.directions && { directed: true }),
    graph: { vertices: graph.vertexCount, edges: graph.edgeCount },
    algorithm,
    guarantee,
    paths: paths.toArrays(name),
    lowerBound,
    optimal: paths.count === lowerBound,
    ...(graph.costs && { cost: exactCost(graph, paths) }),
    ...(costBound !== undefined && { costBound }),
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

/** Version 1 has no `dual`, and knows no reduction but the crown unless k = 3. */
function needsVersion2({ kernel }: Certificates<number>, k: number): boolean {
  if (!kernel) return false;
  return !!kernel.dual || (k !== 3 && kernel.reductions.some(({ rule }) => rule !== "crown"));
}

function nameCertificates<Id extends VertexId>(
  { singletons, tutteBerge, hall, directedSingletons, kernel, cost }: Certificates<number>,
  name: Namer<Id>,
): Certificates<Id> {
  return {
    ...(singletons && { singletons: { midpoints: singletons.midpoints.map(name) } }),
    ...(tutteBerge && { tutteBerge: { barrier: tutteBerge.barrier.map(name) } }),
    ...(hall && { hall: { vertices: hall.vertices.map(name) } }),
    ...(directedSingletons && {
      directedSingletons: { vertices: directedSingletons.vertices.map(name) },
    }),
    ...(kernel && {
      kernel: {
        reductions: kernel.reductions.map((reduction) => nameReduction(reduction, name)),
        ...(kernel.weights && { weights: nameWeights(kernel.weights, name) }),
        ...(kernel.dual && { dual: renameDual(kernel.dual, name) }),
      },
    }),
    ...(cost && {
      cost: { decimals: cost.decimals, price: cost.price, ...renameDual(cost, name) },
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
