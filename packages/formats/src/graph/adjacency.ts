import { accumulate } from "../arrays.js";
import type { IndexedGraph } from "../types.js";

/** Each vertex's neighbours, in the order of the edges. */
export class Adjacency {
  /** The neighbours of v are `targets` from `offsets[v]` up to `offsets[v + 1]`. */
  private readonly offsets: Int32Array;
  private readonly targets: Int32Array;

  /** `entry` gives what is listed for the neighbour at a place in `endpoints`. */
  constructor({ vertexCount, endpoints }: IndexedGraph, entry = (at: number) => endpoints[at]) {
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

  /** Takes time in the smaller of the two degrees. */
  has(u: number, v: number): boolean {
    const { offsets, targets } = this;
    if (offsets[u + 1] - offsets[u] > offsets[v + 1] - offsets[v]) return this.has(v, u);
    for (let at = offsets[u]; at < offsets[u + 1]; at++) if (targets[at] === v) return true;
    return false;
  }
}
