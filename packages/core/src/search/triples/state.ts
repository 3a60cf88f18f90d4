import type { Adjacency } from "../../graph/adjacency.js";
import type { Partition } from "../../partition/partition.js";

/** A component, in the form that the search for paths of three works on. */
export interface SearchState {
  readonly graph: Adjacency;
  readonly partition: Partition;
  /** Two counts a vertex, which fade: its visits as a singleton, and on a 2-path. */
  readonly visits: Float32Array;
  /** The weights y of the lower bound, or all 0 before there are any. */
  readonly weights: Float32Array;
}
