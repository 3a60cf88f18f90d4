/** A simple graph on the vertices 0 to `size - 1`. */
export class Graph {
  readonly size: number;
  readonly edgeCount: number;
  /** v's neighbours are `neighbours[start[v]]` up to `neighbours[end[v] - 1]`, in rising order. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly neighbours: Int32Array;

  /** Edge i joins `endpoints[2 * i]` and `endpoints[2 * i + 1]`. Loops and repeats are dropped. */
  constructor(size: number, endpoints: ArrayLike<number>) {
    const start = new Int32Array(size + 1);
    for (let i = 0; i < endpoints.length; i++) start[endpoints[i] + 1]++;
    for (let v = 0; v < size; v++) start[v + 1] += start[v];

    const end = start.slice();
    const unsorted = new Int32Array(endpoints.length);
    for (let i = 0; i < endpoints.length; i++) unsorted[end[endpoints[i]]++] = endpoints[i ^ 1];

    // Handing each u in turn to its neighbours sorts their lists, and brings repeats together.
    end.set(start);
    const neighbours = new Int32Array(endpoints.length);
    let kept = 0;
    for (let u = 0; u < size; u++) {
      for (let i = start[u]; i < start[u + 1]; i++) {
        const v = unsorted[i];
        if (v === u || (end[v] > start[v] && neighbours[end[v] - 1] === u)) continue;
        neighbours[end[v]++] = u;
        kept++;
      }
    }

    this.size = size;
    this.edgeCount = kept / 2;
    this.start = start;
    this.end = end;
    this.neighbours = neighbours;
  }

  degree(v: number): number {
    return this.end[v] - this.start[v];
  }

  /** Whether there is an edge u-v, by binary search. */
  adjacent(u: number, v: number): boolean {
    let low = this.start[u];
    let high = this.end[u];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.neighbours[middle] === v) return true;
      if (this.neighbours[middle] < v) low = middle + 1;
      else high = middle;
    }
    return false;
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
    let count = 0;
    let found = 0;
    for (let root = 0; root < graph.size; root++) {
      if (of[root] >= 0 || deleted[root]) continue;
      of[root] = count;
      order[found++] = root;
      for (let next = start[count]; next < found; next++) {
        const v = order[next];
        for (let i = graph.start[v]; i < graph.end[v]; i++) {
          const u = graph.neighbours[i];
          if (of[u] >= 0 || deleted[u]) continue;
          of[u] = count;
          order[found++] = u;
        }
      }
      start[++count] = found;
    }
    this.count = count;
    this.of = of;
    this.order = order;
  }

  size(c: number): number {
    return this.start[c + 1] - this.start[c];
  }
}
