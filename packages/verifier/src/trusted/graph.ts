import { listNeighbours } from "./neighbour-lists.js";

export interface GraphOptions {
  directed?: boolean | undefined;
  costs?: ArrayLike<number> | undefined;
}

/**
 * A simple graph on the vertices 0 to `size - 1`. Neighbours ignore direction. Arc i leads from v
 * to its neighbour `neighbours[i]`: an undirected graph has all of these, and a directed one some.
 */
export class Graph {
  readonly size: number;
  readonly directed: boolean;
  /** If it is directed, the number of arcs. */
  readonly edgeCount: number;
  /** v's neighbours are `neighbours[start[v]]` up to `neighbours[end[v] - 1]`, in rising order. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly neighbours: Int32Array;
  /** The least cost that was given for each arc, if there are costs. */
  readonly costs: Float64Array | null;
  readonly #hasArc: Uint8Array | null;

  /** Edge i joins `endpoints[2 * i]` and `endpoints[2 * i + 1]`. Loops and repeats are dropped. */
  constructor(
    size: number,
    endpoints: ArrayLike<number>,
    { directed = false, costs }: GraphOptions = {},
  ) {
    const { start, end, neighbours } = listNeighbours(size, endpoints);
    this.size = size;
    this.directed = directed;
    this.start = start;
    this.end = end;
    this.neighbours = neighbours;
    this.#hasArc = directed ? new Uint8Array(neighbours.length) : null;
    this.costs = costs ? new Float64Array(neighbours.length).fill(Infinity) : null;
    for (let i = 0; (directed || costs) && i < endpoints.length; i += directed ? 2 : 1) {
      const arc = this.arc(endpoints[i], endpoints[i ^ 1]);
      if (arc < 0) continue;
      if (this.#hasArc) this.#hasArc[arc] = 1;
      if (this.costs && costs) this.costs[arc] = Math.min(this.costs[arc], costs[i >>> 1]);
    }
    this.edgeCount = this.#hasArc?.reduce((sum, has) => sum + has, 0) ?? neighbours.length / 2;
  }

  degree(v: number): number {
    return this.end[v] - this.start[v];
  }

  adjacent(u: number, v: number): boolean {
    return this.arc(u, v) >= 0;
  }

  /** Whether a path may step from u to v. */
  leads(u: number, v: number): boolean {
    return this.hasArc(this.arc(u, v));
  }

  hasArc(arc: number): boolean {
    return arc >= 0 && (this.#hasArc === null || this.#hasArc[arc] === 1);
  }

  /** The number of the arc from u to its neighbour v, or -1 if v is none. */
  arc(u: number, v: number): number {
    let low = this.start[u];
    let high = this.end[u];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.neighbours[middle] === v) return middle;
      if (this.neighbours[middle] < v) low = middle + 1;
      else high = middle;
    }
    return -1;
  }
}

/** The connected components of a graph, less the vertices that are marked in `deleted`. */
export class Components {
  readonly count: number;
  /** Each vertex's component, or -1 if it is deleted. */
  readonly of: Int32Array;
  /** Component c is `order[start[c]]` up to `order[start[c + 1] - 1]`, in breadth-first order. */
  readonly order: Int32Array;
  readonly start: Int32Array;

  constructor(graph: Graph, deleted: Uint8Array = new Uint8Array(graph.size)) {
    const of = new Int32Array(graph.size).fill(-1);
    const order = new Int32Array(graph.size);
    const start = (this.start = new Int32Array(graph.size + 1));
    const seen = deleted.slice();
    let count = 0;
    let found = 0;
    for (let root = 0; root < graph.size; root++) {
      if (seen[root]) continue;
      seen[root] = 1;
      order[found++] = root;
      for (let next = start[count]; next < found;) {
        // The order within a level is free. Sorting a wide one makes it read the graph in order.
        if (found - next > graph.size / 64) order.subarray(next, found).sort();
        for (const levelEnd = found; next < levelEnd; next++) {
          const v = order[next];
          of[v] = count;
          for (let i = graph.start[v]; i < graph.end[v]; i++) {
            const u = graph.neighbours[i];
            if (seen[u]) continue;
            seen[u] = 1;
            order[found++] = u;
          }
        }
      }
      start[++count] = found;
    }
    this.count = count;
    this.of = of;
    this.order = order;
  }

  vertices(c: number): Int32Array {
    return this.order.subarray(this.start[c], this.start[c + 1]);
  }

  size(c: number): number {
    return this.start[c + 1] - this.start[c];
  }
}
