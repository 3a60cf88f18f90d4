import { thresholds } from "../util/thresholds.js";

/** What ends a run early. Plain data, so that every thread holds the same. */
export interface Limits {
  /** In milliseconds on the clock of `now`. Infinity if there is none. */
  readonly deadline: number;
  /** One cell, which turns to 1 when the caller aborts. */
  readonly aborted: Int32Array;
}

/** Milliseconds on a clock that all threads share. */
export function now(): number {
  return performance.timeOrigin + performance.now();
}

export function isOver({ deadline, aborted }: Limits): boolean {
  return Atomics.load(aborted, 0) === 1 || now() >= deadline;
}

/**
 * The work that a search does when it has no time limit: about a second for 30,000 vertices. Every
 * graph gets the effort of 20,000 vertices more, as the last path is never cheap.
 */
export function defaultEffort(vertexCount: number): number {
  return 6_000 * (vertexCount + 20_000);
}

/**
 * An allowance of work. A unit is one simple step, such as looking along an arc: some 5 ns. Counting
 * work and not time is what makes a run repeatable, unless its limits cut it short.
 */
export class Budget {
  spent = 0;
  #allowance: number;
  #nextLook = 0;
  #nextPause = thresholds.workBetweenLooks;
  readonly #limits: Limits | undefined;

  constructor(allowance: number, limits?: Limits) {
    this.#allowance = allowance;
    this.#limits = limits;
  }

  spend(work: number): void {
    this.spent += work;
  }

  /** True now and then: a long loop should yield when it is. */
  isPauseDue(): boolean {
    if (this.spent < this.#nextPause) return false;
    this.#nextPause = this.spent + thresholds.workBetweenLooks;
    return true;
  }

  get exhausted(): boolean {
    if (this.spent >= this.#nextLook) {
      this.#nextLook = this.spent + thresholds.workBetweenLooks;
      if (this.#limits && isOver(this.#limits)) this.#allowance = 0;
    }
    return this.spent >= this.#allowance;
  }
}
