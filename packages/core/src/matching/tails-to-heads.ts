import { type Adjacency, OUT } from "../graph/adjacency.js";
import { type BipartiteMatching, matchBipartite } from "./bipartite.js";

/**
 * The most arcs of which no two share a tail or a head. `mates` holds each vertex's successor, so
 * they cover the graph with paths and cycles. No partition has fewer paths than that cover, and the
 * Hall set proves it. So without a cycle, it is an optimal path cover.
 */
export function matchTailsToHeads(graph: Adjacency): BipartiteMatching {
  const { vertexCount, neighbours, directions } = graph;
  const offsets = new Int32Array(vertexCount + 1);
  const heads = new Int32Array(neighbours.length);
  let count = 0;
  for (let v = 0; v < vertexCount; v++) {
    for (let arc = graph.offsets[v], end = graph.offsets[v + 1]; arc < end; arc++) {
      heads[count] = neighbours[arc];
      count += (directions?.[arc] ?? OUT) & OUT;
    }
    offsets[v + 1] = count;
  }
  return matchBipartite({ offsets, entries: heads.subarray(0, count) }, vertexCount);
}
