import { randomInt, shuffled, type Random } from "./random.js";

export type Edge = [number, number];

/** A simple graph on the vertices 0 to n - 1. */
export interface PlainGraph {
  vertices: number[];
  edges: Edge[];
}

/** 0 to n - 1. */
export function range(n: number): number[] {
  return Array.from({ length: n }, (_, i) => i);
}

/** The simple graph on n vertices with these edges, less loops and repeats. */
export function graphOf(n: number, edges: Edge[]): PlainGraph {
  const distinct = new Map(edges.map(([u, v]) => [Math.min(u, v) * n + Math.max(u, v), { u, v }]));
  const kept = [...distinct.values()].filter(({ u, v }) => u !== v);
  return { vertices: range(n), edges: kept.map(({ u, v }) => [u, v]) };
}

/** The edges that the paths use. */
export function edgesOf(paths: number[][]): Edge[] {
  return paths.flatMap((path) => path.slice(1).map((v, i): Edge => [path[i], v]));
}

/** Each vertex's neighbours. */
export function neighbourSets(graph: PlainGraph): Set<number>[] {
  const neighbours = graph.vertices.map(() => new Set<number>());
  for (const [u, v] of graph.edges) {
    if (u === v) continue;
    neighbours[u].add(v);
    neighbours[v].add(u);
  }
  return neighbours;
}

function allPairs(n: number): Edge[] {
  return range(n).flatMap((v) => range(v).map((u): Edge => [u, v]));
}

/** n vertices, each pair joined with the given probability. */
export function randomGraph(random: Random, n: number, probability: number): PlainGraph {
  const edges = allPairs(n).filter(() => random() < probability);
  return { vertices: range(n), edges: shuffled(random, edges) };
}

/** n vertices, each arc there with the given probability. Without `twoCycles`, one of two opposite arcs goes. */
export function randomDigraph(
  random: Random,
  n: number,
  probability: number,
  twoCycles = true,
): PlainGraph {
  const edges = allPairs(n).flatMap(([u, v]) => {
    const arcs = shuffled<Edge>(random, [
      [u, v],
      [v, u],
    ]).filter(() => random() < probability);
    return twoCycles ? arcs : arcs.slice(0, 1);
  });
  return { vertices: range(n), edges: shuffled(random, edges) };
}

/** A random tree on n vertices. */
export function randomTree(random: Random, n: number): PlainGraph {
  const order = shuffled(random, range(n));
  const edges = order.slice(1).map((v, i): Edge => [order[randomInt(random, 0, i)], v]);
  return { vertices: range(n), edges };
}

/** Every labelled graph on n vertices: 1,024 for n = 5, and 32,768 for n = 6. */
export function* allGraphs(n: number): Generator<PlainGraph> {
  const pairs = allPairs(n);
  for (let mask = 0; mask < 2 ** pairs.length; mask++) {
    yield { vertices: range(n), edges: pairs.filter((_, i) => (mask >> i) & 1) };
  }
}
