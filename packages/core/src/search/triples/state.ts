import type { Adjacency } from "../../graph/adjacency.js";
import type { Partition } from "../../partition/partition.js";
import type { Budget } from "../../run/budget.js";
import type { Random } from "../../util/random.js";
import type { Journal } from "./journal.js";

/** What the moves of one search for paths of three work on. */
export interface SearchState {
  readonly graph: Adjacency;
  readonly partition: Partition;
  /** Two counts a vertex, which fade: its visits as a singleton, and on a 2-path. */
  readonly visits: Float32Array;
  /** The weights y of the lower bound, or all 0 before there are any. */
  readonly weights: Float32Array;
  /** Is told of every path that a move replaces. */
  readonly journal: Journal;
  readonly random: Random;
  readonly budget: Budget;
}
