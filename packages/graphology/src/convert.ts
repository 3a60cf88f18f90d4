import { Graph, type GraphInput, SolveError } from "@tripath/core";
import type { GraphologyGraph } from "./graphology.js";

/**
 * A new undirected graphology graph, with no loop or repeated edge, from any graph that `solve` of
 * `@tripath/core` takes. Ids become strings.
 *
 * @example
 * import Graph from "graphology";
 * toGraphology({ edges: [[1, 2]] }, Graph).nodes(); // ["1", "2"]
 *
 * @throws SolveError if the graph is malformed, or graphology would merge vertices or refuses an edge.
 */
export function toGraphology<Target extends GraphologyGraph>(
  input: GraphInput,
  GraphClass: new (options: { type: "undirected" }) => Target,
): Target {
  const { vertexCount, endpoints, ids } = new Graph(input);
  const keys = Array.from({ length: vertexCount }, (_, v) => String(ids?.[v] ?? v));
  const graph = new GraphClass({ type: "undirected" });
  for (const key of keys) {
    if (graph.hasNode(key)) {
      const message = `graphology would merge the vertices ${key} and "${key}": its keys are strings.`;
      throw new SolveError("INVALID_GRAPH", message);
    }
    graph.addNode(key);
  }
  for (let i = 0; i < endpoints.length; i += 2) {
    addEdge(graph, keys[endpoints[i]], keys[endpoints[i + 1]]);
  }
  return graph;
}

/**
 * graphology looks an edge's target up in a plain object, so an edge to `constructor` seems to exist
 * already. Such a key does as the source.
 */
function addEdge(graph: GraphologyGraph, u: string, v: string): void {
  try {
    if (v in Object.prototype) graph.addEdge(v, u);
    else graph.addEdge(u, v);
  } catch (error) {
    const edge = `${JSON.stringify(u)} and ${JSON.stringify(v)}`;
    const message = `graphology cannot hold the edge between ${edge}. ${String(error)}`;
    throw new SolveError("INVALID_GRAPH", message);
  }
}
