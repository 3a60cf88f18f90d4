import { NONE } from "../../graph/adjacency.js";

/** What is left of a variable's activity after each conflict. */
const DECAY = 0.85;
const MAX_ACTIVITY = 1e100;
/** The conflicts after which the target is dropped, so that a dead end does not hold the search. */
const TARGET_LIFE = 500;

/**
 * Which literal to try next. The variable is the most active in recent conflicts (VSIDS). Its value is
 * the one in the target, the longest assignment without a conflict, or else the one that it last had.
 */
export class Branching {
  readonly #activity: Float64Array;
  readonly #heap: Int32Array;
  /** Where a variable is in the heap, or NONE. */
  readonly #places: Int32Array;
  /** For a variable: a literal. The target's may be NONE. */
  readonly #saved: Int32Array;
  readonly #target: Int32Array;
  #targetLength = 0;
  #size: number;
  #increment = 1;
  #conflicts = 0;

  constructor(count: number, firstValue: boolean) {
    this.#activity = new Float64Array(count);
    this.#heap = new Int32Array(count).map((_, variable) => variable);
    this.#places = this.#heap.slice();
    this.#saved = this.#heap.map((variable) => 2 * variable + Number(!firstValue));
    this.#target = new Int32Array(count).fill(NONE);
    this.#size = count;
  }

  bump(variable: number): void {
    this.#activity[variable] += this.#increment;
    if (this.#places[variable] !== NONE) this.#raise(variable, this.#places[variable]);
  }

  /** The first `length` literals of the trail had no conflict. */
  endConflict(trail: readonly number[], length: number): void {
    if (++this.#conflicts % TARGET_LIFE === 0) {
      this.#targetLength = 0;
      this.#target.fill(NONE);
    } else if (length > this.#targetLength) {
      this.#targetLength = length;
      for (let i = 0; i < length; i++) this.#target[trail[i] >> 1] = trail[i];
    }
    this.#increment /= DECAY;
    if (this.#increment < MAX_ACTIVITY) return;
    for (let i = 0; i < this.#activity.length; i++) this.#activity[i] /= this.#increment;
    this.#increment = 1;
  }

  /** Takes in a literal that no longer holds. */
  push(literal: number): void {
    this.#saved[literal >> 1] = literal;
    if (this.#places[literal >> 1] === NONE) this.#raise(literal >> 1, this.#size++);
  }

  /** A literal, whose variable may have been set since it was pushed. NONE if none is left. */
  pop(): number {
    if (this.#size === 0) return NONE;
    const heap = this.#heap;
    const activity = this.#activity;
    const top = heap[0];
    const size = --this.#size;
    let at = 0;
    for (let child = 1; child < size; at = child, child = 2 * at + 1) {
      if (child + 1 < size && activity[heap[child + 1]] > activity[heap[child]]) child++;
      if (activity[heap[child]] <= activity[heap[size]]) break;
      this.#put(heap[child], at);
    }
    this.#put(heap[size], at);
    this.#places[top] = NONE;
    return this.#target[top] === NONE ? this.#saved[top] : this.#target[top];
  }

  #raise(variable: number, at: number): void {
    const heap = this.#heap;
    const activity = this.#activity;
    for (; at > 0 && activity[heap[(at - 1) >> 1]] < activity[variable]; at = (at - 1) >> 1) {
      this.#put(heap[(at - 1) >> 1], at);
    }
    this.#put(variable, at);
  }

  #put(variable: number, at: number): void {
    this.#heap[at] = variable;
    this.#places[variable] = at;
  }
}
