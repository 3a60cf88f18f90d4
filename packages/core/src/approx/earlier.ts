// The approximations that came before the 4/3 one.

import { simpleBound } from "../bound/floors.js";
import { SolveError } from "../errors.js";
import { type Adjacency, adjacent, buildAdjacency, NONE } from "../graph/adjacency.js";
import { applyOperationOne } from "./operations/apply-operations.js";
import { greedyPartition } from "../partition/greedy.js";
import { Partition } from "../partition/partition.js";
import { Tracer } from "../partition/tracer.js";
import type { Outcome, Problem } from "../run/problem.js";
import type { Run } from "../run/run.js";
import { minimiseSingletons } from "./fewest-singletons.js";
import { hasLongPath, Links } from "../partition/links.js";
import { maximumMatching } from "../matching/matching.js";
import { halfOf, shedSingletons } from "./shed-singletons.js";

/** Step 1 alone, which is within k/2 for any k >= 3. */
export function fewestSingletons(problem: Problem): Outcome {
  const { graph, k, initial, trace } = problem;
  if (!initial || !hasLongPath(initial)) return { ...afterStepOne(problem), guarantee: halfOf(k) };
  if (trace) {
    const message = "A trace needs an initial partition whose paths have at most 3 vertices.";
    throw new SolveError("INVALID_OPTION", message);
  }
  const model = greedyPartition(graph);
  const midpoints = minimiseSingletons(graph, model);
  const links = Links.of(initial);
  shedSingletons(links, model);
  return {
    paths: links.toPathList(),
    guarantee: halfOf(k),
    lowerBound: simpleBound(graph, model, k),
    certificates: { singletons: { midpoints } },
  };
}

/** The 13/9-approximation of Chen et al.: Step 1, then operation 1 alone. */
export function approxThirteenNinths(problem: Problem): Outcome {
  return { ...afterStepOne(problem, applyOperationOne), guarantee: "13/9" };
}

/**
 * The 3/2-approximation of Monnot and Toulouse: a maximum matching, then a second one that gives as
 * many of its edges as possible an unmatched neighbour.
 */
export function* approxThreeHalves({ graph }: Problem): Run {
  const first = (yield* maximumMatching(graph)).mates;
  const second = (yield* maximumMatching(edgesAgainstUnmatched(graph, first))).mates;
  const partition = Partition.ofSingletons(graph.vertexCount);
  for (let a = 0; a < graph.vertexCount; a++) {
    const b = first[a];
    if (b < a) continue;
    const x = second[a];
    if (x === NONE) partition.setPair(a, b);
    else if (adjacent(graph, x, a)) partition.setTriple(x, a, b);
    else partition.setTriple(x, b, a);
  }
  const paths = partition.toPathList();

  // Step 1 serves the bound alone: the answer above need not have the fewest singletons.
  minimiseSingletons(graph, partition);
  const lowerBound = simpleBound(graph, partition, 3);
  return { paths, guarantee: "3/2", lowerBound, certificates: {} };
}

/** The bipartite graph of the unmatched vertices and the matched edges, named by their lower end. */
function edgesAgainstUnmatched(graph: Adjacency, mates: Int32Array): Adjacency {
  const { vertexCount, offsets, neighbours } = graph;
  const endpoints = new Int32Array(neighbours.length);
  let filled = 0;
  for (let x = 0; x < vertexCount; x++) {
    if (mates[x] !== NONE) continue;
    for (let arc = offsets[x]; arc < offsets[x + 1]; arc++) {
      endpoints[filled++] = x;
      endpoints[filled++] = Math.min(neighbours[arc], mates[neighbours[arc]]);
    }
  }
  return buildAdjacency(vertexCount, endpoints.subarray(0, filled));
}

function afterStepOne(
  { graph, k, initial, trace }: Problem,
  improve?: typeof applyOperationOne,
): Omit<Outcome, "guarantee"> {
  const partition = initial ? Partition.of(initial) : greedyPartition(graph);
  const tracer = trace ? new Tracer(partition) : undefined;
  const midpoints = minimiseSingletons(graph, partition, tracer);
  improve?.(graph, partition, tracer);
  return {
    paths: partition.toPathList(),
    lowerBound: simpleBound(graph, partition, k),
    certificates: { singletons: { midpoints } },
    trace: tracer?.steps,
  };
}
