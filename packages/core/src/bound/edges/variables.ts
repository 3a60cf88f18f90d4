import { type Adjacency, findArc, NONE, OUT } from "../../graph/adjacency.js";

/**
 * A partition as numbers: first a variable for each edge, 1 if it is used, and then one for each
 * degree cut, its slack. That counts the ends of paths there, so the paths are half of all ends.
 *
 * Vertex v has the degree cut v. If the graph is directed, that is for its arcs out, and n + v is
 * for its arcs in.
 */
export class Variables {
  readonly graph: Adjacency;
  readonly edgeCount: number;
  readonly degreeCount: number;
  /** The edges that a degree cut allows. */
  readonly capacity: 1 | 2;
  /** For an edge: its two degree cuts, and its cost if costs count. */
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  readonly costs: Float64Array | undefined;
  /** For the arc from v to u: the edge that leads from v to u, and from u to v. Or NONE. */
  readonly along: Int32Array;
  readonly against: Int32Array;

  constructor(graph: Adjacency, costs: Float64Array | undefined) {
    const { vertexCount, offsets, neighbours, directions } = graph;
    this.graph = graph;
    this.degreeCount = (directions ? 2 : 1) * vertexCount;
    this.capacity = directions ? 1 : 2;
    this.along = new Int32Array(neighbours.length).fill(NONE);
    this.against = directions ? this.along.slice() : this.along;
    const most = directions ? neighbours.length : neighbours.length / 2;
    this.tails = new Int32Array(most);
    this.heads = new Int32Array(most);
    this.costs = costs && new Float64Array(most);
    let edge = 0;
    for (let v = 0; v < vertexCount; v++) {
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        const u = neighbours[arc];
        if (directions ? !(directions[arc] & OUT) : u < v) continue;
        this.along[arc] = this.against[findArc(graph, u, v)] = edge;
        if (this.costs && costs) this.costs[edge] = costs[arc];
        this.tails[edge] = v;
        this.heads[edge++] = this.degreeIn(u);
      }
    }
    this.edgeCount = edge;
  }

  get count(): number {
    return this.edgeCount + this.degreeCount;
  }

  /** The degree cut of the edges that lead into v. */
  degreeIn(v: number): number {
    return v + this.degreeCount - this.graph.vertexCount;
  }

  vertexOf(degreeCut: number): number {
    const { vertexCount } = this.graph;
    return degreeCut < vertexCount ? degreeCut : degreeCut - vertexCount;
  }

  /** Visits the edges of a degree cut, and returns the work. */
  forEachEdge(degreeCut: number, visit: (edge: number) => void): number {
    const { offsets } = this.graph;
    const v = this.vertexOf(degreeCut);
    const edges = v === degreeCut ? this.along : this.against;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (edges[arc] !== NONE) visit(edges[arc]);
    }
    return 1 + offsets[v + 1] - offsets[v];
  }

  /** The edge that leads the other way, if the graph is directed and has one. Or NONE. */
  opposite(edge: number): number {
    if (!this.graph.directions) return NONE;
    return this.against[findArc(this.graph, this.tails[edge], this.vertexOf(this.heads[edge]))];
  }
}
