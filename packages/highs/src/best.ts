import type { ExactAnswer } from "@tripath/core";
import type { Instance } from "./instance.js";

/** How far above the truth a bound from HiGHS may lie: a thousand times its own tolerance. */
const SLACK = 1e-3;
/** With costs, it may lie further above by this share of the most that a partition could cost. */
const RELATIVE_SLACK = 1e-9;

/** The best partition and bound so far. It checks what HiGHS offers before it believes it. */
export class Best {
  readonly #instance: Instance;
  readonly #slack: number;
  /** The caller's bound, which does not rest on HiGHS. */
  readonly #givenBound: number;
  readonly #onChange: (answer: ExactAnswer) => void;
  paths: number[][];
  #value: number;
  /** The highest bound that HiGHS has claimed, rounded. */
  #claimedBound = -Infinity;

  constructor(instance: Instance, given: ExactAnswer, onChange: (answer: ExactAnswer) => void) {
    const dearest = instance
      .steps()
      .reduce((most, step) => Math.max(most, Math.abs(instance.costOf([step]))), 0);
    this.#instance = instance;
    this.#slack = SLACK + RELATIVE_SLACK * dearest * instance.vertexCount;
    this.#givenBound = given.lowerBound;
    this.paths = given.paths;
    this.#value = instance.valueOf(given.paths);
    this.#onChange = onChange;
  }

  get bound(): number {
    return Math.max(this.#givenBound, this.#claimedBound);
  }

  get isOptimal(): boolean {
    return this.#value <= this.bound;
  }

  offerPaths(paths: number[][]): void {
    if (!this.#instance.isPartition(paths)) throw new Error("its answer is not a partition");
    const value = this.#instance.valueOf(paths);
    if (value >= this.#value) return;
    this.paths = paths;
    this.#value = value;
    this.#publish();
  }

  offerBound(dualBound: number): void {
    // Adding 0 turns -0 into 0.
    const bound = Math.ceil(dualBound - this.#slack) + 0;
    if (!Number.isFinite(bound) || bound <= this.bound) return;
    this.#claimedBound = bound;
    this.#publish();
  }

  /** A claim that a partition refutes takes every earlier claim with it. */
  #publish(): void {
    const isRefuted = this.#claimedBound > this.#value;
    this.#onChange({ paths: this.paths, lowerBound: isRefuted ? this.#givenBound : this.bound });
    if (isRefuted) throw new Error("its bound exceeds a known partition");
  }
}
