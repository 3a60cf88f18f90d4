import { validate } from "./generated/validate.js";

/** The bounds rest on this: the schema keeps a certificate's numbers whole, and its cuts' weights from 0 up. */
export function obeysSchema(document: { k?: unknown }): document is PartitionDocument {
  // JSON has no Infinity, but a document that was built in memory may.
  return validate(document.k === Infinity ? { ...document, k: undefined } : document);
}

/** A vertex's name. It is looked up as it is, and failing that `7` and `"7"` match each other. */
export type VertexId = string | number;

export type Paths = readonly (readonly VertexId[])[];

/** A partition with what is claimed of it. `schemas/partition.schema.json` is the same in JSON. */
export interface PartitionDocument {
  readonly format?: "tripath-partition";
  readonly version?: number;
  readonly k?: number;
  readonly directed?: boolean;
  readonly graph?: { readonly vertices?: number; readonly edges?: number };
  readonly algorithm?: string;
  readonly guarantee?: string | null;
  readonly paths: Paths;
  readonly lowerBound?: number;
  readonly optimal?: boolean;
  readonly cost?: number;
  readonly costBound?: number;
  readonly external?: {
    readonly solver: string;
    readonly certifiedBound: number;
    readonly certifiedCostBound?: number;
  };
  readonly certificates?: Certificates;
  readonly trace?: readonly TraceStep[];
}

export interface Certificates {
  readonly singletons?: { readonly midpoints: readonly VertexId[] };
  readonly tutteBerge?: { readonly barrier: readonly VertexId[] };
  readonly hall?: { readonly vertices: readonly VertexId[] };
  readonly directedSingletons?: { readonly vertices: readonly VertexId[] };
  readonly kernel?: KernelCertificate;
  readonly cost?: CostCertificate;
}

export interface KernelCertificate {
  readonly reductions: readonly Reduction[];
  readonly weights?: Weights;
  readonly dual?: Dual;
}

export type Reduction =
  | { readonly rule: "crown" | "component"; readonly vertices: readonly VertexId[] }
  | { readonly rule: "hanging"; readonly at: VertexId; readonly vertices: readonly VertexId[] };

export interface Weights {
  readonly denominator: number;
  readonly default: number;
  readonly vertices: readonly VertexId[];
  readonly values: readonly number[];
  readonly cuts?: readonly Cut[];
}

export interface Cut {
  readonly divisor: number;
  readonly weight: number;
  readonly vertices: readonly VertexId[];
}

/** Whole numbers over `denominator`. The four lists of numbers run parallel to `vertices`. */
export interface Dual {
  readonly denominator: number;
  readonly vertices: readonly VertexId[];
  readonly weights?: readonly number[];
  readonly degree?: readonly number[];
  readonly out?: readonly number[];
  readonly in?: readonly number[];
  readonly cuts?: readonly EdgeCut[];
}

export type EdgeCut =
  | { readonly rule: "room"; readonly weight: number; readonly vertices: readonly VertexId[] }
  | RoundingCut;

export interface RoundingCut {
  readonly rule: "rounding";
  readonly weight: number;
  readonly divisor: number;
  readonly degree?: readonly VertexId[];
  readonly out?: readonly VertexId[];
  readonly in?: readonly VertexId[];
  readonly edges?: readonly (readonly VertexId[])[];
  /** Indices of earlier cuts. */
  readonly cuts?: readonly number[];
}

export interface CostCertificate extends Dual {
  readonly decimals: number;
  readonly price: number;
}

export interface TraceStep {
  readonly operation: string;
  readonly class: string;
  readonly removed: Paths;
  readonly added: Paths;
}
