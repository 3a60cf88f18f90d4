export { VerifyError, type VerifyErrorCode } from "./error.js";
export type { VerifyOptions } from "./arguments/options.js";
export type {
  EdgeListGraph,
  GraphInput,
  IndexedGraph,
  PartitionDocument,
  PartitionInput,
  VertexId,
} from "./trusted/input/types.js";
export { replay } from "./replay/replay.js";
export type * from "./replay/report.js";
export { CHECKS } from "./report.js";
export type * from "./report.js";
export { renderReplay } from "./text/render-replay.js";
export { renderReport } from "./text/render-report.js";
export { verify } from "./verify.js";
