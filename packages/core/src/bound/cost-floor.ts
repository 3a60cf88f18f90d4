import { type Adjacency, findArc } from "../graph/adjacency.js";
import { arcCost } from "../partition/cost.js";
import type { CostBound } from "../run/problem.js";

/**
 * The bound of a price alone: a partition of at most `maxPaths` paths pays for at least the
 * `n - maxPaths` cheapest edges. Takes O(m log m).
 */
export function costFloor(graph: Adjacency, k: number, maxPaths: number): CostBound {
  const { vertexCount, offsets, neighbours, directions } = graph;
  const empty = { denominator: 1, vertices: [], price: 0 };
  // The bound by walks sees that no edge can be used, however little it costs.
  if (k === 1) return { bound: 0, certificate: { ...empty, weights: [] } };

  const costs = new Float64Array(neighbours.length / 2);
  for (let v = 0, edge = 0; v < vertexCount; v++) {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (neighbours[arc] < v) continue;
      const back = directions ? findArc(graph, neighbours[arc], v) : arc;
      costs[edge++] = Math.min(arcCost(graph, arc), arcCost(graph, back));
    }
  }
  const needed = vertexCount - maxPaths;
  const price = needed === 0 ? 0 : Math.max(0, costs.sort()[needed - 1]);
  const bound = costs.reduce((sum, cost) => sum - Math.max(0, price - cost), price * needed);
  return { bound, certificate: { ...empty, price } };
}
