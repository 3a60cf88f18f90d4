import { certificateOf, type ComponentCertificate, THIRD } from "../certificate.js";
import { type CutPool, shortfall } from "../separation/cut-pool.js";

/**
 * The relaxation's prices as the integers of a certificate, and the exact value of a path under
 * them. The path is put together a vertex at a time. Whatever the prices are, what follows from
 * these integers is a true bound.
 */
export class IntegerDual {
  /** For a vertex: its weight y. The vertex that pads short paths weighs nothing. */
  readonly weights: Int32Array;
  /** For a vertex: whether a cut with a weight lists it. */
  readonly inCut: Uint8Array;
  /** The sum of y[v], plus the sum of z * ceil(|U| / d). */
  total = 0;
  /** The listings looked at. The caller resets it. */
  work = 0;
  readonly #pool: CutPool;
  /** For a cut: its weight z, its divisor d, and |U on P| for the path P so far. */
  #cutWeights = new Int32Array(0);
  #divisors = new Int32Array(0);
  #onPath = new Int32Array(0);

  constructor(vertexCount: number, pool: CutPool) {
    this.weights = new Int32Array(vertexCount + 1);
    this.inCut = new Uint8Array(vertexCount);
    this.#pool = pool;
  }

  /**
   * Rounds the prices of the vertices and of the pool's cuts, which are in holes. Returns the work.
   */
  round(prices: Float32Array): number {
    const { weights, inCut } = this;
    const { cuts } = this.#pool;
    let total = 0;
    for (let v = 0; v < inCut.length; v++) {
      weights[v] = THIRD + Math.round(prices[v] * THIRD);
      total += weights[v];
    }
    inCut.fill(0);
    this.#cutWeights = new Int32Array(cuts.length);
    this.#divisors = Int32Array.from(cuts, (cut) => cut.divisor);
    this.#onPath = new Int32Array(cuts.length);
    cuts.forEach(({ divisor, members, price }, c) => {
      // The shortfall of a count is d * ceil(count / d) - count.
      const unit = Math.round(price * THIRD);
      if (unit <= 0) return;
      this.#cutWeights[c] = divisor * unit;
      total += unit * shortfall(members.length, divisor);
      for (const v of members) {
        weights[v] -= unit;
        inCut[v] = 1;
      }
    });
    this.total = total;
    return 500 + inCut.length + 20 * cuts.length + this.#pool.listings.length;
  }

  lower(v: number, amount: number): void {
    this.weights[v] -= amount;
    this.total -= amount;
  }

  /** Puts v on the path, and returns what that adds to its value. */
  push(v: number): number {
    const { starts, listings } = this.#pool;
    let gain = this.weights[v];
    for (let i = starts[v]; i < starts[v + 1]; i++) {
      const c = listings[i];
      if (this.#onPath[c]++ % this.#divisors[c] === 0) gain += this.#cutWeights[c];
    }
    this.work += 2 + 2 * (starts[v + 1] - starts[v]);
    return gain;
  }

  pop(v: number): void {
    const { starts, listings } = this.#pool;
    for (let i = starts[v]; i < starts[v + 1]; i++) this.#onPath[listings[i]]--;
  }

  /** What v would add to the value of the path. */
  gain(v: number): number {
    const gain = this.push(v);
    this.pop(v);
    return gain;
  }

  certificate(): ComponentCertificate {
    const cuts = this.#pool.cuts.flatMap(({ divisor, members }, c) => {
      const weight = this.#cutWeights[c];
      return weight > 0 ? [{ divisor, weight, vertices: Array.from(members) }] : [];
    });
    return certificateOf(this.weights.subarray(0, -1), cuts);
  }
}
