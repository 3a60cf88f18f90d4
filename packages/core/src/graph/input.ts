/** A vertex's name. `7` and `"7"` are different vertices here, as they are in a `Map`. */
export type VertexId = string | number;

/** A graph as pairs of ids. */
export interface EdgeListGraph<Id extends VertexId = VertexId> {
  /** Optional extras: a vertex on an edge need not be listed. */
  readonly vertices?: Iterable<Id>;
  /** Pairs of ids. Loops and repeats are dropped, and so is direction without `directed`. */
  readonly edges: Iterable<readonly Id[]>;
}

/** A graph on the vertices 0 to `vertexCount - 1`, with no object per vertex or edge. */
export interface IndexedGraph<Id extends VertexId = VertexId> {
  readonly vertexCount: number;
  /** Edge i joins `endpoints[2 * i]` and `endpoints[2 * i + 1]`. Loops and repeats are dropped. */
  readonly endpoints: ArrayLike<number>;
  /** The vertices' distinct names. Without them, a vertex is named by its index. */
  readonly ids?: ArrayLike<Id> | undefined;
}
