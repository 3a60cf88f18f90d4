import { type Adjacency, buildAdjacency, listEndpoints } from "./adjacency.js";
import type { EdgeListGraph, IndexedGraph, VertexId } from "./input.js";
import { toIndexed } from "./to-indexed.js";

export type GraphInput<Id extends VertexId = VertexId> = EdgeListGraph<Id> | IndexedGraph<Id>;

/**
 * A simple undirected graph in compressed adjacency form. `solve` builds one from its input; build
 * it yourself to solve a graph several times, or to learn what was dropped. Takes O(n + m log d)
 * for the largest degree d.
 *
 * @example
 * const graph = new Graph({ edges: [["a", "b"], ["b", "a"], ["c", "c"]] });
 * graph.vertexCount; // 3
 * graph.dropped;     // { loops: 1, repeats: 1 }
 */
export class Graph<Id extends VertexId = number> implements IndexedGraph<Id>, Adjacency {
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly ids: ArrayLike<Id> | undefined;
  readonly dropped: { readonly loops: number; readonly repeats: number };
  /** The neighbours of vertex v fill `neighbours` from `offsets[v]` up to `offsets[v + 1]`. */
  readonly offsets: Int32Array;
  readonly neighbours: Int32Array;
  #endpoints: Int32Array | undefined;

  constructor(input: GraphInput<Id>) {
    const { vertexCount, endpoints, ids } = toIndexed(input);
    const { offsets, neighbours } = buildAdjacency(vertexCount, endpoints);
    let loops = 0;
    for (let i = 0; i < endpoints.length; i += 2) if (endpoints[i] === endpoints[i + 1]) loops++;
    this.vertexCount = vertexCount;
    this.edgeCount = neighbours.length / 2;
    this.ids = ids;
    this.dropped = { loops, repeats: endpoints.length / 2 - loops - this.edgeCount };
    this.offsets = offsets;
    this.neighbours = neighbours;
  }

  /** The edges as consecutive pairs of indices, so that the verifier takes a `Graph` too. */
  get endpoints(): Int32Array {
    return (this.#endpoints ??= listEndpoints(this));
  }
}
