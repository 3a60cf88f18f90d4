import { Adjacency } from "../graph/adjacency.js";
import { idOf, type IdTable, indexIds } from "../graph/ids.js";
import type { IndexedGraph, VertexId } from "../types.js";

export type Paths = VertexId[][];

/** The graph that a partition is read against. */
export class Target {
  readonly size: number;
  readonly directed: boolean;
  readonly adjacency: Adjacency;
  readonly ids: IdTable;

  constructor(graph: IndexedGraph) {
    this.size = graph.vertexCount;
    this.directed = graph.directed === true;
    this.adjacency = new Adjacency(graph);
    this.ids = indexIds(graph);
  }

  has(id: VertexId): boolean {
    return this.ids.find(id) >= 0;
  }

  /** The graph's own id that is spelled like this one, or else this one. */
  own(id: VertexId): VertexId {
    const vertex = this.ids.find(id);
    return vertex < 0 ? id : this.ids.id(vertex);
  }

  /** Whether every id is a whole number. */
  get isNumbered(): boolean {
    for (let v = 0; v < this.size; v++)
      if (typeof canonical(this.ids.id(v)) !== "number") return false;
    return true;
  }

  /** A path of one vertex for each that is on none of these. */
  singletonsBeside(paths: Paths): Paths {
    const isCovered = new Uint8Array(this.size);
    for (const path of paths) for (const id of path) isCovered[this.ids.find(id)] = 1;
    const singletons: Paths = [];
    for (let v = 0; v < this.size; v++) if (!isCovered[v]) singletons.push([this.ids.id(v)]);
    return singletons;
  }

  /** How many unknown, repeated and uncovered vertices and missing edges the paths have. */
  defects(paths: Paths): number {
    const isCovered = new Uint8Array(this.size);
    let defects = this.size;
    for (const path of paths) {
      let previous = -1;
      for (const id of path) {
        const vertex = this.ids.find(id);
        if (vertex < 0 || isCovered[vertex]) {
          defects++;
          previous = -1;
          continue;
        }
        isCovered[vertex] = 1;
        if (previous < 0 || this.adjacency.has(previous, vertex)) defects--;
        previous = vertex;
      }
    }
    return defects;
  }
}

/** One value for all ids that are spelled alike: 7 for "7". */
export function canonical(id: VertexId): VertexId {
  return typeof id === "string" ? idOf(id) : id;
}

/** An id plus `offset`, if it is a whole number. */
export function shifted(id: VertexId, offset: number): VertexId {
  const value = offset === 0 ? undefined : canonical(id);
  return typeof value === "number" ? value + offset : id;
}
