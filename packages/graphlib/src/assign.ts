import { SolveError } from "@tripath/core";
import { type PartitionInput, verify, VerifyError } from "@tripath/verifier";
import { requireNode } from "./convert.js";
import type { GraphlibEdge, GraphlibGraph } from "./graphlib.js";
import { list, type Listing, optionsFor, type ReadOptions } from "./read.js";

export interface AssignOptions extends ReadOptions {
  /** The property for a path's index, on nodes and used edges. `"pathIndex"` by default. */
  pathKey?: string;
  /** The property for a node's position on its path. `"pathPosition"` by default. */
  positionKey?: string;
}

/**
 * Writes a partition into the graph's labels: on each node the index of its path and its position
 * there, both from 0, and on each used edge the index of its path. Of parallel edges the first is used,
 * or with `costs` the cheapest. An edge that only an earlier partition used loses its index.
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
  options: AssignOptions = {},
): void {
  const { pathKey = "pathIndex", positionKey = "pathPosition" } = options;
  if (pathKey === positionKey || [pathKey, positionKey].includes("label")) {
    const message = 'pathKey and positionKey must differ from each other and from "label".';
    throw new SolveError("INVALID_OPTION", message);
  }
  const reading = optionsFor(partition, options);
  const directed = reading?.directed === true;
  const listing = list(graph, reading);
  const { vertices, edges, origins } = listing;
  for (const id of vertices) requireNode(graph, id);
  const { valid, defects } = verify({ vertices, edges }, partition, { k: Infinity, directed });
  if (!valid) {
    throw new VerifyError("INVALID_DOCUMENT", `The partition is invalid: ${defects[0].message}`);
  }

  const paths = ("paths" in partition ? partition.paths : partition).map((path) =>
    path.map(String),
  );
  paths.forEach((path, index) => {
    path.forEach((id, position) => {
      graph.setNode(id, extend(graph.node(id), { [pathKey]: index, [positionKey]: position }));
    });
  });

  const used = usedEdges(listing, paths, directed);
  for (const edge of new Set(origins)) {
    const label = graph.edge(edge);
    if (used.has(edge)) {
      graph.setEdge(edge, extend(label, { [pathKey]: used.get(edge) }));
    } else if (isPlainObject(label) && Object.hasOwn(label, pathKey)) {
      const copy = { ...label };
      Reflect.deleteProperty(copy, pathKey);
      graph.setEdge(edge, copy);
    }
  }
}

/** The index of the path that uses each used edge. Of parallel edges it is the first of the cheapest. */
function usedEdges(
  { edges, costs, origins }: Listing,
  paths: string[][],
  directed: boolean,
): Map<GraphlibEdge, number> {
  const next = new Map(
    paths.flatMap((path) => path.slice(1).map((id, i) => [path[i], id] as const)),
  );
  /** By the node that a step leaves: the position of its edge in the listing. */
  const chosen = new Map<string, number>();
  edges.forEach(([u, v], i) => {
    const [from, to] = directed || next.get(u) === v ? [u, v] : [v, u];
    if (next.get(from) !== to) return;
    const rival = chosen.get(from);
    if (rival === undefined || (costs && costs[i] < costs[rival])) chosen.set(from, i);
  });
  const used = new Map<GraphlibEdge, number>();
  paths.forEach((path, index) => {
    for (const id of path) {
      const i = chosen.get(id);
      if (i !== undefined) used.set(origins[i], index);
    }
  });
  return used;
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
