/** What a part H is worth to the vertex `at` from which it hangs. */
export interface HangingPart {
  /** opt(H) */
  optimum: number;
  /** opt(H + at) - opt(H): -1, 0 or 1. */
  change: number;
  /**
   * If `change` is 0: the fewest vertices that follow `at` in an optimal partition of H + at in
   * which it ends a path. If there is none, as many as H and a path have room for.
   */
  tail: number;
}

/** Solves small graphs, in which vertex i has the neighbours `neighbours[i]`. Sets are bit masks. */
export interface PartSolver {
  readonly maxSize: number;
  solve(neighbours: number[]): number;
  solveHanging(neighbours: number[], nextToAt: number): HangingPart;
}

/** A partition in the making is `PATH * paths + (the vertices on its last path)`. Less is better. */
const PATH = 16;

/** Held and Karp's dynamic program over the subsets. */
export class SolverForAnyK implements PartSolver {
  readonly maxSize = 12;
  readonly #k: number;
  /** The fewest paths of each set. */
  readonly #optimum = new Uint8Array(2 << this.maxSize);
  /** At `PATH * set + v`, the best partition of the set whose last path ends at v. */
  readonly #endingAt = new Uint8Array(PATH * this.#optimum.length);

  constructor(k: number) {
    this.#k = k;
  }

  solve(neighbours: number[]): number {
    const all = (1 << neighbours.length) - 1;
    for (let set = 1; set <= all; set++) {
      let least = Infinity;
      for (let vs = set; vs !== 0; vs &= vs - 1) {
        const v = lowest(vs);
        const rest = set ^ (1 << v);
        let best = PATH * (this.#optimum[rest] + 1) + 1;
        for (let us = neighbours[v] & rest; us !== 0; us &= us - 1) {
          const before = this.#endingAt[PATH * rest + lowest(us)];
          if (before % PATH < this.#k) best = Math.min(best, before + 1);
        }
        this.#endingAt[PATH * set + v] = best;
        least = Math.min(least, best);
      }
      this.#optimum[set] = Math.floor(least / PATH);
    }
    return this.#optimum[all];
  }

  solveHanging(neighbours: number[], nextToAt: number): HangingPart {
    const at = neighbours.length;
    const withAt = neighbours.map((mask, v) => mask | (((nextToAt >> v) & 1) << at));
    const joined = this.solve([...withAt, nextToAt]);
    const optimum = this.#optimum[(1 << at) - 1];
    const followers = this.#endingAt[PATH * ((2 << at) - 1) + at] - PATH * optimum - 1;
    return { optimum, change: joined - optimum, tail: Math.min(followers, this.#k - 1, at) };
  }
}

const lowest = (set: number) => 31 - Math.clz32(set & -set);
