// The bounds that need no certificate. See docs/certificates.md.

import { type Adjacency, degree } from "../graph/adjacency.js";
import { type Components, findComponents } from "../graph/components.js";
import { sweepUp } from "../partition/forest.js";
import type { Links } from "../partition/links.js";
import { type Partition, SINGLETON } from "../partition/partition.js";

/**
 * Each component's floor: a tree's optimum, and otherwise a path for every k vertices and for every
 * two leaves. Takes O(n + m).
 */
export function componentFloors(graph: Adjacency, components: Components, k: number): Int32Array {
  const { count, order, starts } = components;
  let forest: Links | undefined;
  return new Int32Array(count).map((_, c) => {
    const size = starts[c + 1] - starts[c];
    let [arcs, leaves, ends] = [0, 0, 0];
    for (let at = starts[c]; at < starts[c + 1]; at++) {
      arcs += degree(graph, order[at]);
      if (degree(graph, order[at]) === 1) leaves++;
    }
    if (arcs >= 2 * size || size <= 2) return Math.ceil(Math.max(1, size / k, leaves / 2));
    forest ??= sweepUp(graph, k);
    for (let at = starts[c]; at < starts[c + 1]; at++) ends += 2 - forest.degree(order[at]);
    return ends / 2;
  });
}

/**
 * For each component, from a partition with the fewest singletons: it needs as many singletons, and
 * a path for every k of its other vertices.
 */
export function singletonBounds(
  { count, order, starts }: Components,
  { roles }: Partition,
  k: number,
): Int32Array {
  return new Int32Array(count).map((_, c) => {
    let singletons = 0;
    for (let at = starts[c]; at < starts[c + 1]; at++) {
      if (roles[order[at]] === SINGLETON) singletons++;
    }
    const others = starts[c + 1] - starts[c] - singletons;
    return singletons + Math.ceil(others / Math.min(k, order.length));
  });
}

/** The sum, over the components, of the larger of those two. */
export function simpleBound(graph: Adjacency, fewestSingletons: Partition, k: number): number {
  const components = findComponents(graph);
  const bounds = singletonBounds(components, fewestSingletons, k);
  const floors = componentFloors(graph, components, k);
  return floors.reduce((sum, floor, c) => sum + Math.max(floor, bounds[c]), 0);
}
