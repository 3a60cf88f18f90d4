import type { Graph } from "../graph.js";
import type { Partition } from "../partition.js";
import { PairLists } from "./pair-lists.js";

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
  /** A partner is kept as a and a', and a supply as s and h. */
  readonly #partners: PairLists;
  readonly #supplies: PairLists;

  /** Takes linear time. */
  constructor({ size, start, end, neighbours }: Graph, partition: Partition) {
    this.#partition = partition;
    this.#partners = new PairLists(size);
    this.#supplies = new PairLists(size);
    this.partnerCount = this.#partners.lengths;
    this.supplyCount = this.#supplies.lengths;
    for (let a = 0; a < size; a++) {
      if (partition.lengthAt(a) !== 2) continue;
      const mate = partition.mate(a);
      for (let i = start[a]; i < end[a]; i++) this.#offerPartner(neighbours[i], a, mate);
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
    return this.#partners.of(x);
  }

  /** Up to seven supplies of a vertex x of a 3-path. */
  supplies(x: number): number[][] {
    const partition = this.#partition;
    return this.#supplies.of(x).map(([s, h]) => [s, partition.mate(s), h, partition.mate(h)]);
  }

  #offerPartner(x: number, a: number, mate: number): void {
    if (x === mate || this.partnerCount[x] === MAX_PARTNERS) return;
    if (!this.#partners.of(x).some(([kept]) => kept === mate)) this.#partners.push(x, a, mate);
  }

  /**
   * No 2-path is kept in more than three supplies, so two 2-paths rule out at most six of seven.
   * And a supply that is dropped shares a 2-path with three kept ones, whose other 2-paths differ.
   */
  #offerSupply(x: number, s: number, h: number): void {
    if (this.#partition.lengthAt(x) !== 3 || this.supplyCount[x] === MAX_SUPPLIES) return;
    const { pathOf } = this.#partition;
    let withS = 0;
    let withH = 0;
    for (const kept of this.#supplies.of(x)) {
      const hasS = kept.some((v) => pathOf[v] === pathOf[s]);
      const hasH = kept.some((v) => pathOf[v] === pathOf[h]);
      if ((hasS && hasH) || (hasS && ++withS === 3) || (hasH && ++withH === 3)) return;
    }
    this.#supplies.push(x, s, h);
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
