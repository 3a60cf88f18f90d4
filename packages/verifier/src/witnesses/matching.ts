import type { Graph } from "../trusted/graph.js";
import type { Partition } from "../trusted/partition.js";
import type { Witnesses } from "../trusted/quality.js";

const NONE = -1;

/**
 * For k = 2, one search of Edmonds' from all singletons at once. Returns a chain that joins two of
 * them, or else a barrier for the Tutte-Berge bound, which the caller checks. Near-linear.
 */
export function searchMatching(graph: Graph, partition: Partition): Witnesses {
  const forest = new Forest(graph.size, partition);
  for (let next = 0; next < forest.evenCount; next++) {
    const x = forest.even[next];
    for (let i = graph.start[x]; i < graph.end[x]; i++) {
      const y = graph.neighbours[i];
      if (forest.odd[y]) continue;
      if (forest.root[y] === NONE) forest.grow(x, y);
      else if (forest.root[y] === forest.root[x]) forest.shrink(x, y);
      else return { chain: { class: "singleton", added: forest.augment(x, y) }, set: forest.odd };
    }
  }
  return { chain: null, set: forest.odd };
}

/** Alternating trees, rooted at the singletons, with their odd cycles shrunk to blossoms. */
class Forest {
  /** The vertices that a singleton reaches by an alternating path of even length, as found. */
  readonly even: Int32Array;
  evenCount = 0;
  /** Marks the other vertices of the trees. */
  readonly odd: Uint8Array;
  /** The singleton whose tree a vertex is in. */
  readonly root: Int32Array;
  readonly #mate: Int32Array;
  /** The even vertex that an odd one was reached from. */
  readonly #parent: Int32Array;
  /** Disjoint sets: following these pointers from a vertex leads to the base of its blossom. */
  readonly #towardsBase: Int32Array;
  /** If v was odd, entries 2v and 2v + 1 are the edge that closed the blossom which made it even. */
  readonly #bridge: Int32Array;
  /** The last search for a common base that passed each vertex. */
  readonly #passedBy: Int32Array;
  #searches = 0;

  constructor(size: number, partition: Partition) {
    this.even = new Int32Array(size);
    this.odd = new Uint8Array(size);
    this.#bridge = new Int32Array(2 * size);
    this.#passedBy = new Int32Array(size);
    this.root = new Int32Array(size).fill(NONE);
    this.#mate = new Int32Array(size).fill(NONE);
    this.#parent = new Int32Array(size);
    this.#towardsBase = new Int32Array(size);
    for (let v = 0; v < size; v++) {
      this.#towardsBase[v] = v;
      if (partition.lengthAt(v) === 2) this.#mate[v] = partition.mate(v);
      else this.even[this.evenCount++] = this.root[v] = v;
    }
  }

  /** Hangs y and its mate below the even vertex x. */
  grow(x: number, y: number): void {
    this.odd[y] = 1;
    this.#parent[y] = x;
    this.root[y] = this.root[this.#mate[y]] = this.root[x];
    this.even[this.evenCount++] = this.#mate[y];
  }

  /** Shrinks the cycle that an edge between two even vertices of one tree closes. */
  shrink(x: number, y: number): void {
    if (this.#base(x) === this.#base(y)) return;
    const top = this.#commonBase(x, y);
    for (const end of [x, y]) {
      for (let v = this.#base(end); v !== top; v = this.#above(v)) {
        const odd = this.#mate[v];
        this.odd[odd] = 0;
        this.even[this.evenCount++] = odd;
        this.#bridge.set([x, y], 2 * odd);
        this.#towardsBase[v] = this.#towardsBase[odd] = top;
      }
    }
  }

  /** Flips the path from x's root through the edge x-y to y's root, and returns the new 2-paths. */
  augment(x: number, y: number): number[][] {
    const mate = this.#mate;
    const before = mate.slice();
    // Each entry gives an even vertex a new mate, and then mends the path from it to its root.
    const pending = [
      [x, y],
      [y, x],
    ];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [v, w] = next;
      const old = mate[v];
      mate[v] = w;
      if (old === NONE || mate[old] !== v) continue;
      const [a, b] = [this.#bridge[2 * v], this.#bridge[2 * v + 1]];
      if (a !== b) pending.push([a, b], [b, a]);
      else pending.push([(mate[old] = this.#parent[old]), old]);
    }
    const added: number[][] = [];
    mate.forEach((w, v) => {
      if (v < w && before[v] !== w) added.push([v, w]);
    });
    return added;
  }

  #base(vertex: number): number {
    const up = this.#towardsBase;
    let v = vertex;
    while (up[v] !== v) v = up[v] = up[up[v]];
    return v;
  }

  /** The next base on the way from a base to its root. */
  #above(base: number): number {
    return this.#mate[base] === NONE ? NONE : this.#base(this.#parent[this.#mate[base]]);
  }

  /** The lowest base above both x and y. Climbing from both in turn costs what the cycle does. */
  #commonBase(x: number, y: number): number {
    const search = ++this.#searches;
    let [v, other] = [this.#base(x), this.#base(y)];
    while (this.#passedBy[v] !== search) {
      this.#passedBy[v] = search;
      v = this.#above(v);
      if (other !== NONE) [v, other] = [other, v];
    }
    return v;
  }
}
