import type { Graph } from "../graph.js";

/** Each vertex's two best walks so far, which leave it by different neighbours or stay at it. */
class Layer {
  readonly best: Float64Array;
  readonly second: Float64Array;
  /** The neighbour that the best walk goes to, or -1. */
  readonly via: Int32Array;

  constructor(size: number) {
    this.best = new Float64Array(size);
    this.second = new Float64Array(size);
    this.via = new Int32Array(size);
  }
}

/**
 * The value of a walk is the sum of `y` over its vertices less the tolls of its arcs. Returns the
 * function that finds, for each vertex of whole components, the highest value of a walk that starts
 * there, has at most `length` vertices and never turns straight back. It takes O(length * m).
 */
export function bestWalks(graph: Graph, y: Float64Array, tolls: Float64Array) {
  const { start, end, neighbours } = graph;
  const layers = [new Layer(graph.size), new Layer(graph.size)];
  return (vertices: Int32Array, length: number): Float64Array => {
    for (let size = 1; size <= length; size++) {
      const [shorter, longer] = [layers[(size - 1) % 2], layers[size % 2]];
      for (const v of vertices) {
        let best = 0;
        let second = 0;
        let via = -1;
        for (let i = start[v]; size > 1 && i < end[v]; i++) {
          const u = neighbours[i];
          const gain = (shorter.via[u] === v ? shorter.second[u] : shorter.best[u]) - tolls[i];
          if (gain <= second) continue;
          second = Math.min(best, gain);
          if (gain > best) via = u;
          best = Math.max(best, gain);
        }
        longer.best[v] = y[v] + best;
        longer.second[v] = y[v] + second;
        longer.via[v] = via;
      }
    }
    return layers[length % 2].best;
  };
}
