import { type Adjacency, NONE } from "../graph/adjacency.js";
import { DisjointSets } from "../util/disjoint-sets.js";

/** A vertex's place: outside the forest, or at an even or an odd distance from its root. */
const UNREACHED = 0;
const EVEN = 1;
const ODD = 2;

/**
 * Edmonds' search for augmenting paths, with Gabow's labels: a blossom is a set of a union-find
 * structure, and is never expanded. Trees grow breadth first from all unmatched vertices at once.
 * Two that meet are matched through, and rest until the next phase.
 */
export class BlossomSearch {
  readonly #graph: Adjacency;
  /** The matching: each vertex's mate, or NONE. */
  readonly #mates: Int32Array;
  /** All that follows lasts for one phase. */
  readonly #place: Uint8Array;
  /** For a vertex in the forest: the root of its tree, which rests once that root is matched. */
  readonly #root: Int32Array;
  /** For a vertex that was reached as odd: the even vertex that it was reached from. */
  readonly #parent: Int32Array;
  /** Two slots for a vertex that a blossom made even: the edge that closed it. Otherwise NONE. */
  readonly #bridge: Int32Array;
  /** The outermost blossoms, each named by its base. */
  readonly #blossoms: DisjointSets;
  /** For a base: one more than the last arc whose search for a common base passed it. */
  readonly #passed: Int32Array;
  /** The even vertices, in the order of their scanning. */
  readonly #queue: Int32Array;
  #queued = 0;

  constructor(graph: Adjacency, mates: Int32Array) {
    const n = graph.vertexCount;
    this.#graph = graph;
    this.#mates = mates;
    this.#place = new Uint8Array(n);
    this.#root = new Int32Array(n);
    this.#parent = new Int32Array(n);
    this.#bridge = new Int32Array(2 * n);
    this.#blossoms = new DisjointSets(n);
    this.#passed = new Int32Array(n);
    this.#queue = new Int32Array(n);
  }

  /** Grows one forest, and says whether the matching grew. If not, it is maximum. */
  phase(): boolean {
    const { vertexCount, offsets, neighbours } = this.#graph;
    const mates = this.#mates;
    const place = this.#place.fill(UNREACHED);
    const root = this.#root;
    this.#passed.fill(0);
    this.#queued = 0;
    for (let v = 0; v < vertexCount; v++) if (mates[v] === NONE) this.#addEven(v, v);

    let grew = false;
    for (let head = 0; head < this.#queued; head++) {
      const v = this.#queue[head];
      for (let arc = offsets[v]; arc < offsets[v + 1] && mates[root[v]] === NONE; arc++) {
        const u = neighbours[arc];
        if (place[u] === UNREACHED) {
          place[u] = ODD;
          root[u] = root[v];
          this.#parent[u] = v;
          this.#addEven(mates[u], root[v]);
        } else if (place[u] === EVEN && root[u] === root[v]) {
          const base = this.#commonBase(u, v, arc + 1);
          this.#shrink(u, v, base);
          this.#shrink(v, u, base);
        } else if (place[u] === EVEN && mates[root[u]] === NONE) {
          this.#augment(u, v);
          grew = true;
        }
      }
    }
    return grew;
  }

  /** After a phase that failed: the odd vertices, a barrier that meets the Tutte-Berge formula. */
  barrier(): number[] {
    const barrier: number[] = [];
    for (let v = 0; v < this.#place.length; v++) if (this.#place[v] === ODD) barrier.push(v);
    return barrier;
  }

  #addEven(v: number, root: number): void {
    this.#place[v] = EVEN;
    this.#root[v] = root;
    this.#bridge[2 * v] = NONE;
    this.#blossoms.isolate(v);
    this.#queue[this.#queued++] = v;
  }

  /** Where the ways from u and v to their root meet. Climbing in turns stops neither far past it. */
  #commonBase(u: number, v: number, stamp: number): number {
    for (;;) {
      if (u !== NONE) {
        const base = this.#blossoms.find(u);
        if (this.#passed[base] === stamp) return base;
        this.#passed[base] = stamp;
        u = this.#mates[base] === NONE ? NONE : this.#parent[this.#mates[base]];
      }
      const other = v;
      v = u;
      u = other;
    }
  }

  /** Adds the way from u up to `base` to the blossom that the edge u-v closes. */
  #shrink(u: number, v: number, base: number): void {
    const blossoms = this.#blossoms;
    for (let even = blossoms.find(u); even !== base;) {
      const odd = this.#mates[even];
      this.#addEven(odd, this.#root[u]);
      this.#bridge[2 * odd] = u;
      this.#bridge[2 * odd + 1] = v;
      blossoms.attach(even, base);
      blossoms.attach(odd, base);
      even = blossoms.find(this.#parent[odd]);
    }
  }

  /** Matches u with v, and flips the alternating paths from both to their roots. */
  #augment(u: number, v: number): void {
    const mates = this.#mates;
    const bridge = this.#bridge;
    /** Pairs of an even vertex and its new mate. */
    const pending = [u, v, v, u];
    while (pending.length > 0) {
      const even = pending[pending.length - 2];
      const old = mates[even];
      mates[even] = pending[pending.length - 1];
      pending.length -= 2;
      // The way ends at the root, or inside a blossom where it meets the part already flipped.
      if (old === NONE || mates[old] !== even) continue;
      if (bridge[2 * even] === NONE) {
        mates[old] = this.#parent[old];
        pending.push(mates[old], old);
      } else {
        const x = bridge[2 * even];
        const y = bridge[2 * even + 1];
        pending.push(y, x, x, y);
      }
    }
  }
}
