import { NONE } from "../../../graph/adjacency.js";
import type { CutPool, PoolCut } from "./cut-pool.js";
import { NullSpace } from "./null-space.js";
import { CUTS, type Stage } from "../parameters.js";
import { each, type Steps } from "../../../run/steps.js";
import type { FractionalPaths } from "./fractional-paths.js";

/** A violated cut, on the vertices of a window. */
interface Candidate {
  readonly divisor: number;
  readonly members: number[];
  /** Large for a deep violation and few vertices. */
  readonly merit: number;
}

/** Adds cuts that the shares in a window violate to the pool. */
export function* separate(window: FractionalPaths, stage: Stage, pool: CutPool): Steps {
  const candidates: Candidate[] = [];
  yield* new Separator(window, stage, 2, candidates).run();
  yield* new Separator(window, stage, 3, candidates).run();
  candidates.sort((a, b) => b.merit - a.merit);

  const covered = new Int32Array(window.vertices.length);
  yield* each(candidates.length, (i) => {
    const { divisor, members } = candidates[i];
    const overlap = members.reduce((sum, v) => sum + covered[v], 0);
    if (overlap > stage.overlap * members.length) return 100 + members.length;
    const vertices = Int32Array.from(members, (v) => window.vertices[v]).sort();
    const cut: PoolCut = { divisor, members: vertices, price: 0, idle: 0 };
    if (pool.admit(cut)) for (const v of new Set(members)) covered[v]++;
    return 400 + 30 * members.length + pool.takeWork();
  });
}

/**
 * A multiset U gives a violated cut if d does not divide |U|, but divides |U on P| for nearly all
 * of the fractional paths P. So the paths are imposed as equations modulo d, from large shares to
 * small, and each solution is tried when it first breaks one, and again at the end if it has not
 * broken too many.
 */
class Separator {
  readonly #window: FractionalPaths;
  readonly #minViolation: number;
  readonly #divisor: 2 | 3;
  readonly #candidates: Candidate[];
  readonly #space: NullSpace;
  /** The vector being tried: its vertices, and for a vertex its value. Zero between tries. */
  readonly #support: Int32Array;
  readonly #values: Uint8Array;
  /** For a path: the last try that counted it. */
  readonly #countedBy: Int32Array;
  #tries = 0;

  constructor(window: FractionalPaths, stage: Stage, divisor: 2 | 3, candidates: Candidate[]) {
    const size = window.vertices.length;
    this.#window = window;
    this.#minViolation = stage.violation;
    this.#divisor = divisor;
    this.#candidates = candidates;
    this.#space = new NullSpace(size, divisor, stage.cutSize, stage.maxBroken);
    this.#support = new Int32Array(size);
    this.#values = new Uint8Array(size + 1);
    this.#countedBy = new Int32Array(window.shares.length);
  }

  *run(): Steps {
    const { vertices, paths, shares } = this.#window;
    const space = this.#space;
    yield 2000 + 8 * vertices.length;
    yield* each(shares.length, (p) => {
      space.work = 1;
      if (shares[p] < CUTS.minImposedShare || space.isFull) return space.work;
      const broken = space.impose(paths[3 * p], paths[3 * p + 1], paths[3 * p + 2], shares[p]);
      if (broken !== NONE) this.#try(broken);
      return space.work;
    });
    yield* each(vertices.length, (vector) => {
      space.work = 1;
      if (space.sizes[vector] > 0) this.#try(vector);
      return space.work;
    });
  }

  #try(vector: number): void {
    const sum = this.#space.sums[vector];
    if (sum === 0) return;
    const size = this.#space.read(vector, this.#support, this.#values);
    const violation = size > 1 ? this.#violation(size, sum) : 0;
    if (violation >= this.#minViolation) this.#propose(size, sum, violation);
    for (let i = 0; i < size; i++) this.#values[this.#support[i]] = 0;
  }

  /**
   * The part of its right-hand side that the vector's cut lacks, or 0. A path that leaves the same
   * remainder as U supplies all of it, and one that leaves the other remainder modulo 3 half.
   */
  #violation(size: number, sum: number): number {
    const { paths, shares, starts, through } = this.#window;
    const values = this.#values;
    const thisTry = ++this.#tries;
    let lacking = 1;
    for (let i = 0; i < size; i++) {
      const v = this.#support[i];
      for (let at = starts[v]; at < starts[v + 1]; at++) {
        const p = through[at];
        if (this.#countedBy[p] === thisTry) continue;
        this.#countedBy[p] = thisTry;
        const onPath = values[paths[3 * p]] + values[paths[3 * p + 1]] + values[paths[3 * p + 2]];
        const remainder = onPath % this.#divisor;
        if (remainder !== 0) lacking -= remainder === sum ? shares[p] : shares[p] / 2;
      }
      this.#space.work += 2 + 2 * (starts[v + 1] - starts[v]);
      if (lacking < this.#minViolation) return 0;
    }
    return lacking;
  }

  /** Proposes the multiple of the vector that has |U| = 1 modulo d. It implies the other one. */
  #propose(size: number, sum: number, violation: number): void {
    const members: number[] = [];
    for (const v of this.#support.subarray(0, size)) {
      members.push(v);
      if (this.#values[v] !== sum) members.push(v);
    }
    const merit = violation / Math.sqrt(Math.sqrt(size));
    this.#candidates.push({ divisor: this.#divisor, members, merit });
    this.#space.work += 50 + 5 * size;
  }
}
