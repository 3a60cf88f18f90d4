import { NONE } from "../graph/adjacency.js";
import { PathList } from "./path-list.js";

/** A vertex's place: a singleton, on a 2-path, or an endpoint or the midpoint of a 3-path. */
export const SINGLETON = 0;
export const PAIRED = 1;
export const ENDPOINT = 2;
export const MIDPOINT = 3;

/**
 * A 3-path partition, with every query and change in constant time. The setters overwrite: a change
 * is complete when every vertex of the old paths has been set on a new one.
 */
export class Partition {
  /** Each vertex's place. Zeroed memory is the partition into singletons. */
  readonly roles: Uint8Array;
  /** Two slots a vertex, for the others on its path: `mate` and `third`. */
  readonly others: Int32Array;

  constructor(roles: Uint8Array, others: Int32Array) {
    this.roles = roles;
    this.others = others;
  }

  static ofSingletons(vertexCount: number): Partition {
    return new Partition(new Uint8Array(vertexCount), new Int32Array(2 * vertexCount));
  }

  /** From paths of at most three vertices that cover the graph. */
  static of({ vertices, starts, count }: PathList): Partition {
    const partition = Partition.ofSingletons(vertices.length);
    for (let i = 0; i < count; i++) {
      const at = starts[i];
      const size = starts[i + 1] - at;
      if (size === 2) partition.setPair(vertices[at], vertices[at + 1]);
      if (size === 3) partition.setTriple(vertices[at], vertices[at + 1], vertices[at + 2]);
    }
    return partition;
  }

  /** A neighbour of v on its path: the other half of a 2-path, the midpoint, or an endpoint. */
  mate(v: number): number {
    return this.others[2 * v];
  }

  /** The vertex of v's 3-path that is neither v nor its mate. Always an endpoint. */
  third(v: number): number {
    return this.others[2 * v + 1];
  }

  /** The midpoint of v's 3-path, or NONE if v is on a shorter path. */
  midpoint(v: number): number {
    const role = this.roles[v];
    return role === MIDPOINT ? v : role === ENDPOINT ? this.mate(v) : NONE;
  }

  /** Vertex 0, 1 or 2 of the 3-path with midpoint w. */
  onTriple(w: number, position: number): number {
    return position === 1 ? w : this.others[2 * w + (position >> 1)];
  }

  /** The vertex that shares a 3-path with x and y. */
  besides(x: number, y: number): number {
    return this.mate(x) + this.third(x) - y;
  }

  setSingleton(v: number): void {
    this.roles[v] = SINGLETON;
  }

  setPair(a: number, b: number): void {
    this.roles[a] = this.roles[b] = PAIRED;
    this.others[2 * a] = b;
    this.others[2 * b] = a;
  }

  setTriple(u: number, w: number, v: number): void {
    const { roles, others } = this;
    roles[u] = roles[v] = ENDPOINT;
    roles[w] = MIDPOINT;
    others[2 * u] = others[2 * v] = w;
    others[2 * w] = others[2 * v + 1] = u;
    others[2 * w + 1] = others[2 * u + 1] = v;
  }

  /** The path that v is on, in a new array. */
  pathOf(v: number): number[] {
    const w = this.midpoint(v);
    if (w !== NONE) return [this.mate(w), w, this.third(w)];
    return this.roles[v] === PAIRED ? [v, this.mate(v)] : [v];
  }

  /** The paths in order of their lower end, each starting there. */
  toPathList(): PathList {
    const { roles } = this;
    const list = new PathList(roles.length);
    for (let v = 0; v < roles.length; v++) {
      const role = roles[v];
      if (role === MIDPOINT) continue;
      const farEnd = role === SINGLETON ? v : role === PAIRED ? this.mate(v) : this.third(v);
      if (farEnd < v) continue;
      list.push(v);
      if (role === ENDPOINT) list.push(this.mate(v));
      if (role !== SINGLETON) list.push(farEnd);
      list.endPath();
    }
    return list;
  }
}
