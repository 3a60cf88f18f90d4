import { type Adjacency, NONE } from "../graph/adjacency.js";
import { findComponents } from "../graph/components.js";
import { Links } from "./links.js";

/**
 * A partition into paths of at most k vertices that is optimal on every component that is a tree
 * (Yan et al.), and greedy on the others. Takes O(n + m).
 *
 * From the leaves up, a vertex v joins the two shortest paths that end below it, or else extends
 * the shortest, as far as k allows:
 *
 *         v               v
 *       : : :    =>      / \
 *      a  b  c          a   b   c
 *      |     |          |       |
 */
export function sweepUp(graph: Adjacency, k: number): Links {
  const { vertexCount, offsets, neighbours } = graph;
  const { order } = findComponents(graph);
  const links = Links.ofSingletons(vertexCount);
  /** For a swept vertex that ends a path and was not taken yet: that path's size. Otherwise 0. */
  const offered = new Int32Array(vertexCount);
  for (let at = vertexCount - 1; at >= 0; at--) {
    const v = order[at];
    let shortest = NONE;
    let second = NONE;
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
      const u = neighbours[arc];
      if (offered[u] === 0) continue;
      if (shortest === NONE || offered[u] < offered[shortest]) {
        second = shortest;
        shortest = u;
      } else if (second === NONE || offered[u] < offered[second]) {
        second = u;
      }
    }

    let size = 1;
    if (shortest !== NONE) {
      links.link(v, shortest);
      size += offered[shortest];
      offered[shortest] = 0;
    }
    if (second !== NONE && size + offered[second] <= k) {
      links.link(v, second);
      offered[second] = 0;
    } else if (size < k) {
      offered[v] = size;
    }
  }
  return links;
}
