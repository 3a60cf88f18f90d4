import { type Adjacency, findArc, OUT } from "../graph/adjacency.js";
import type { Links } from "./links.js";

/** What it costs to go along an arc, in whole units. Infinity if no path may. */
export function arcCost({ directions, costs }: Adjacency, arc: number): number {
  return directions && !(directions[arc] & OUT) ? Infinity : (costs?.[arc] ?? 0);
}

/** The cost of all paths in whole units, each in its cheaper sense. */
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
