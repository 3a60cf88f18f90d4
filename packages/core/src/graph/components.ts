import { thresholds } from "../util/thresholds.js";
import { type Adjacency, findArc, NONE, sortRange } from "./adjacency.js";

/** Component i is `order` from `starts[i]` up to `starts[i + 1]`, in breadth-first order. */
export interface Components {
  readonly count: number;
  readonly order: Int32Array;
  readonly starts: Int32Array;
}

export function findComponents({ vertexCount, offsets, neighbours }: Adjacency): Components {
  const order = new Int32Array(vertexCount);
  const starts = new Int32Array(vertexCount + 1);
  const seen = new Uint8Array(vertexCount);
  let count = 0;
  for (let root = 0, head = 0, tail = 0; root < vertexCount; root++) {
    if (seen[root]) continue;
    seen[root] = 1;
    order[tail++] = root;
    for (let levelEnd = tail; head < tail;) {
      if (head === levelEnd) {
        if (tail - head > thresholds.sortedLevel) sortRange(order, head, tail);
        levelEnd = tail;
      }
      const v = order[head++];
      for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
        const u = neighbours[arc];
        if (seen[u]) continue;
        seen[u] = 1;
        order[tail++] = u;
      }
    }
    starts[++count] = tail;
  }
  return { count, order, starts: starts.subarray(0, count + 1) };
}

/** Cuts induced subgraphs out of one graph, each in time linear in its vertices' degrees. */
export class Subgraphs {
  readonly #graph: Adjacency;
  /** A vertex's index in the subgraph being built. NONE everywhere between calls. */
  readonly #index: Int32Array;

  constructor(graph: Adjacency) {
    this.#graph = graph;
    this.#index = new Int32Array(graph.vertexCount).fill(NONE);
  }

  /** The subgraph whose vertex i is `vertices[i]`. */
  on(vertices: Int32Array): Adjacency {
    const source = this.#graph;
    const index = this.#index;
    let arcs = 0;
    for (let i = 0; i < vertices.length; i++) {
      index[vertices[i]] = i;
      arcs += source.offsets[vertices[i] + 1] - source.offsets[vertices[i]];
    }
    const offsets = new Int32Array(vertices.length + 1);
    const neighbours = new Int32Array(arcs);
    let kept = 0;
    for (let i = 0; i < vertices.length; i++) {
      const v = vertices[i];
      for (let arc = source.offsets[v]; arc < source.offsets[v + 1]; arc++) {
        const u = index[source.neighbours[arc]];
        if (u !== NONE) neighbours[kept++] = u;
      }
      sortRange(neighbours, offsets[i], kept);
      offsets[i + 1] = kept;
    }
    for (let i = 0; i < vertices.length; i++) index[vertices[i]] = NONE;
    const graph = {
      vertexCount: vertices.length,
      offsets,
      neighbours: neighbours.subarray(0, kept),
    };
    return withArcData(source, vertices, graph);
  }
}

/** A subgraph whose vertex i is `vertices[i]`, with the directions and costs of `whole`. */
export function withArcData(whole: Adjacency, vertices: Int32Array, part: Adjacency): Adjacency {
  const { vertexCount, offsets, neighbours } = part;
  const directions = whole.directions && restrictArcs(whole, whole.directions, vertices, part);
  const costs = whole.costs && restrictArcs(whole, whole.costs, vertices, part);
  return { vertexCount, offsets, neighbours, directions, costs };
}

/** From a value for each arc of `whole`, those for the arcs of such a subgraph. */
export function restrictArcs<Values extends Uint8Array | Float32Array | Float64Array>(
  whole: Adjacency,
  values: Values,
  vertices: Int32Array,
  { vertexCount, offsets, neighbours }: Adjacency,
): Values {
  const kept = values.slice(0, neighbours.length) as Values;
  for (let v = 0; v < vertexCount; v++) {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      kept[arc] = values[findArc(whole, vertices[v], vertices[neighbours[arc]])];
    }
  }
  return kept;
}
