import type { Partition } from "../trusted/partition.js";

/** The edges of a partition's paths. Lengths are not limited: every k >= 3 has the same singletons. */
export class Links {
  readonly degree: Uint8Array;
  /** v's neighbours on its path are the first `degree[v]` of the entries 2v and 2v + 1. */
  readonly #ends: Int32Array;

  constructor(size: number, { count, start, vertices }: Partition) {
    this.degree = new Uint8Array(size);
    this.#ends = new Int32Array(2 * size);
    for (let p = 0; p < count; p++) {
      for (let i = start[p] + 1; i < start[p + 1]; i++) this.#link(vertices[i - 1], vertices[i]);
    }
  }

  at(v: number, side: number): number {
    return this.#ends[2 * v + side];
  }

  /** Whether v is the midpoint of a 3-path. */
  isMidpoint(v: number): boolean {
    const { degree } = this;
    return degree[v] === 2 && degree[this.at(v, 0)] === 1 && degree[this.at(v, 1)] === 1;
  }

  bothSides(v: number): number[] {
    return [this.at(v, 0), this.at(v, 1)];
  }

  /** Makes the swaps of a chain s, m1, x1, ..., mt, xt, v, and joins xt to v. */
  apply(chain: number[]): void {
    for (let i = 1; i < chain.length; i += 2) {
      const v = chain[i];
      if (i + 1 < chain.length) {
        this.#unlink(v, chain[i + 1]);
      } else if (this.degree[v] === 2) {
        // The last vertex has no free side, and lets go of a neighbour that is not left alone.
        const [a, b] = this.bothSides(v);
        this.#unlink(v, this.degree[a] === 2 ? a : b);
      }
      this.#link(chain[i - 1], v);
    }
  }

  #link(u: number, v: number): void {
    this.#ends[2 * u + this.degree[u]++] = v;
    this.#ends[2 * v + this.degree[v]++] = u;
  }

  #unlink(u: number, v: number): void {
    if (this.at(u, 0) === v) this.#ends[2 * u] = this.at(u, 1);
    if (this.at(v, 0) === u) this.#ends[2 * v] = this.at(v, 1);
    this.degree[u]--;
    this.degree[v]--;
  }
}
