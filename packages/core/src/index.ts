export { SolveError, type SolveErrorCode } from "./errors.js";
export type { ExactAnswer, ExactProblem, ExactSolver } from "./run/exact-solver.js";
export { Graph, type GraphInput } from "./graph/graph.js";
export type { EdgeListGraph, IndexedGraph, VertexId } from "./graph/input.js";
export { componentSizes } from "./graph/component-sizes.js";
export type { AsyncSolveOptions, SolveOptions } from "./options.js";
export {
  type Algorithm,
  ALGORITHMS,
  type Certificates,
  type CostCertificate,
  type Cut,
  type Dual,
  type EdgeCut,
  type KernelCertificate,
  type Progress,
  type Reduction,
  type Solution,
  type StepKind,
  type TraceStep,
  type Weights,
} from "./solution.js";
export { solve, solveAsync } from "./solve.js";
