import { type Adjacency, findArc, OUT } from "../graph/adjacency.js";
import { exactSum } from "../util/decimals.js";
import type { Links } from "./links.js";
import type { PathList } from "./path-list.js";

/** What it costs to go along an arc. Infinity if no path may. */
export function arcCost({ directions, costs }: Adjacency, arc: number): number {
  return directions && !(directions[arc] & OUT) ? Infinity : (costs?.[arc] ?? 0);
}

/** The cost of all paths, each in its cheaper sense, where costs are whole. */
export function totalCost(graph: Adjacency, links: Links): number {
  const { vertices, starts, count } = links.toPathList();
  let total = 0;
  for (let i = 0; i < count; i++) {
    let [forwards, backwards] = [0, 0];
    for (let at = starts[i] + 1; at < starts[i + 1]; at++) {
      forwards += arcCost(graph, findArc(graph, vertices[at - 1], vertices[at]));
      backwards += arcCost(graph, findArc(graph, vertices[at], vertices[at - 1]));
    }
    total += Math.min(forwards, backwards);
  }
  return total;
}

/** The cost of all paths as they are listed, where costs are decimals: the nearest double. */
export function exactCost(graph: Adjacency, { vertices, starts, count }: PathList): number {
  const used = new Float64Array(vertices.length - count);
  for (let i = 0; i < count; i++) {
    for (let at = starts[i] + 1; at < starts[i + 1]; at++) {
      used[at - i - 1] = arcCost(graph, findArc(graph, vertices[at - 1], vertices[at]));
    }
  }
  return exactSum(used);
}
