import { neighbourSets, type PlainGraph } from "./graphs.js";
import { pick, shuffled, type Random } from "./random.js";

/** Throws unless `paths` are paths of the graph, of 1 to k vertices, with each vertex on just one. */
export function assertPartition(graph: PlainGraph, paths: number[][], k = 3): void {
  const neighbours = neighbourSets(graph);
  const uncovered = new Set(graph.vertices);
  for (const path of paths) {
    const fail = (cause: string) => new Error(`Path ${JSON.stringify(path)}: ${cause}`);
    if (path.length < 1 || path.length > k) throw fail(`not 1 to ${k} vertices`);
    path.forEach((v, i) => {
      if (!uncovered.delete(v)) throw fail(`${v} is unknown or repeated`);
      if (i > 0 && !neighbours[v].has(path[i - 1])) throw fail(`no edge ${path[i - 1]}-${v}`);
    });
  }
  if (uncovered.size > 0) throw new Error(`On no path: ${[...uncovered].join(", ")}`);
}

/** A valid and mostly poor partition: random walks that stop early at random. */
export function randomPartition(
  random: Random,
  graph: PlainGraph,
  k = 3,
  directed = false,
): number[][] {
  const neighbours = directed ? graph.vertices.map(() => new Set<number>()) : neighbourSets(graph);
  if (directed) for (const [u, v] of graph.edges) neighbours[u].add(v);
  const free = new Set(graph.vertices);
  const paths: number[][] = [];
  for (const start of shuffled(random, graph.vertices)) {
    if (!free.delete(start)) continue;
    const path = [start];
    while (path.length < k && random() < 0.8) {
      const choices = [...neighbours[path[path.length - 1]]].filter((v) => free.has(v));
      if (choices.length === 0) break;
      path.push(pick(random, choices));
      free.delete(path[path.length - 1]);
    }
    paths.push(path);
  }
  return paths;
}
