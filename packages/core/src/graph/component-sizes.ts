import { findComponents } from "./components.js";
import type { Graph } from "./graph.js";
import type { VertexId } from "./input.js";

/**
 * The number of vertices in each connected component, in the order of their first vertices. Takes
 * O(n + m).
 *
 * @example
 * componentSizes(new Graph({ vertexCount: 3, endpoints: [0, 1] })); // Int32Array [2, 1]
 */
export function componentSizes(graph: Graph<VertexId>): Int32Array {
  const { starts } = findComponents(graph);
  return starts.subarray(1).map((end, i) => end - starts[i]);
}
