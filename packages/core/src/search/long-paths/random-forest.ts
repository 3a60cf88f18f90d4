import { buildAdjacency, degree } from "../../graph/adjacency.js";
import { sweepUp } from "../../partition/forest.js";
import type { Links } from "../../partition/links.js";
import { DisjointSets } from "../../util/disjoint-sets.js";
import type { Random } from "../../util/random.js";
import type { Component } from "../search.js";

/**
 * The best partition of a random forest that contains the paths of `links`, which may be longer than
 * k. Its other edges are drawn by their usage in the relaxation, and then among those that meet the
 * end of a path. Takes close to O(n + m).
 */
export function solveRandomForest(
  { graph, links, usage }: Component,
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

  const order = new Int32Array(vertexCount).map((_, v) => v);
  random.shuffle(order);
  for (const v of order) {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (usage[arc] > 0 && random.fraction() < usage[arc]) add(v, neighbours[arc]);
    }
  }
  for (const v of order) {
    if (links.degree(v) === 2) continue;
    const arcs = degree(graph, v);
    const first = random.below(arcs);
    for (let i = 0; i < arcs; i++) add(v, neighbours[offsets[v] + ((first + i) % arcs)]);
  }
  const forest = buildAdjacency(vertexCount, endpoints.subarray(0, filled));
  return sweepUp(forest, k);
}
