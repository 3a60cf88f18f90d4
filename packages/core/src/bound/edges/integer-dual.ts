import type { Cut } from "./separation/cut-pool.js";
import type { Relaxation } from "./relaxation.js";

/** The largest number that a certificate may hold, or give an edge as its toll. */
const MAX_NUMBER = 2 ** 45;

/**
 * The relaxation's prices as the integers of a certificate, and the bound that they prove. Whatever
 * the prices are, that bound is true. See docs/certificates.md.
 */
export class IntegerDual {
  readonly denominator: number;
  readonly pathPrice: number;
  /** With walks, each vertex's y. Otherwise the weight of each degree cut. */
  readonly weights: Float64Array;
  readonly cuts = new Map<Cut, number>();
  /** For an edge, with its cost. */
  readonly tolls: Float64Array;
  /** Of making it. */
  readonly work: number;
  /** The bound so far, times the denominator, and the sum of the magnitudes that went into it. */
  #total = 0;
  #magnitude = 0;

  constructor(relaxation: Relaxation, denominator: number) {
    const { variables, prices, walkSize, maxPaths, pool } = relaxation;
    const { graph, edgeCount, tails, heads, costs, capacity } = variables;
    const pathPrice = (this.pathPrice = Math.round(denominator * relaxation.pathPrice));
    this.denominator = denominator;
    this.work = pool.cuts.reduce(
      (sum, cut) => sum + 20 + cut.variables.length,
      3 * variables.count,
    );
    this.#add(-pathPrice * (maxPaths ?? 0));

    // Each sum is exact: a whole weight times a coefficient of a few binary places.
    const sums = new Float64Array(variables.count);
    for (const cut of pool.cuts) {
      const weight = Math.round(denominator * cut.price);
      if (weight === 0) continue;
      this.cuts.set(cut, this.#held(weight));
      this.#add(-weight * cut.most);
      for (let i = 0; i < cut.variables.length; i++) {
        sums[cut.variables[i]] += weight * cut.coefficients[i];
      }
    }

    const ends = sums.subarray(edgeCount);
    const weights = (this.weights = new Float64Array(prices.length));
    for (let i = 0; i < prices.length; i++) {
      const price = denominator * prices[i];
      if (walkSize < Infinity) {
        const y = pathPrice / walkSize + price + ends[i] + ends[variables.degreeIn(i)];
        this.#add((weights[i] = this.#held(Math.round(y))));
      } else {
        weights[i] = this.#held(Math.max(0, Math.round(pathPrice / 2 - price - ends[i])));
        this.#add(-capacity * weights[i]);
        ends[i] += weights[i];
      }
    }

    const tolls = (this.tolls = sums.subarray(0, edgeCount));
    for (let edge = 0; edge < edgeCount; edge++) {
      const toll = this.#held(ends[tails[edge]] + ends[heads[edge]] - sums[edge]);
      tolls[edge] = costs ? this.#held(toll + this.#held(denominator * costs[edge])) : toll;
    }
    this.#held(pathPrice);
    if (walkSize < Infinity) return;
    this.#add(pathPrice * graph.vertexCount);
    for (let edge = 0; edge < edgeCount; edge++) this.charge(pathPrice - tolls[edge]);
  }

  /** Takes off what an edge, or the best walk from a vertex, is worth beyond its price. */
  charge(excess: number): void {
    if (excess > 0) this.#add(-excess);
  }

  /** Not rounded. -Infinity if a number was too large to be exact. */
  get bound(): number {
    return this.#magnitude < 2 ** 52 ? this.#total / this.denominator : -Infinity;
  }

  #add(term: number): void {
    this.#total += term;
    this.#magnitude += Math.abs(term);
  }

  #held(value: number): number {
    if (!(Math.abs(value) <= MAX_NUMBER)) this.#magnitude = Infinity;
    return value;
  }
}
