import type { Adjacency } from "../graph/adjacency.js";
import type { Links } from "../partition/links.js";
import type { Budget } from "../run/budget.js";
import type { Run } from "../run/run.js";
import type { Random } from "../util/random.js";

/** A component of the kernel, or a strip of one. Threads share its arrays. */
export interface Component {
  readonly graph: Adjacency;
  /** The best partition. Between two calls of a search, others may improve it. */
  readonly links: Links;
  /** Two numbers a vertex, 0 at first, for what a search wants to remember across strips. */
  readonly memory: Float32Array;
  /** The bound's latest `weights` and `usage`, or all 0 while it has none. */
  readonly weights: Float32Array;
  readonly usage: Float32Array;
}

export interface Goal {
  /** The search ends once it has saved this many paths, or this much if the graph has costs. */
  readonly wanted: number;
  /** Whether the last round saved nothing. */
  readonly stuck: boolean;
}

/**
 * Improves its component's `links` until the goal is met or the budget is spent, and returns what
 * it saved. It never leaves them worse, and yields whenever the budget says that a pause is due.
 */
export type Search = (goal: Goal, random: Random, budget: Budget) => Run<number>;
