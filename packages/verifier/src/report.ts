import type { VertexId } from "./trusted/document.js";
import type { Bound } from "./trusted/quality.js";
import type { DefectKind } from "./trusted/validity.js";

export type { Bound, DefectKind };

/** What `verify` found. It is plain JSON, and names vertices as the graph does. */
export interface Report<Id extends VertexId = VertexId> extends Validity {
  /** The partition is valid, and none of its claims, certificates or steps is refuted. */
  accepted: boolean;
  /** The most vertices on a path. For a path cover, the number of vertices (at least 1). */
  k: number;
  /** Whether the paths had to follow arcs. */
  directed: boolean;
  /** The size of the simple graph. If it is directed, `edges` counts arcs. */
  graph: { vertices: number; edges: number };
  /** The number of paths. */
  paths: number;
  /** The number of paths of one vertex. */
  singletons: number;
  /** The properties that a caller may require. Only `"confirmed"` is a proof. */
  checks: Record<CheckName, Finding>;
  /** A chain of swaps that removes a singleton, if there is one. */
  chain: Move<Id> | null;
  /** For k = 3, an operation of the highest priority that applies, if any does. */
  operation: Move<Id> | null;
  /** No partition has fewer paths: the largest of `bounds`. */
  lowerBound: number;
  /** `paths - lowerBound`, or null if the partition is invalid. */
  gap: number | null;
  /** `paths / lowerBound`, or null if the partition is invalid. */
  ratio: number | null;
  /** Every bound that was proven, by its source. */
  bounds: Bound[];
  /** The total cost of the edges used, or null without costs or if the partition is invalid. */
  cost: number | null;
  /** No partition of at most `paths` paths costs less. Null unless a certificate proves it. */
  costBound: number | null;
  /** `cost - costBound`, or null if either is. */
  costGap: number | null;
  /** One entry for each certificate in the document. */
  certificates: CertificateFinding[];
  /** One entry for each claim in the document. */
  claims: Claim[];
  /** Null if the document has no trace. */
  trace: TraceFinding | null;
}

export const CHECKS = ["fewest-singletons", "locally-optimal", "optimal"] as const;

export type CheckName = (typeof CHECKS)[number];

export type Status = "confirmed" | "refuted" | "unproven";

export interface Finding {
  status: Status;
  /** The reason, for people. */
  message: string;
}

/** Whether the paths partition the graph, and what is wrong if they do not. */
export interface Validity {
  valid: boolean;
  /** How many defects there are of each kind. */
  defectCounts: Record<DefectKind, number>;
  /** The first ten defects of each kind. */
  defects: Defect[];
  /** A slip that explains every defect, if there is one. */
  hint: Hint | null;
}

export interface Defect {
  kind: DefectKind;
  /** The path's index, from 0, or null for an uncovered vertex. Messages count paths from 1. */
  path: number | null;
  /** The vertex, the two ends of the wrong step, or the overlong path. */
  vertices: VertexId[];
  message: string;
}

export type Hint =
  /** The partition is valid once `shift` is added to every id. */
  | { kind: "shifted-ids"; shift: 1 | -1; message: string }
  /** The partition is valid once `count` paths list their vertices in another order. */
  | { kind: "out-of-order"; count: number; message: string }
  /** The partition is valid once `count` paths are read from their last vertex to their first. */
  | { kind: "backwards"; count: number; message: string };

/** An improvement: the `removed` paths give way to the `added` paths on the same vertices. */
export interface Move<Id extends VertexId = VertexId> {
  operation: "fewest-singletons" | "3-0-By-0-2" | "3-1-By-0-3" | "4-1-By-1-3" | "4-2-By-1-4";
  class: ChainEnd | OperationClass;
  /** The indices of the `removed` paths in the partition. */
  indices: number[];
  removed: Id[][];
  added: Id[][];
}

/** What a chain of swaps ends on. `"endpoint"` stands for any path of three or more vertices. */
export type ChainEnd = "singleton" | "2-path" | "endpoint";

export type OperationClass =
  "1" | "2.1" | "2.2a" | "2.2b" | "3" | "4-end-end" | "4-end-mid" | "4-mid-mid";

/** A certificate is refuted if it breaks a rule, and unproven if it falls short or is beyond a limit. */
export interface CertificateFinding extends Finding {
  name: "singletons" | "directedSingletons" | "tutteBerge" | "hall" | "kernel" | "cost";
  /** The number of singletons or of paths, or the cost, that it proves necessary. */
  proves: number | null;
  /** The vertices at which a refuted certificate breaks. */
  vertices: VertexId[];
}

export interface Claim extends Finding {
  name:
    | "graph.vertices"
    | "graph.edges"
    | "lowerBound"
    | "external.certifiedBound"
    | "optimal"
    | "guarantee"
    | "cost"
    | "costBound"
    | "external.certifiedCostBound";
  claimed: number | boolean | string;
}

export interface TraceFinding extends Finding {
  steps: number;
  /** The index of the last step that is wrong, or null. */
  step: number | null;
  /** The vertices at which that step breaks. */
  vertices: VertexId[];
}
