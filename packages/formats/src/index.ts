export { FormatError, type FormatErrorCode } from "./error.js";
export { describeEdges, describeGraph } from "./graph/describe.js";
export { readGraph } from "./graph/read.js";
export { defaultLimits, type Limits } from "./limits.js";
export { readPartition } from "./partition/read.js";
export {
  type FilePartition,
  type PartitionForm,
  partitionForms,
  type ReadPartitionOptions,
} from "./partition/types.js";
export {
  type Dropped,
  type FileGraph,
  type GraphFormat,
  graphFormats,
  type IndexedGraph,
  type PartitionDocument,
  type ReadGraphOptions,
  type Source,
  type Understood,
  type VertexId,
} from "./types.js";
export { type GraphOutput, graphOutputOf, graphOutputs, writeGraph } from "./write/graph.js";
export {
  type PartitionOutput,
  partitionOutputOf,
  partitionOutputs,
  writePartition,
} from "./write/partition.js";
