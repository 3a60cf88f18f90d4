import { type Adjacency, NONE } from "../../graph/adjacency.js";
import type { Links } from "../../partition/links.js";
import type { Budget } from "../../run/budget.js";
import type { Random } from "../../util/random.js";
import type { Component } from "../search.js";

/** The next vertex to scan is one of the first so many in the queue. */
const SHUFFLE = 3;
/** A search overlooks each edge with one chance, which is drawn below this. */
const MAX_OVERLOOKED = 0.2;
/** The share of the searches that keep to the relaxation's edges, once there is a relaxation. */
const STEERED_SHARE = 0.6;
/** Those overlook an edge the more often, the further its usage is below this. */
const FULL_USAGE = 0.1;
/** A search that finds no end stops at one of its first `DRIFT / u` vertices, u drawn from (0, 1). */
const DRIFT = 4;
const WORK_PER_VERTEX = 10;
const WORK_PER_ARC = 2;

/**
 * A random breadth-first search for a trail that starts at an end, and takes an unused edge and a link
 * in turn. Flipping it moves that end, or, if it stops at another end, gains a link.
 *
 *     x ... v - w ... v' - w' ... y    =>    x - v ... w - v' ... w' - y
 *   even  odd even   odd  even   odd
 *
 * A vertex is reached at most once as even and once as odd, and no edge in both directions. There are
 * no blossoms: what one search misses, another finds.
 */
export class AlternatingTrails {
  readonly #graph: Adjacency;
  readonly #usage: Float32Array;
  readonly #steeredShare: number;
  readonly #links: Links;
  readonly #random: Random;
  readonly #budget: Budget;
  /** For a vertex that was reached as even, and as odd: the vertex before it. Otherwise NONE. */
  readonly #beforeEven: Int32Array;
  readonly #beforeOdd: Int32Array;
  /** The even vertices of the search under way, which is also its queue, and the odd ones. */
  readonly #evens: Int32Array;
  readonly #odds: Int32Array;
  #evenCount = 0;
  #oddCount = 0;

  constructor({ graph, links, usage }: Component, random: Random, budget: Budget) {
    const n = graph.vertexCount;
    this.#graph = graph;
    this.#usage = usage;
    this.#steeredShare = usage.some((share) => share > 0) ? STEERED_SHARE : 0;
    this.#links = links;
    this.#random = random;
    this.#budget = budget;
    this.#beforeEven = new Int32Array(n).fill(NONE);
    this.#beforeOdd = new Int32Array(n).fill(NONE);
    this.#evens = new Int32Array(n);
    this.#odds = new Int32Array(n);
  }

  /**
   * The vertices of a trail from the end x, backwards. It does not start with the edge to `barred`.
   * The search scans at most `limit` vertices, and passes over the first `passed` ends that it meets.
   */
  find(x: number, barred: number, limit: number, passed: number): number[] {
    const [beforeEven, beforeOdd] = [this.#beforeEven, this.#beforeOdd];
    const [evens, odds] = [this.#evens, this.#odds];
    evens[0] = odds[0] = beforeEven[x] = beforeOdd[x] = x;
    this.#evenCount = this.#oddCount = 1;
    const end = this.#grow(barred, limit, passed);

    const trail = end === NONE ? [] : [end];
    const drift = Math.min(this.#evenCount, DRIFT / this.#random.fraction());
    let u = end === NONE ? evens[this.#random.below(drift)] : beforeOdd[end];
    for (; u !== x; u = beforeOdd[beforeEven[u]]) trail.push(u, beforeEven[u]);
    trail.push(x);

    for (let i = 0; i < this.#evenCount; i++) beforeEven[evens[i]] = NONE;
    for (let i = 0; i < this.#oddCount; i++) beforeOdd[odds[i]] = NONE;
    return trail;
  }

  /** Returns the end that the search stops at, or NONE. */
  #grow(barred: number, limit: number, passed: number): number {
    const { offsets, neighbours } = this.#graph;
    const { slots } = this.#links;
    const random = this.#random;
    const beforeOdd = this.#beforeOdd;
    const evens = this.#evens;
    const overlooked = MAX_OVERLOOKED * random.fraction();
    const isSteered = random.fraction() < this.#steeredShare;
    for (let head = 0; head < this.#evenCount && head < limit; head++) {
      const drawn = head + random.below(Math.min(this.#evenCount - head, SHUFFLE));
      const u = evens[drawn];
      evens[drawn] = evens[head];
      evens[head] = u;
      const start = offsets[u];
      const arcs = offsets[u + 1] - start;
      const back = head === 0 ? barred : beforeOdd[u];
      this.#budget.spend(WORK_PER_VERTEX + WORK_PER_ARC * arcs);
      for (
        let left = arcs, i = random.below(arcs);
        left > 0;
        left--, i = i + 1 < arcs ? i + 1 : 0
      ) {
        const v = neighbours[start + i];
        if (beforeOdd[v] !== NONE || v === back || v === slots[2 * u] || v === slots[2 * u + 1]) {
          continue;
        }
        if (isSteered && this.#usage[start + i] <= FULL_USAGE * random.fraction()) continue;
        if (random.fraction() < overlooked) continue;
        beforeOdd[v] = u;
        this.#odds[this.#oddCount++] = v;
        if ((slots[2 * v] === NONE || slots[2 * v + 1] === NONE) && passed-- === 0) return v;
        this.#reach(slots[2 * v], v);
        this.#reach(slots[2 * v + 1], v);
      }
    }
    return NONE;
  }

  #reach(w: number, odd: number): void {
    if (w === NONE || this.#beforeEven[w] !== NONE || this.#beforeEven[odd] === w) return;
    this.#beforeEven[w] = odd;
    this.#evens[this.#evenCount++] = w;
  }
}
