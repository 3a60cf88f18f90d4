import type { Columns } from "./columns.js";
import { type CutPool, shortfall } from "../separation/cut-pool.js";
import { each, type Steps } from "../../../run/steps.js";

/** The coefficients of the columns in the cuts' rows: a shortfall over the largest one, d - 1. */
export class CutEntries {
  /** The entries of column j are those from `starts[j]` up to `starts[j + 1]`. */
  readonly starts: Int32Array;
  cuts = new Int32Array(0);
  coefficients = new Float32Array(0);
  #count = 0;
  readonly #columns: Columns;
  readonly #pool: CutPool;
  /** For a cut: |U on P| for the path at hand. Zero between paths. */
  #onPath = new Uint8Array(0);

  constructor(columns: Columns, pool: CutPool) {
    this.starts = new Int32Array(columns.lows.length + 1);
    this.#columns = columns;
    this.#pool = pool;
  }

  /** Writes the entries for the columns and cuts as they now are. */
  *rebuild(): Steps {
    const { absent, starts, lows, highs } = this.#columns;
    this.#count = 0;
    this.#onPath = new Uint8Array(this.#pool.cuts.length);
    yield* each(absent, (v) => {
      let work = 2;
      for (let j = starts[v]; j < starts[v + 1]; j++) {
        const listings = this.#tally(v) + this.#tally(lows[j]) + this.#tally(highs[j]);
        if (listings > 0) {
          this.#reserve(listings);
          this.#collect(v);
          this.#collect(lows[j]);
          this.#collect(highs[j]);
        }
        this.starts[j + 1] = this.#count;
        work += 2 + 3 * listings;
      }
      return work;
    });
  }

  #tally(v: number): number {
    const { starts, listings } = this.#pool;
    for (let i = starts[v]; i < starts[v + 1]; i++) this.#onPath[listings[i]]++;
    return starts[v + 1] - starts[v];
  }

  #collect(v: number): void {
    const { cuts, starts, listings } = this.#pool;
    for (let i = starts[v]; i < starts[v + 1]; i++) {
      const c = listings[i];
      const missing = shortfall(this.#onPath[c], cuts[c].divisor);
      this.#onPath[c] = 0;
      if (missing === 0) continue;
      this.cuts[this.#count] = c;
      this.coefficients[this.#count++] = missing / (cuts[c].divisor - 1);
    }
  }

  #reserve(more: number): void {
    if (this.#count + more <= this.cuts.length) return;
    const { cuts, coefficients } = this;
    this.cuts = new Int32Array(2 * (this.#count + more));
    this.coefficients = new Float32Array(this.cuts.length);
    this.cuts.set(cuts);
    this.coefficients.set(coefficients);
  }
}
