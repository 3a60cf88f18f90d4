import { type Adjacency, buildAdjacency, degree, NONE } from "../graph/adjacency.js";
import { type Components, findComponents } from "../graph/components.js";
import type { Random } from "../util/random.js";
import { DisjointSets } from "../util/disjoint-sets.js";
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
export function sweepUp(graph: Adjacency, { order }: Components, k: number): Links {
  const { vertexCount, offsets, neighbours } = graph;
  const links = new Links(vertexCount);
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

/**
 * The best partition of a random forest that contains the paths of `links`, which may be longer than
 * k. The forest's other edges each meet the end of a path. Takes close to O(n + m).
 */
export function solveRandomForest(
  graph: Adjacency,
  links: Links,
  k: number,
  random: Random,
): Links {
  const { vertexCount, offsets, neighbours } = graph;
  const trees = new DisjointSets(vertexCount);
  const endpoints = new Int32Array(2 * vertexCount);
  let filled = 0;
  const add = (u: number, v: number): void => {
    if (trees.find(u) === trees.find(v)) return;
    trees.attach(trees.find(u), trees.find(v));
    endpoints[filled++] = u;
    endpoints[filled++] = v;
  };
  links.forEachLink(add);

  const ends = new Int32Array(vertexCount).map((_, v) => v).filter((v) => links.degree(v) < 2);
  random.shuffle(ends);
  for (const v of ends) {
    const arcs = degree(graph, v);
    const first = random.below(arcs);
    for (let i = 0; i < arcs; i++) add(v, neighbours[offsets[v] + ((first + i) % arcs)]);
  }
  const forest = buildAdjacency(vertexCount, endpoints.subarray(0, filled));
  return sweepUp(forest, findComponents(forest), k);
}

/** The number of paths in each component. */
export function countPaths(links: Links, { count, order, starts }: Components): Int32Array {
  const paths = new Int32Array(count);
  for (let i = 0; i < count; i++) {
    let ends = 0;
    for (let at = starts[i]; at < starts[i + 1]; at++) ends += 2 - links.degree(order[at]);
    paths[i] = ends / 2;
  }
  return paths;
}

/**
 * Each component's floor, the bound that needs no certificate: a tree's optimum, and otherwise a
 * path for every k vertices and for every two leaves. Takes O(n + m).
 */
export function componentFloors(graph: Adjacency, components: Components, k: number): Int32Array {
  const { count, order, starts } = components;
  const floors = countPaths(sweepUp(graph, components, k), components);
  for (let i = 0; i < count; i++) {
    const size = starts[i + 1] - starts[i];
    let arcs = 0;
    let leaves = 0;
    for (let at = starts[i]; at < starts[i + 1]; at++) {
      arcs += degree(graph, order[at]);
      if (degree(graph, order[at]) === 1) leaves++;
    }
    if (arcs >= 2 * size) floors[i] = floorOf(size, leaves, k);
  }
  return floors;
}

export function sumOfFloors(graph: Adjacency, components: Components, k: number): number {
  return componentFloors(graph, components, k).reduce((sum, floor) => sum + floor, 0);
}

/** The floor of a connected graph that need not be a tree. */
export function floorOf(size: number, leaves: number, k: number): number {
  return Math.max(1, Math.ceil(size / k), Math.ceil(leaves / 2));
}
