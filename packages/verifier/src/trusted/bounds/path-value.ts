import type { Cut } from "../document.js";

/** The value of a path that is put together a vertex at a time. */
export class PathValue {
  readonly y: Int32Array;
  /** How often the cuts list each vertex. */
  readonly listings: Int32Array;
  readonly #cuts: readonly Cut[];
  /** The listings of each vertex, as a linked list that ends in 0, and the cut that each is in. */
  readonly #first: Int32Array;
  readonly #next = [0];
  readonly #cutOf = [-1];
  /** For each cut, |U on P| for the path P so far. */
  readonly #onPath: Int32Array;

  constructor(y: Int32Array, cuts: readonly Cut[]) {
    this.y = y;
    this.listings = new Int32Array(y.length);
    this.#cuts = cuts;
    this.#first = new Int32Array(y.length);
    this.#onPath = new Int32Array(cuts.length);
  }

  /** Lists v once more in a cut. */
  list(v: number, cut: number): void {
    this.listings[v]++;
    this.#next.push(this.#first[v]);
    this.#first[v] = this.#cutOf.push(cut) - 1;
  }

  /** Puts v on the path, and returns what that adds to its value. */
  add(v: number): number {
    let gain = this.y[v];
    for (let i = this.#first[v]; i > 0; i = this.#next[i]) {
      const { divisor, weight } = this.#cuts[this.#cutOf[i]];
      // ceil(count / d) rises as the count leaves a multiple of d.
      if (this.#onPath[this.#cutOf[i]]++ % divisor === 0) gain += weight;
    }
    return gain;
  }

  remove(v: number): void {
    for (let i = this.#first[v]; i > 0; i = this.#next[i]) this.#onPath[this.#cutOf[i]]--;
  }
}
