import type { Graph } from "../graph.js";
import type { Partition } from "../partition.js";

const MAX_PARTNERS = 3;
const MAX_SUPPLIES = 7;

/**
 * A few partners and supplies of each vertex x, each as a path that starts at a neighbour of x.
 * Whichever two 2-paths the rest of an operation takes, a kept one avoids them if any does.
 *
 *     partner   x . . a - a'               absorbs x
 *     supply    x . . s - s' . . h - h'    frees s for x, and leaves s'-h-h'
 */
export class PartnersAndSupplies {
  /** How many partners and supplies are kept for each vertex. */
  readonly partnerCount: Uint8Array;
  readonly supplyCount: Uint8Array;
  readonly #partition: Partition;
  /** The vertex a of x's i-th partner is at `MAX_PARTNERS * x + i`, and s and h of a supply likewise. */
  readonly #a: Int32Array;
  readonly #s: Int32Array;
  readonly #h: Int32Array;

  /** Takes linear time. */
  constructor({ size, start, end, neighbours }: Graph, partition: Partition) {
    this.#partition = partition;
    this.partnerCount = new Uint8Array(size);
    this.supplyCount = new Uint8Array(size);
    this.#a = new Int32Array(MAX_PARTNERS * size);
    this.#s = new Int32Array(MAX_SUPPLIES * size);
    this.#h = new Int32Array(MAX_SUPPLIES * size);
    for (let a = 0; a < size; a++) {
      if (partition.lengthAt(a) !== 2) continue;
      for (let i = start[a]; i < end[a]; i++) this.#offerPartner(neighbours[i], a);
    }
    for (let s = 0; s < size; s++) {
      if (partition.lengthAt(s) !== 2) continue;
      for (const [h] of this.partners(partition.mate(s))) {
        for (let i = start[s]; i < end[s]; i++) this.#offerSupply(neighbours[i], s, h);
      }
    }
  }

  /** Up to three partners of x, on different 2-paths and not on x's own. */
  partners(x: number): number[][] {
    const partners: number[][] = [];
    for (let i = MAX_PARTNERS * x; partners.length < this.partnerCount[x]; i++) {
      partners.push([this.#a[i], this.#partition.mate(this.#a[i])]);
    }
    return partners;
  }

  /** Up to seven supplies of a vertex x of a 3-path. */
  supplies(x: number): number[][] {
    const supplies: number[][] = [];
    for (let i = MAX_SUPPLIES * x; supplies.length < this.supplyCount[x]; i++) {
      const [s, h] = [this.#s[i], this.#h[i]];
      supplies.push([s, this.#partition.mate(s), h, this.#partition.mate(h)]);
    }
    return supplies;
  }

  #offerPartner(x: number, a: number): void {
    const { pathOf } = this.#partition;
    if (this.partnerCount[x] === MAX_PARTNERS || pathOf[x] === pathOf[a]) return;
    const free = MAX_PARTNERS * x + this.partnerCount[x];
    for (let i = MAX_PARTNERS * x; i < free; i++) if (pathOf[this.#a[i]] === pathOf[a]) return;
    this.#a[free] = a;
    this.partnerCount[x]++;
  }

  /**
   * No 2-path is kept in more than three supplies, so two 2-paths rule out at most six of seven.
   * And a supply that is dropped shares a 2-path with three kept ones, whose other 2-paths differ.
   */
  #offerSupply(x: number, s: number, h: number): void {
    if (this.#partition.lengthAt(x) !== 3 || this.supplyCount[x] === MAX_SUPPLIES) return;
    const { pathOf } = this.#partition;
    const free = MAX_SUPPLIES * x + this.supplyCount[x];
    let withS = 0;
    let withH = 0;
    for (let i = MAX_SUPPLIES * x; i < free; i++) {
      const hasS = pathOf[this.#s[i]] === pathOf[s] || pathOf[this.#h[i]] === pathOf[s];
      const hasH = pathOf[this.#s[i]] === pathOf[h] || pathOf[this.#h[i]] === pathOf[h];
      if ((hasS && hasH) || (hasS && ++withS === 3) || (hasH && ++withH === 3)) return;
    }
    this.#s[free] = s;
    this.#h[free] = h;
    this.supplyCount[x]++;
  }
}

/** One path from each list, no two of which share a vertex, or null. */
export function chooseDisjoint(lists: number[][][], chosen: number[][] = []): number[][] | null {
  if (chosen.length === lists.length) return chosen;
  for (const path of lists[chosen.length]) {
    if (chosen.some((other) => other.some((v) => path.includes(v)))) continue;
    const all = chooseDisjoint(lists, chosen.concat([path]));
    if (all) return all;
  }
  return null;
}

/** Each way to list a path of up to three vertices: forwards, backwards, and a triangle rotated. */
export function ordersOf(graph: Graph, path: number[]): number[][] {
  const [u, w, v] = path;
  const isTriangle = path.length === 3 && graph.adjacent(u, v);
  const rotations = isTriangle ? [path, [w, v, u], [v, u, w]] : [path];
  return rotations.concat(rotations.map((order) => order.toReversed()));
}
