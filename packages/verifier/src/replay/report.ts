import type { VertexId } from "../trusted/document.js";
import type { Move, Validity } from "../report.js";

/**
 * What `replay` found for a partition Q and a reference R. It is plain JSON. Every amount is in
 * quarters of a token. Unless both are valid there is nothing to replay, and the lists are empty.
 */
export interface ReplayReport<Id extends VertexId = VertexId> {
  /** Both Q and R are 3-path partitions of the graph. */
  valid: boolean;
  /** The argument went through: nothing broke, so 3|Q| <= 4|R|. */
  holds: boolean;
  partition: Census;
  reference: Census;
  /** Q has the fewest singletons, and no operation applies. The argument then always holds. */
  locallyOptimal: boolean;
  /** A chain of swaps that removes a singleton from Q, if there is one. */
  chain: Move<Id> | null;
  /** An operation of the highest priority that applies to Q, if any does. */
  operation: Move<Id> | null;
  /** Phase 1's transfers, then Phase 2's. */
  transfers: Transfer<Id>[];
  /** One entry for each path of R, in R's order. */
  balances: Balance<Id>[];
  /** The quarters that Q's 2-paths start with, and those that R holds after each phase. */
  tokens: { issued: number; afterPhase1: number; afterPhase2: number; conserved: boolean };
  /** (1), (2), (3) and their sum. */
  inequalities: Inequality[];
  /** Every place at which the argument breaks. */
  breaks: Break<Id>[];
}

/** A partition's validity, and its paths by size. */
export interface Census extends Validity {
  paths: number;
  singletons: number;
  twoPaths: number;
  threePaths: number;
}

export interface Transfer<Id extends VertexId = VertexId> {
  phase: 1 | 2;
  /** 1, 2 or 3 in Phase 1; 1, 2.1 or 2.2 in Phase 2. */
  case: "1" | "2" | "3" | "2.1" | "2.2";
  /** The 2-path of Q whose token this is. In Phase 2 it is u-v, with u on the path `from`. */
  source: Id[];
  /** The index of the path of R that gives the amount up. Null in Phase 1. */
  from: number | null;
  /** The vertices v, w, x that the amount passes through. Null in Phase 1. */
  pipe: Id[] | null;
  /** The index of the path of R that receives the amount. */
  destination: number;
  quarters: number;
}

export interface Balance<Id extends VertexId = VertexId> {
  path: Id[];
  afterPhase1: number;
  capAfterPhase1: number;
  afterPhase2: number;
  /** The most that the path may hold in the end. */
  cap: number;
}

export interface Inequality {
  name: "1" | "2" | "3" | "sum";
  /** In symbols, such as `|Q1| <= |R1|`. */
  formula: string;
  /** The same with this instance's numbers. */
  instance: string;
  left: number;
  right: number;
  holds: boolean;
}

export interface Break<Id extends VertexId = VertexId> {
  /** Q has more singletons than R; a pipe meets no 3-path of Q; a path of R ends over its cap. */
  kind: "singletons" | "no-pipe" | "over-cap";
  /** The index of the path of R at which it breaks, or null for `"singletons"`. */
  path: number | null;
  /** u, v, w for `"no-pipe"`, and the path for `"over-cap"`. */
  vertices: Id[];
  message: string;
}
