import { NONE } from "../../graph/adjacency.js";
import type { Partition } from "../../partition/partition.js";

/** Two 2-paths that are each in at most three kept supplies rule out at most six. */
const MAX_PER_PATH = 3;
const CAPACITY = 2 * MAX_PER_PATH + 1;

/**
 * A few supplies of one vertex that stand for all of them: whichever two 2-paths are ruled out, a
 * kept supply survives if any supply does. Valid until the partition changes.
 */
export class Supplies {
  /** Supply i is the 2-paths of `s[i]` and `h[i]`. */
  readonly s = new Int32Array(CAPACITY);
  readonly h = new Int32Array(CAPACITY);
  count = 0;
  readonly #partition: Partition;

  constructor(partition: Partition) {
    this.#partition = partition;
  }

  get full(): boolean {
    return this.count === CAPACITY;
  }

  clear(): void {
    this.count = 0;
  }

  offer(s: number, h: number): void {
    if (this.full) return;
    let withS = 0;
    let withH = 0;
    for (let i = 0; i < this.count; i++) {
      const hasS = this.#uses(i, s);
      const hasH = this.#uses(i, h);
      if (hasS && hasH) return;
      if (hasS) withS++;
      if (hasH) withH++;
    }
    if (withS === MAX_PER_PATH || withH === MAX_PER_PATH) return;
    this.s[this.count] = s;
    this.h[this.count++] = h;
  }

  /** The index of a kept supply that uses the 2-path of neither a nor b, or NONE. */
  avoiding(a: number, b: number): number {
    for (let i = 0; i < this.count; i++) if (!this.#uses(i, a) && !this.#uses(i, b)) return i;
    return NONE;
  }

  /** The index of a kept supply that some supply of `others` avoids, or NONE. */
  compatibleWith(others: Supplies): number {
    for (let i = 0; i < this.count; i++) {
      if (others.avoiding(this.s[i], this.h[i]) !== NONE) return i;
    }
    return NONE;
  }

  #uses(i: number, a: number): boolean {
    const mate = this.#partition.mate(a);
    return this.s[i] === a || this.s[i] === mate || this.h[i] === a || this.h[i] === mate;
  }
}
