import { NONE } from "../../../graph/adjacency.js";
import { CUTS } from "../parameters.js";
import { SparseSum } from "../sparse-sum.js";
import type { Variables } from "../variables.js";

/** The cuts that a rounding cut adds up, and then halves. */
export interface Terms {
  readonly degrees: number[];
  readonly edges: number[];
  readonly cuts: Cut[];
}

/**
 * A cut `a.x <= b`, less multiples of the degree equations: `coefficients . variables >= least`.
 * That leaves only the edges on its boundary, so it is sparse and far from parallel to those
 * equations. The multiples are its coefficients on the ends, which give `a` back:
 *
 *     a(edge) = coefficient(end at its tail) + coefficient(end at its head) - coefficient(edge)
 */
export interface Cut {
  /** A room cut's vertices, or a rounding cut's terms. */
  readonly source: number[] | Terms;
  readonly variables: Int32Array;
  readonly coefficients: Float32Array;
  readonly least: number;
  /** Its b. */
  readonly most: number;
  /** How often it has been rounded. */
  readonly rank: number;
  /** What a verifier needs, at most, to expand it. */
  readonly effort: number;
  price: number;
  /** The rounds since it had a price. */
  idle: number;
}

/** The cuts of the relaxation. It takes those that the point `values` violates, and tight ones for a round. */
export class CutPool {
  cuts: Cut[] = [];
  /** The work done. The caller resets it. */
  work = 0;
  /** Of all cuts together. */
  #effort = 0;
  readonly #hashes = new Set<number>();
  readonly #variables: Variables;
  readonly #k: number;
  readonly #values: Float64Array;
  readonly #sum: SparseSum;

  constructor(variables: Variables, k: number, values: Float64Array) {
    this.#variables = variables;
    this.#k = k;
    this.#values = values;
    this.#sum = new SparseSum(variables.count);
  }

  /** Drops the cuts that have long had no price, and starts a round of new ones. */
  age(): void {
    for (const cut of this.cuts) cut.idle = cut.price > 0 ? 0 : cut.idle + 1;
    this.cuts = this.cuts.filter((cut) => cut.idle <= CUTS.maxIdle);
    this.#effort = this.cuts.reduce((sum, cut) => sum + cut.effort, 0);
    this.#hashes.clear();
    for (const cut of this.cuts) this.#hashes.add(hashOf(cut));
  }

  /** The paths enter the set at least once for every k of its vertices. */
  addRoom(vertices: number[], minViolation: number = CUTS.minViolation): void {
    const variables = this.#variables;
    const { edgeCount, capacity } = variables;
    for (const v of vertices) {
      this.#sum.add(edgeCount + v, 1 / 2);
      if (capacity === 1) this.#sum.add(edgeCount + variables.degreeIn(v), 1 / 2);
    }
    const effort = this.#forEachEdge((edge, atEnds) => (this.#sum.values[edge] = atEnds % 1));
    this.#add(vertices, Math.max(1, Math.ceil(vertices.length / this.#k)), 0, effort, minViolation);
  }

  /** Half the sum of the terms, rounded down. The sum of their b must be odd. */
  addRounding(terms: Terms): void {
    const variables = this.#variables;
    const sum = this.#sum;
    let [least, rank, effort] = [1 - terms.edges.length, 1, terms.edges.length];
    for (const degreeCut of terms.degrees) sum.add(variables.edgeCount + degreeCut, 1);
    for (const edge of terms.edges) {
      const opposite = variables.opposite(edge);
      sum.add(edge, -1);
      if (opposite !== NONE) sum.add(opposite, -1);
    }
    for (const cut of terms.cuts) {
      cut.variables.forEach((variable, i) => sum.add(variable, cut.coefficients[i]));
      least += cut.least;
      rank = Math.max(rank, cut.rank + 1);
      effort += 2 * cut.effort;
    }
    const { values, touched } = sum;
    effort += this.#forEachEdge((edge, atEnds) => (values[edge] += (atEnds - values[edge]) & 1));
    for (let i = 0; i < sum.size; i++) values[touched[i]] /= 2;
    this.#add(terms, least / 2, rank, effort, CUTS.minViolation);
  }

  /** Visits each edge in the sum or at one of its ends, with their coefficients. Returns the work. */
  #forEachEdge(visit: (edge: number, atEnds: number) => void): number {
    const variables = this.#variables;
    const { edgeCount, tails, heads } = variables;
    const sum = this.#sum;
    const { values, touched } = sum;
    const touch = (edge: number): void => sum.add(edge, 0);
    let work = 0;
    for (let i = 0, size = sum.size; i < size; i++) {
      if (touched[i] >= edgeCount) work += variables.forEachEdge(touched[i] - edgeCount, touch);
    }
    for (let i = 0; i < sum.size; i++) {
      const edge = touched[i];
      if (edge >= edgeCount) continue;
      visit(edge, values[edgeCount + tails[edge]] + values[edgeCount + heads[edge]]);
    }
    this.work += 50 + 8 * work;
    return work;
  }

  #add(
    source: Cut["source"],
    least: number,
    rank: number,
    effort: number,
    minViolation: number,
  ): void {
    const { edgeCount, capacity } = this.#variables;
    const { values, touched, size } = this.#sum;
    const variables = touched.subarray(0, size).filter((variable) => values[variable] !== 0);
    const coefficients = new Float32Array(variables.length);
    let [activity, most] = [0, -least];
    variables.forEach((variable, i) => {
      coefficients[i] = values[variable];
      activity += values[variable] * this.#values[variable];
      if (variable >= edgeCount) most += capacity * values[variable];
    });
    this.#sum.clear();
    this.work += 200;
    const cut = { source, variables, coefficients, least, most, rank, effort, price: 0, idle: 0 };
    const hash = hashOf(cut);
    if (least - activity < minViolation || this.#hashes.has(hash)) return;
    if (this.#effort + effort > CUTS.effortPerEdge * edgeCount) return;
    if (least - activity < CUTS.minViolation) cut.idle = CUTS.maxIdle;
    this.#effort += effort;
    this.#hashes.add(hash);
    this.cuts.push(cut);
  }
}

function hashOf({ variables, coefficients }: Cut): number {
  let hash = 0;
  for (let i = 0; i < variables.length; i++) {
    const bits = Math.imul(variables[i] + 1, 0x9e3779b9);
    hash += (bits ^ (bits >>> 15)) * coefficients[i];
  }
  return hash;
}
