export const MAX_IN_PART = 16;

/** Solves a graph of at most 16 vertices and its subgraphs for k = 3. Vertex sets are bit masks. */
export class SmallSolver {
  #neighbours: number[] = [];
  /** The optimum of each vertex set of the loaded graph, or 0 while it is not known. */
  readonly #known = new Uint8Array(1 << MAX_IN_PART);

  /** Takes the graph in which vertex i has the neighbours `neighbours[i]`. */
  load(neighbours: number[]): void {
    this.#neighbours = neighbours;
    this.#known.fill(0, 0, 1 << neighbours.length);
  }

  /** The fewest paths that partition a set: tries each path through its lowest vertex v. */
  optimum(set: number): number {
    if (set === 0 || this.#known[set] > 0) return this.#known[set];
    const v = set & -set;
    const rest = set ^ v;
    // `best` counts the paths other than v's, so the search can stop once it is down to this.
    const least = Math.ceil(sizeOf(set) / 3) - 1;
    let best = Infinity;
    for (let as = this.around(v) & rest; as !== 0 && best > least; as &= as - 1) {
      const a = as & -as;
      // The third vertex b makes v-a-b, or a-v-b with a neighbour of v that comes after a.
      for (let bs = (this.around(a) & rest) | (as ^ a); bs !== 0 && best > least; bs &= bs - 1) {
        best = Math.min(best, this.optimum(rest ^ a ^ (bs & -bs)));
      }
      if (best > least) best = Math.min(best, this.optimum(rest ^ a));
    }
    if (best > least) best = Math.min(best, this.optimum(rest));
    return (this.#known[set] = best + 1);
  }

  /** The neighbours of a set of one vertex. */
  around(vertex: number): number {
    return this.#neighbours[31 - Math.clz32(vertex)];
  }
}

function sizeOf(set: number): number {
  let size = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) size++;
  return size;
}
