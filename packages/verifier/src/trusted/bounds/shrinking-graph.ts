import { Graph } from "../graph.js";

/** What the reductions so far have left of a graph. Its vertices keep their numbers. */
export class ShrinkingGraph {
  readonly deleted: Uint8Array;
  readonly #original: Graph;
  /** The stand-ins' edges as arcs, numbered from 1 as they are added, in a linked list for each tail. */
  readonly #heads = [-1];
  readonly #next = [0];
  readonly #first: Int32Array;
  /** 0 for a vertex that was never deleted. Any other has lost its own edges, and the arcs below this. */
  readonly #deletedAt: Int32Array;

  constructor(original: Graph) {
    this.#original = original;
    this.deleted = new Uint8Array(original.size);
    this.#first = new Int32Array(original.size);
    this.#deletedAt = new Int32Array(original.size);
  }

  /** Passes the edges that v has lost too, so it is linear in all only if v is then deleted. */
  forEachNeighbour(v: number, visit: (u: number) => void): void {
    const deletedAt = this.#deletedAt;
    for (let arc = this.#first[v]; arc > 0; arc = this.#next[arc]) {
      if (arc >= deletedAt[this.#heads[arc]]) visit(this.#heads[arc]);
    }
    if (deletedAt[v] > 0) return;
    const { start, end, neighbours } = this.#original;
    for (let i = start[v]; i < end[v]; i++) if (!deletedAt[neighbours[i]]) visit(neighbours[i]);
  }

  delete(v: number): void {
    this.deleted[v] = 1;
    this.#first[v] = 0;
    this.#deletedAt[v] = this.#heads.length;
  }

  /** Brings a deleted vertex back as a leaf at another. */
  attach(leaf: number, at: number): void {
    this.deleted[leaf] = 0;
    this.#next.push(this.#first[leaf], this.#first[at]);
    this.#first[leaf] = this.#heads.push(at) - 1;
    this.#first[at] = this.#heads.push(leaf) - 1;
  }

  /** The graph as it is now, with the deleted vertices isolated. Stand-ins have no direction. */
  freeze(): Graph {
    const { size, edgeCount, directed } = this.#original;
    if (!this.#deletedAt.some((at) => at > 0)) return this.#original;
    const endpoints = new Int32Array(2 * edgeCount + this.#heads.length);
    let length = 0;
    for (let v = 0; v < size; v++) {
      this.forEachNeighbour(v, (u) => {
        if (directed ? !this.#original.leads(v, u) : u < v) return;
        endpoints[length++] = v;
        endpoints[length++] = u;
      });
    }
    return new Graph(size, endpoints.subarray(0, length), { directed });
  }
}
