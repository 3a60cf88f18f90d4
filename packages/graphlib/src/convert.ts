import { Graph, type GraphInput, SolveError } from "@tripath/core";
import type { GraphlibGraph } from "./graphlib.js";

/**
 * A new undirected graphlib graph, with no loop or repeated edge, from any graph that `solve` of
 * `@tripath/core` takes. Ids become strings.
 *
 * @example
 * import { Graph } from "@dagrejs/graphlib";
 * toGraphlib({ edges: [[1, 2]] }, Graph).nodes(); // ["1", "2"]
 *
 * @throws SolveError if the graph is malformed, or graphlib would merge or lose a vertex.
 */
export function toGraphlib<Target extends GraphlibGraph>(
  input: GraphInput,
  GraphClass: new (options: { directed: boolean }) => Target,
): Target {
  const { vertexCount, endpoints, ids } = new Graph(input);
  const names = Array.from({ length: vertexCount }, (_, v) => String(ids?.[v] ?? v));
  const graph = new GraphClass({ directed: false });
  for (const name of names) {
    if (graph.hasNode(name)) {
      const message = `graphlib would merge the vertices ${name} and "${name}": its ids are strings.`;
      throw new SolveError("INVALID_GRAPH", message);
    }
    graph.setNode(name);
    requireNode(graph, name);
  }
  for (let i = 0; i < endpoints.length; i += 2) {
    graph.setEdge({ v: names[endpoints[i]], w: names[endpoints[i + 1]] });
  }
  return graph;
}

/** Throws for a node that the library has lost. */
export function requireNode(graph: GraphlibGraph, id: string): void {
  if (graph.hasNode(id)) return;
  const message = `This graphlib cannot hold a node named "${id}". @dagrejs/graphlib 4 can.`;
  throw new SolveError("INVALID_GRAPH", message);
}
