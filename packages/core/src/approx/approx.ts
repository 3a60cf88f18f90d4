import type { Adjacency } from "../graph/adjacency.js";
import { findComponents } from "../graph/components.js";
import { applyOperations } from "./operations/apply-operations.js";
import { greedyPartition } from "../partition/greedy.js";
import { Partition } from "../partition/partition.js";
import { Tracer } from "../partition/tracer.js";
import type { Outcome, Problem } from "../run/problem.js";
import { minimiseSingletons } from "./fewest-singletons.js";
import { singletonBounds } from "../bound/floors.js";

/** The 4/3-approximation of Chen et al., from the caller's partition or a greedy one. */
export function approx({ graph, initial, trace }: Problem): Outcome {
  return optimiseLocally(graph, initial ? Partition.of(initial) : greedyPartition(graph), trace);
}

/** Steps 1 and 2, in place. Neither adds a path, so any search may end with them. */
export function optimiseLocally(graph: Adjacency, partition: Partition, trace: boolean): Outcome {
  const tracer = trace ? new Tracer(partition) : undefined;
  const midpoints = minimiseSingletons(graph, partition, tracer);
  applyOperations(graph, partition, tracer);
  const paths = partition.toPathList();
  const bounds = singletonBounds(findComponents(graph), partition, 3);
  const simpleBound = bounds.reduce((sum, bound) => sum + bound, 0);
  return {
    paths,
    guarantee: "4/3",
    lowerBound: Math.max(simpleBound, Math.ceil((3 * paths.count) / 4)),
    boundOfCertificates: simpleBound,
    certificates: { singletons: { midpoints } },
    trace: tracer?.steps,
  };
}
