import { type Adjacency, findArc, OUT } from "../graph/adjacency.js";
import type { PathList } from "./path-list.js";

/**
 * Turns round each path that follows its arcs only backwards, or costs less that way. Inside core,
 * a path may be listed in either sense. Returns `paths`.
 */
export function orient(graph: Adjacency, paths: PathList): PathList {
  const { directions, costs } = graph;
  if (!directions) return paths;
  const costOf = (u: number, v: number): number => {
    const arc = findArc(graph, u, v);
    return directions[arc] & OUT ? (costs?.[arc] ?? 0) : Infinity;
  };
  const { vertices, starts, count } = paths;
  for (let i = 0; i < count; i++) {
    let forwards = 0;
    let backwards = 0;
    for (let at = starts[i] + 1; at < starts[i + 1]; at++) {
      forwards += costOf(vertices[at - 1], vertices[at]);
      if (backwards < Infinity) backwards += costOf(vertices[at], vertices[at - 1]);
    }
    if (backwards < forwards) vertices.subarray(starts[i], starts[i + 1]).reverse();
  }
  return paths;
}
