import type { VertexId } from "./graph/input.js";

export const ALGORITHMS = [
  "auto",
  "approx",
  "approx-13-9",
  "approx-3-2",
  "fewest-singletons",
  "exact",
] as const;

export type Algorithm = (typeof ALGORITHMS)[number];

/** What `solve` returns. As JSON it is a partition document, which the verifier checks. */
export interface Solution<Id extends VertexId = VertexId> {
  format: "tripath-partition";
  /** 2 if it holds something that a verifier of version 1 would misread. */
  version: 1 | 2;
  /** The most vertices on a path. For a path cover, the number of vertices (at least 1). */
  k: number;
  /** Present when every path follows its arcs. */
  directed?: true;
  /** The size of the simple graph that was solved. If it is directed, `edges` counts its arcs. */
  graph: { vertices: number; edges: number };
  algorithm: Algorithm;
  /** The worst-case ratio to the optimum that holds for this result, such as `"4/3"` or `"1"`. */
  guarantee: string | null;
  paths: Id[][];
  /** No partition has fewer paths. */
  lowerBound: number;
  /** Whether `paths.length` equals `lowerBound`. */
  optimal: boolean;
  /** With the option `costs`: the sum of the costs of the edges that the paths use. */
  cost?: number;
  /** No partition of at most as many paths costs less. */
  costBound?: number;
  /** Present when a bound rests on an outside solver and the certificates prove less. */
  external?: { solver: string; certifiedBound: number; certifiedCostBound?: number };
  certificates: Certificates<Id>;
  trace?: TraceStep<Id>[];
}

/** Evidence that a verifier checks without trusting the solver. See docs/certificates.md. */
export interface Certificates<Id extends VertexId = VertexId> {
  singletons?: { midpoints: Id[] };
  tutteBerge?: { barrier: Id[] };
  hall?: { vertices: Id[] };
  directedSingletons?: { vertices: Id[] };
  kernel?: KernelCertificate<Id>;
  cost?: CostCertificate<Id>;
}

export interface KernelCertificate<Id extends VertexId = VertexId> {
  reductions: Reduction<Id>[];
  weights?: Weights<Id>;
  dual?: Dual<Id>;
}

export type Reduction<Id extends VertexId = VertexId> =
  | { rule: "crown"; vertices: Id[] }
  | { rule: "hanging"; at: Id; vertices: Id[] }
  | { rule: "component"; vertices: Id[] };

/** Integer weights over one denominator. A vertex that is not listed weighs `default`. */
export interface Weights<Id extends VertexId = VertexId> {
  denominator: number;
  default: number;
  vertices: Id[];
  values: number[];
  cuts?: Cut<Id>[];
}

/** A rounding inequality on a multiset of vertices, and the weight that it carries. */
export interface Cut<Id extends VertexId = VertexId> {
  divisor: number;
  weight: number;
  vertices: Id[];
}

/** Integer weights, over one denominator, for the bound by edges and the bound by walks. */
export interface Dual<Id extends VertexId = VertexId> {
  denominator: number;
  /** The next four lists run beside this one. Whatever is left out weighs 0. */
  vertices: Id[];
  weights?: number[];
  /** The weights of each vertex's degree cuts: two edges, one arc out, one arc in. */
  degree?: number[];
  out?: number[];
  in?: number[];
  cuts?: EdgeCut<Id>[];
}

/** An inequality over the edges that every partition keeps, and the weight that it carries. */
export type EdgeCut<Id extends VertexId = VertexId> =
  | { rule: "room"; weight: number; vertices: Id[] }
  | {
      rule: "rounding";
      weight: number;
      divisor: number;
      /** The cuts that are added up. `cuts` holds the positions of earlier ones. */
      degree?: Id[];
      out?: Id[];
      in?: Id[];
      edges?: [Id, Id][];
      cuts?: number[];
    };

export interface CostCertificate<Id extends VertexId = VertexId> extends Dual<Id> {
  /** Costs count in units of 10^-decimals, rounded down. */
  decimals: number;
  /** What a path costs. */
  price: number;
}

/** The kinds of step: Step 1's chains by what they end on, and Step 2's operations by class. */
export type StepKind =
  | { operation: "fewest-singletons"; class: "singleton" | "2-path" | "endpoint" }
  | { operation: "3-0-By-0-2"; class: "1" }
  | { operation: "3-1-By-0-3"; class: "2.1" | "2.2a" | "2.2b" }
  | { operation: "4-1-By-1-3"; class: "3" }
  | { operation: "4-2-By-1-4"; class: "4-end-end" | "4-end-mid" | "4-mid-mid" };

/** One step: `removed` paths give way to `added` paths on the same vertices. */
export type TraceStep<Id extends VertexId = VertexId> = StepKind & {
  removed: Id[][];
  added: Id[][];
};

/** The state of a run. `paths` never rises and `lowerBound` never falls. */
export interface Progress<Id extends VertexId = VertexId> {
  paths: number;
  lowerBound: number;
  /** Once the cost is being lowered: it and its bound, with each edge's cost in whole units. */
  cost?: number;
  costBound?: number;
  seconds: number;
  /** The best partition so far. Takes linear time, and is valid only during the callback. */
  partition: () => Id[][];
}
