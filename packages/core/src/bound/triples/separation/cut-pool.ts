import type { Adjacency } from "../../../graph/adjacency.js";
import { CUTS } from "../parameters.js";

/**
 * A multiset U and a divisor d. A path falls `(-|U on P|) mod d` short of a multiple of d, and the
 * shortfalls of a partition's paths add up to at least that of |U| itself. This is the
 * certificate's cut less a multiple of the vertices' equations, and involves only the paths on the
 * rim of U.
 */
export interface PoolCut {
  readonly divisor: number;
  /** U in rising order, with repeats. */
  readonly members: Int32Array;
  /** The price of a unit of shortfall, in holes. */
  price: number;
  /** The rounds since it last had a price. */
  idle: number;
}

export function shortfall(count: number, divisor: number): number {
  return divisor - 1 - ((count + divisor - 1) % divisor);
}

/** The steps for each edge that the verifier allows for cuts. See docs/certificates.md. */
const CHECK_STEPS = 256;

/** The cuts that the relaxation holds, and which of them list each vertex. */
export class CutPool {
  cuts: PoolCut[] = [];
  /**
   * The cuts that list v, as often as they do, fill `listings` from `starts[v]`. Set by `index`.
   */
  readonly starts: Int32Array;
  listings = new Int32Array(0);
  #work = 0;
  readonly #graph: Adjacency;
  /**
   * For a vertex: its listings, its listed neighbours, and the listings of it and its neighbours.
   */
  readonly #load: Uint8Array;
  readonly #listedNeighbours: Int32Array;
  readonly #loadAround: Int32Array;
  /** The number of listings, and the sum of `(listedNeighbours + 1) * loadAround`: the steps of a check. */
  #size = 0;
  #checkSteps = 0;
  readonly #hashes = new Set<number>();

  constructor(graph: Adjacency) {
    this.#graph = graph;
    // The vertex past the last pads short paths, and no cut lists it.
    this.starts = new Int32Array(graph.vertexCount + 2);
    this.#load = new Uint8Array(graph.vertexCount);
    this.#listedNeighbours = new Int32Array(graph.vertexCount);
    this.#loadAround = new Int32Array(graph.vertexCount);
  }

  /** Takes a cut, unless it is there already or would break a limit. */
  admit(cut: PoolCut): boolean {
    if (this.#hashes.has(hashOf(cut))) return false;
    if (!this.#count(cut, 1)) {
      this.#count(cut, -1);
      return false;
    }
    this.#hashes.add(hashOf(cut));
    this.cuts.push(cut);
    return true;
  }

  /** Drops the cuts that have had no price for some rounds. */
  age(): void {
    for (const cut of this.cuts) {
      cut.idle = cut.price > 0 ? 0 : cut.idle + 1;
      if (cut.idle < CUTS.maxIdle) continue;
      this.#count(cut, -1);
      this.#hashes.delete(hashOf(cut));
    }
    this.cuts = this.cuts.filter((cut) => cut.idle < CUTS.maxIdle);
    this.#work += 10 * this.cuts.length;
  }

  /** Brings `starts` and `listings` up to date. */
  index(): void {
    const { starts } = this;
    const n = this.#graph.vertexCount;
    for (let v = 0, end = 0; v < n; v++) starts[v] = end += this.#load[v];
    starts[n] = starts[n + 1] = this.#size;
    this.listings = new Int32Array(this.#size);
    this.cuts.forEach(({ members }, c) => {
      for (const v of members) this.listings[--starts[v]] = c;
    });
    this.#work += n / 2 + 2 * this.#size;
  }

  /** The work done since the last call. */
  takeWork(): number {
    const work = this.#work;
    this.#work = 0;
    return work;
  }

  /** Counts a cut in or out. Returns whether the limits hold. */
  #count({ members }: PoolCut, change: 1 | -1): boolean {
    const { vertexCount, offsets, neighbours } = this.#graph;
    this.#size += change * members.length;
    let fits = true;
    for (const v of members) {
      const wasListed = this.#load[v] > 0;
      this.#load[v] += change;
      if (this.#load[v] > CUTS.maxLoad) fits = false;
      this.#adjust(v, 0, change);
      this.#work += 4 + 2 * (offsets[v + 1] - offsets[v]);
      const listedNeighboursChange = wasListed && this.#load[v] > 0 ? 0 : change;
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        this.#adjust(neighbours[arc], listedNeighboursChange, change);
        if (this.#listedNeighbours[neighbours[arc]] > CUTS.maxListedNeighbours) fits = false;
      }
    }
    const isCheap = this.#checkSteps <= (CHECK_STEPS * offsets[vertexCount]) / 2;
    return fits && isCheap && this.#size <= CUTS.meanLoad * vertexCount;
  }

  #adjust(v: number, listedNeighboursChange: number, loadChange: number): void {
    this.#checkSteps -= (this.#listedNeighbours[v] + 1) * this.#loadAround[v];
    this.#listedNeighbours[v] += listedNeighboursChange;
    this.#loadAround[v] += loadChange;
    this.#checkSteps += (this.#listedNeighbours[v] + 1) * this.#loadAround[v];
  }
}

function hashOf({ divisor, members }: PoolCut): number {
  return members.reduce((hash, v) => Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) ^ v, divisor);
}
