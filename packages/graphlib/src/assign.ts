import { SolveError } from "@tripath/core";
import { type PartitionInput, verify, VerifyError } from "@tripath/verifier";
import { fromGraphlib, requireNode } from "./convert.js";
import type { GraphlibEdge, GraphlibGraph } from "./graphlib.js";

export interface AssignOptions {
  /** The property for a path's index, on nodes and used edges. `"pathIndex"` by default. */
  pathKey?: string;
  /** The property for a node's position on its path. `"pathPosition"` by default. */
  positionKey?: string;
}

/**
 * Writes a partition into the graph's labels: on each node the index of its path and its position
 * there, both from 0, and on each used edge the index of its path. Of parallel edges the first is used.
 * An edge that only an earlier partition used loses its index.
 *
 * A label that is a plain object gives way to a copy with the new properties, as nodes may share one.
 * Any other label is kept as the property `label`.
 *
 * @example
 * assign(graph, solve(graph));
 * graph.node("a"); // { colour: "red", pathIndex: 0, pathPosition: 2 }
 *
 * @throws VerifyError if the paths do not partition the graph. Nothing is written then.
 */
export function assign(
  graph: GraphlibGraph,
  partition: PartitionInput,
  { pathKey = "pathIndex", positionKey = "pathPosition" }: AssignOptions = {},
): void {
  if (pathKey === positionKey || [pathKey, positionKey].includes("label")) {
    const message = 'pathKey and positionKey must differ from each other and from "label".';
    throw new SolveError("INVALID_OPTION", message);
  }
  const plain = fromGraphlib(graph);
  for (const id of plain.vertices) requireNode(graph, id);
  const { valid, defects } = verify(plain, partition, { k: Infinity });
  if (!valid) {
    throw new VerifyError("INVALID_DOCUMENT", `The partition is invalid: ${defects[0].message}`);
  }

  /** For each node but a path's last: the next one, until an edge between them has been marked. */
  const next = new Map<string, { id: string; index: number }>();
  ("paths" in partition ? partition.paths : partition).forEach((path, index) => {
    path.map(String).forEach((id, position, ids) => {
      graph.setNode(id, extend(graph.node(id), { [pathKey]: index, [positionKey]: position }));
      if (position > 0) next.set(ids[position - 1], { id, index });
    });
  });

  for (const edge of namedEdges(graph)) {
    const label = graph.edge(edge);
    const [from, to] = next.get(edge.v)?.id === edge.w ? [edge.v, edge.w] : [edge.w, edge.v];
    const step = next.get(from);
    if (step?.id === to) {
      next.delete(from);
      graph.setEdge(edge, extend(label, { [pathKey]: step.index }));
    } else if (isPlainObject(label) && Object.hasOwn(label, pathKey)) {
      const copy = { ...label };
      Reflect.deleteProperty(copy, pathKey);
      graph.setEdge(edge, copy);
    }
  }
}

/** graphlib lists an edge whose name is "" with none, and by that would read and write another edge. */
function namedEdges(graph: GraphlibGraph): GraphlibEdge[] {
  const seen = new Set<string>();
  return graph.edges().map((edge) => {
    const named = { ...edge, name: "" };
    if (edge.name !== undefined || !graph.hasEdge?.(named)) return edge;
    // If it has a twin that really has no name, the two are listed alike.
    const ends = JSON.stringify([edge.v, edge.w]);
    if (seen.has(ends) || !graph.hasEdge(edge)) return named;
    seen.add(ends);
    return edge;
  });
}

function extend(label: unknown, properties: object): object {
  if (label === undefined) return properties;
  return isPlainObject(label) ? { ...label, ...properties } : { label, ...properties };
}

function isPlainObject(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}
