import type { IndexedGraph } from "../graph/input.js";

/** A simple graph on the vertices 0 to `vertexCount - 1`, and what its family knows about it. */
export interface GeneratedGraph extends IndexedGraph<number> {
  readonly endpoints: Int32Array;
  /** Present if each edge is an arc. Solve such a graph with the option `directed`. */
  readonly directed?: true;
  /** Vertex v lies at x = `positions[2 * v]`, y = `positions[2 * v + 1]`. */
  readonly positions?: Float64Array;
  /** The fewest paths: for the `k` of a planted graph, and otherwise for k = 3. */
  readonly optimum?: number;
  /** A partition on which the approximation is stuck. */
  readonly partition?: number[][];
  /** An optimal partition to hold against `partition`. */
  readonly reference?: number[][];
}

export interface RandomGraphOptions {
  vertices: number;
  /** The mean degree to aim for, 4 by default. */
  degree?: number;
  /** An integer, 1 by default. The same options give the same graph. */
  seed?: number;
}
