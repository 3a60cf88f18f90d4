import type { Adjacency } from "../graph/adjacency.js";
import { greedyPartition } from "../partition/greedy.js";
import { ENDPOINT, MIDPOINT, type Partition } from "../partition/partition.js";
import { minimiseSingletons } from "../approx/fewest-singletons.js";
import type { Rule } from "./reduce.js";
import type { Remainder } from "./remainder.js";

/**
 * The crown rule, for any k >= 3. It must go first, to use the whole graph's `fewestSingletons`.
 * Later turns `find` such a partition of what is left.
 */
export function crowns(fewestSingletons: Partition, find = findFewestSingletons): Rule {
  let unused: Partition | undefined = fewestSingletons;
  return function* (remainder) {
    const partition = unused ?? find(remainder.graph);
    unused = undefined;
    yield;
    removeCrown(remainder, partition);
  };
}

function findFewestSingletons(graph: Adjacency): Partition {
  const partition = greedyPartition(graph);
  minimiseSingletons(graph, partition);
  return partition;
}

/**
 * Settles the largest set S of midpoints whose endpoints have no neighbour outside S, with their
 * 3-paths. Deleting S isolates those endpoints, and saves |S| paths at most, so nothing does
 * better. With the fewest singletons in an undirected graph, S contains every dead midpoint, and so
 * isolates all singletons too.
 *
 *       rest
 *      /  |  \
 *     s       s       S
 *    / \ \ / / \
 *   u   v x u   v     isolated in G - S
 */
function removeCrown(remainder: Remainder, partition: Partition): void {
  const { vertexCount, offsets, neighbours } = remainder.graph;
  const { roles } = partition;

  // Every vertex outside S rules out the midpoints of the endpoints beside it.
  const inCrown = roles.map((role) => Number(role === MIDPOINT));
  const outside = new Int32Array(vertexCount);
  let count = 0;
  for (let v = 0; v < vertexCount; v++) if (!inCrown[v]) outside[count++] = v;
  for (let head = 0; head < count; head++) {
    const v = outside[head];
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
      if (roles[neighbours[arc]] !== ENDPOINT) continue;
      const w = partition.mate(neighbours[arc]);
      if (inCrown[w]) outside[count++] = w;
      inCrown[w] = 0;
    }
  }

  const crown: number[] = [];
  for (let v = 0; v < vertexCount; v++) {
    if (!inCrown[v]) continue;
    remainder.settlePath([partition.mate(v), v, partition.third(v)]);
    crown.push(v);
  }
  if (crown.length > 0) remainder.record("crown", crown);
}
