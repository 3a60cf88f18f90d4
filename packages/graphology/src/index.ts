export { assign, type AssignOptions } from "./assign.js";
export { toGraphology } from "./convert.js";
export type { GraphologyGraph } from "./graphology.js";
export { fromGraphology, type PlainGraph, type ReadOptions } from "./read.js";
export {
  type AsyncSolveOptions,
  solve,
  solveAsync,
  type SolveOptions,
  verify,
  type VerifyOptions,
} from "./solve.js";
