import { accumulate } from "../arrays.js";
import type { IndexedGraph } from "../types.js";

/** Each vertex's neighbours, in the order of the edges. Of a directed graph, a predecessor u is ~u. */
export class Adjacency {
  /** The neighbours of v are `targets` from `offsets[v]` up to `offsets[v + 1]`. */
  private readonly offsets: Int32Array;
  private readonly targets: Int32Array;
  private readonly directed: boolean;

  /** `entry` gives what is listed for the neighbour at a place in `endpoints`. */
  constructor(
    { vertexCount, endpoints, directed = false }: IndexedGraph,
    entry = (at: number) => (directed && at % 2 === 0 ? ~endpoints[at] : endpoints[at]),
  ) {
    this.directed = directed;
    const offsets = (this.offsets = new Int32Array(vertexCount + 1));
    const targets = (this.targets = new Int32Array(endpoints.length));
    for (let i = 0; i < endpoints.length; i++) offsets[endpoints[i] + 1]++;
    accumulate(offsets);
    const next = offsets.slice();
    for (let i = 0; i < endpoints.length; i++) targets[next[endpoints[i]]++] = entry(i ^ 1);
  }

  neighbours(v: number): Int32Array {
    return this.targets.subarray(this.offsets[v], this.offsets[v + 1]);
  }

  /** Whether a path may step from u to v. Takes time in the smaller of the two degrees. */
  has(u: number, v: number): boolean {
    const { offsets, targets } = this;
    const isFromU = offsets[u + 1] - offsets[u] <= offsets[v + 1] - offsets[v];
    const owner = isFromU ? u : v;
    const entry = isFromU ? v : this.directed ? ~u : u;
    for (let at = offsets[owner]; at < offsets[owner + 1]; at++)
      if (targets[at] === entry) return true;
    return false;
  }
}
