import { SolveError } from "@tripath/core";
import { type PartitionInput, verify, VerifyError } from "@tripath/verifier";
import type { GraphologyGraph } from "./graphology.js";
import { list, type Listing, optionsFor, type ReadOptions } from "./read.js";

export interface AssignOptions extends ReadOptions {
  /** The attribute for a path's index, on nodes and used edges. `"pathIndex"` by default. */
  pathAttribute?: string | undefined;
  /** The attribute for a node's position on its path. `"pathPosition"` by default. */
  positionAttribute?: string | undefined;
}

/** The two attributes' names. Throws if they cannot both be written. */
export function attributeNames(options: AssignOptions): [path: string, position: string] {
  const { pathAttribute = "pathIndex", positionAttribute = "pathPosition" } = options;
  if (pathAttribute === positionAttribute) {
    throw new SolveError("INVALID_OPTION", "pathAttribute and positionAttribute must differ.");
  }
  return [pathAttribute, positionAttribute];
}

/**
 * Writes a partition into the graph's attributes: on each node the index of its path and its position
 * there, both from 0, and on each used edge the index of its path. Of parallel edges the first is used,
 * or with `costs` the cheapest. An edge that only an earlier partition used loses its index. An attribute
 * object gives way to a copy, as nodes or edges may share one.
 *
 * @throws VerifyError if the paths do not partition the graph. Nothing is written then.
 */
export function assign(
  graph: GraphologyGraph,
  partition: PartitionInput,
  options: AssignOptions = {},
): void {
  const [pathName, positionName] = attributeNames(options);
  const reading = optionsFor(partition, options);
  const directed = reading?.directed === true;
  const listing = list(graph, reading);
  const { vertices, edges } = listing;
  const { valid, defects } = verify({ vertices, edges }, partition, { k: Infinity, directed });
  if (!valid) {
    throw new VerifyError("INVALID_DOCUMENT", `The partition is invalid: ${defects[0].message}`);
  }

  const paths = ("paths" in partition ? partition.paths : partition).map((path) =>
    path.map(String),
  );
  paths.forEach((path, index) => {
    path.forEach((key, position) => {
      const place = { [pathName]: index, [positionName]: position };
      graph.replaceNodeAttributes(key, { ...graph.getNodeAttributes(key), ...place });
    });
  });

  const used = usedEdges(listing, paths, directed);
  graph.forEachEdge((edge, attributes) => {
    if (used.has(edge)) {
      graph.replaceEdgeAttributes(edge, { ...attributes, [pathName]: used.get(edge) });
    } else if (Object.hasOwn(attributes, pathName)) {
      const copy = { ...attributes };
      Reflect.deleteProperty(copy, pathName);
      graph.replaceEdgeAttributes(edge, copy);
    }
  });
}

/** The index of the path that uses each used edge. Of parallel edges it is the first of the cheapest. */
function usedEdges(
  { edges, costs, origins }: Listing,
  paths: string[][],
  directed: boolean,
): Map<string, number> {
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
  const used = new Map<string, number>();
  paths.forEach((path, index) => {
    for (const id of path) {
      const i = chosen.get(id);
      if (i !== undefined) used.set(origins[i], index);
    }
  });
  return used;
}
