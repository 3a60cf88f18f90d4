import type { HangingPart, PartSolver } from "./part-solver.js";

/** For k = 3, a search that meets few of the subsets, and so takes larger parts. */
export class SolverForThree implements PartSolver {
  readonly maxSize = 16;
  #neighbours: number[] = [];
  /** The optimum of each vertex set of the part in hand, or 0 while it is not known. */
  readonly #known = new Uint8Array(1 << this.maxSize);

  solve(neighbours: number[]): number {
    this.#neighbours = neighbours;
    this.#known.fill(0, 0, 1 << neighbours.length);
    return this.#optimum((1 << neighbours.length) - 1);
  }

  solveHanging(neighbours: number[], nextToAt: number): HangingPart {
    const optimum = this.solve(neighbours);
    const all = (1 << neighbours.length) - 1;
    // The most paths that the part saves when `at` takes one vertex a, and when it takes a and b.
    let byOne = 0;
    let byTwo = 0;
    for (let as = nextToAt; as !== 0; as &= as - 1) {
      const a = as & -as;
      byOne = Math.max(byOne, optimum - this.#optimum(all ^ a));
      for (let bs = this.#around(a) | (as ^ a); bs !== 0; bs &= bs - 1) {
        byTwo = Math.max(byTwo, optimum - this.#optimum(all ^ a ^ (bs & -bs)));
      }
    }
    return { optimum, change: 1 - Math.max(byOne, byTwo), tail: byOne === 1 ? 1 : 2 };
  }

  /** The fewest paths that partition a set: tries each path through its lowest vertex v. */
  #optimum(set: number): number {
    if (set === 0 || this.#known[set] > 0) return this.#known[set];
    const v = set & -set;
    const rest = set ^ v;
    // `best` counts the paths other than v's, so the search can stop once it is down to this.
    const least = Math.ceil(sizeOf(set) / 3) - 1;
    let best = Infinity;
    for (let as = this.#around(v) & rest; as !== 0 && best > least; as &= as - 1) {
      const a = as & -as;
      // The third vertex b makes v-a-b, or a-v-b with a neighbour of v that comes after a.
      for (let bs = (this.#around(a) & rest) | (as ^ a); bs !== 0 && best > least; bs &= bs - 1) {
        best = Math.min(best, this.#optimum(rest ^ a ^ (bs & -bs)));
      }
      if (best > least) best = Math.min(best, this.#optimum(rest ^ a));
    }
    if (best > least) best = Math.min(best, this.#optimum(rest));
    return (this.#known[set] = best + 1);
  }

  /** The neighbours of a set of one vertex. */
  #around(vertex: number): number {
    return this.#neighbours[31 - Math.clz32(vertex)];
  }
}

function sizeOf(set: number): number {
  let size = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) size++;
  return size;
}
