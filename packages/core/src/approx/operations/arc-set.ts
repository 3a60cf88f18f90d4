import { NONE } from "../../graph/adjacency.js";

/** With three levels, one word of the top level stands for 32,768 arcs. */
const LEVELS = 3;

/** A set of arcs, full at first, that skips long runs of absent arcs in a few steps. */
export class ArcSet {
  readonly #words: Int32Array;
  /** The indices of the words that are not zero. */
  readonly #summary: ArcSet | undefined;

  constructor(size: number, levels = LEVELS) {
    this.#words = new Int32Array((size >>> 5) + 1).fill(-1);
    this.#summary = levels > 1 ? new ArcSet(this.#words.length, levels - 1) : undefined;
  }

  add(arc: number): void {
    if (this.#words[arc >>> 5] === 0) this.#summary?.add(arc >>> 5);
    this.#words[arc >>> 5] |= 1 << arc;
  }

  delete(arc: number): void {
    if ((this.#words[arc >>> 5] &= ~(1 << arc)) === 0) this.#summary?.delete(arc >>> 5);
  }

  /** The first member from `start` up to `end`, or NONE. */
  first(start: number, end: number): number {
    while (start < end) {
      const bits = this.#words[start >>> 5] >>> start;
      if (bits !== 0) {
        const arc = start + 31 - Math.clz32(bits & -bits);
        return arc < end ? arc : NONE;
      }
      const next = (start >>> 5) + 1;
      const word = this.#summary ? this.#summary.first(next, (end + 31) >>> 5) : next;
      if (word === NONE) break;
      start = word << 5;
    }
    return NONE;
  }
}
