import { adjacent, NONE } from "../../graph/adjacency.js";
import { ENDPOINT, MIDPOINT, PAIRED, SINGLETON } from "../../partition/partition.js";
import { thresholds } from "../../util/thresholds.js";
import type { Holes } from "./holes.js";
import type { SearchState } from "./state.js";

/** In visits: how much less a singleton likes to split in two than to move on whole. */
const SPLIT_PENALTY = 0.8;
/** In visits: the price of a weight of 1 on the rest. */
const STEERING = 3;
/** The price of a move that saves a path: lower than any count of visits. */
const JOIN = -1e9;
const WORK_PER_STEP = 10;
const WORK_PER_ARC = 4;

/**
 * Moves short paths about without adding a path. A 2-path is one hole and a singleton two, and where
 * three holes meet, a path is saved.
 *
 * A move cuts a short path and a neighbouring path anew, into a `made` path and a short `rest`, from
 * which the walk goes on. Of all moves, a step takes the one whose rest has been visited least. So
 * a hole sweeps the graph where a random walk would tread the same ground again and again.
 * A rest also pays for its weight y: the gap to the bound sits on paths that weigh less than 1, so
 * the hole carries it along and does not leave it behind in the made path.
 */
export class Walker {
  readonly #state: SearchState;
  /** The cheapest move of the step under way: three vertices of `made`, two of `rest`, or NONE. */
  readonly #move = new Int32Array(5);
  #price = Infinity;
  /** Whether the step under way may save a path. */
  #joins = true;

  constructor(state: SearchState) {
    this.#state = state;
  }

  /**
   * Walks the short path of `start` until it saves a path or has no steps left, and says whether it
   * did. Adds to `holes` every short path that this leaves.
   */
  walk(start: number, steps: number, holes: Holes): boolean {
    let hole = start;
    for (let step = 0; step < steps && this.#chooseMove(hole); step++) {
      hole = this.#makeMove(holes);
      if (hole === NONE) return true;
    }
    holes.add(hole);
    return false;
  }

  /** A walk that passes by every chance to save a path. */
  walkWithoutJoins(start: number, steps: number, holes: Holes): void {
    this.#joins = false;
    this.walk(start, steps, holes);
    this.#joins = true;
  }

  /** Counts a visit, and finds the cheapest move. False if there is none. */
  #chooseMove(hole: number): boolean {
    const { partition, visits } = this.#state;
    this.#price = Infinity;
    this.#state.budget.spend(WORK_PER_STEP);
    if (partition.roles[hole] === SINGLETON) {
      visits[2 * hole]++;
      this.#lookAround(hole, NONE);
    } else {
      const mate = partition.mate(hole);
      visits[2 * hole + 1]++;
      visits[2 * mate + 1]++;
      this.#lookAround(hole, mate);
      this.#lookAround(mate, hole);
    }
    return this.#price < Infinity;
  }

  /** Offers the moves along the arcs of a, whose mate is b or NONE. */
  #lookAround(a: number, b: number): void {
    const { offsets, neighbours } = this.#state.graph;
    const start = offsets[a];
    const end = offsets[a + 1];
    const count = Math.min(end - start, thresholds.arcsPerStep);
    let arc = count < end - start ? start + this.#state.random.below(end - start) : start;
    for (let i = 0; i < count; i++) {
      const v = neighbours[arc];
      if (b === NONE) this.#offerToSingleton(a, v);
      else if (v !== b) this.#offerToPair(b, a, v);
      if (++arc === end) arc = start;
    }
    this.#state.budget.spend(WORK_PER_ARC * count);
  }

  /**
   *     a ... v              =>   a - v
   *     a ... v - w          =>   a - v - w
   *     a ... v - w - z      =>   a - v - w   z      or   a - v   w - z
   *     a ... v, w - v - z   =>   a - v - w   z      or   a - v - z   w
   */
  #offerToSingleton(a: number, v: number): void {
    const { partition } = this.#state;
    const role = partition.roles[v];
    const w = partition.mate(v);
    const z = partition.third(v);
    if (role < ENDPOINT) {
      if (this.#joins) this.#offer(JOIN, a, v, role === PAIRED ? w : NONE, NONE, NONE);
      return;
    }
    this.#offer(this.#singletonPrice(z), a, v, w, z, NONE);
    if (role === MIDPOINT) this.#offer(this.#singletonPrice(w), a, v, z, w, NONE);
    else this.#offer(this.#pairPrice(w, z) + SPLIT_PENALTY, a, v, NONE, w, z);
  }

  /**
   *     b - a ... v           =>   b - a - v
   *     b - a ... v - w       =>   b - a - v   w      or   a - v - w   b
   *     b - a ... v - w - z   =>   b - a - v   w - z  (a triangle may rotate to make v an endpoint)
   */
  #offerToPair(b: number, a: number, v: number): void {
    const { graph, partition } = this.#state;
    const role = partition.roles[v];
    const w = partition.mate(v);
    const z = partition.third(v);
    if (role === SINGLETON) {
      if (this.#joins) this.#offer(JOIN, b, a, v, NONE, NONE);
    } else if (role === PAIRED) {
      this.#offer(this.#singletonPrice(w), b, a, v, w, NONE);
      this.#offer(this.#singletonPrice(b), a, v, w, b, NONE);
    } else {
      const price = this.#pairPrice(w, z);
      if (price >= this.#price || (role === MIDPOINT && !adjacent(graph, w, z))) return;
      this.#offer(price, b, a, v, w, z);
    }
  }

  #singletonPrice(v: number): number {
    return this.#state.visits[2 * v] + STEERING * this.#state.weights[v];
  }

  #pairPrice(a: number, b: number): number {
    const { visits, weights } = this.#state;
    return (visits[2 * a + 1] + visits[2 * b + 1]) / 2 + STEERING * (weights[a] + weights[b]);
  }

  /** Keeps the move to x-y-z and p-q if it is the cheapest so far, give or take one visit. */
  #offer(price: number, x: number, y: number, z: number, p: number, q: number): void {
    if (price >= this.#price) return;
    const blurred = price + this.#state.random.fraction();
    if (blurred >= this.#price) return;
    this.#price = blurred;
    const move = this.#move;
    move[0] = x;
    move[1] = y;
    move[2] = z;
    move[3] = p;
    move[4] = q;
  }

  /** Returns a vertex of the rest, or NONE if the move saved a path. */
  #makeMove(holes: Holes): number {
    const { partition, journal } = this.#state;
    const move = this.#move;
    const x = move[0];
    const y = move[1];
    const z = move[2];
    const p = move[3];
    const q = move[4];
    // The two old paths are those of the made path's ends.
    journal.save(x);
    journal.save(z === NONE ? y : z);
    if (z === NONE) {
      partition.setPair(x, y);
      holes.add(x);
    } else {
      partition.setTriple(x, y, z);
    }
    if (q !== NONE) partition.setPair(p, q);
    else if (p !== NONE) partition.setSingleton(p);
    return p;
  }
}
