import { type PlainGraph, shuffled } from "@tripath/testkit";

/** The graph as a problem, by default with the worst start and no bound. */
export function problemOf(graph: PlainGraph, rest = {}) {
  return {
    vertexCount: graph.vertices.length,
    endpoints: Int32Array.from(graph.edges.flat()),
    paths: graph.vertices.map((v) => [v]),
    lowerBound: 0,
    timeLimit: Infinity,
    ...rest,
  };
}

/** A valid and mostly poor partition: random walks that stop early at random. */
export function randomPaths(random, graph: PlainGraph, { k, directed = false }): number[][] {
  const steps = directed ? graph.edges : graph.edges.flatMap((edge) => [edge, edge.toReversed()]);
  const free = new Set(graph.vertices);
  return shuffled(random, graph.vertices).flatMap((start) => {
    const path: number[] = [];
    for (let v = start; free.delete(v) && path.push(v) < k && random() < 0.8;) {
      v = shuffled(random, steps).find(([from, to]) => from === v && free.has(to))?.[1];
    }
    return path.length > 0 ? [path] : [];
  });
}
