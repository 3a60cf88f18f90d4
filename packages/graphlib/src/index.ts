export { assign, type AssignOptions } from "./assign.js";
export { toGraphlib } from "./convert.js";
export type { GraphlibEdge, GraphlibGraph } from "./graphlib.js";
export { fromGraphlib, type PlainGraph, type ReadOptions } from "./read.js";
export {
  type AsyncSolveOptions,
  solve,
  solveAsync,
  type SolveOptions,
  verify,
  type VerifyOptions,
} from "./solve.js";
