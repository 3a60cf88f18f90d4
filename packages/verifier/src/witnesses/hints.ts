import type { Graph } from "../trusted/graph.js";
import type { NamedGraph } from "../trusted/input/read-graph.js";
import type { Paths, VertexId } from "../trusted/input/types.js";
import { Partition } from "../trusted/partition.js";
import type { Hint } from "../report.js";
import { counted, showPath } from "../text/words.js";
import { isValid } from "../trusted/validity.js";

/** No order is sought for a longer path, as that is the Hamiltonian path problem. */
const MAX_REORDERED = 8;

/** For a partition that lacks only edges: whether its paths would do in another order. */
export function orderHint({ graph, names }: NamedGraph, partition: Partition): Hint | null {
  let count = 0;
  let example = "";
  for (let p = 0; p < partition.count; p++) {
    const given = partition.path(p);
    if (given.every((v, i) => i === 0 || graph.adjacent(given[i - 1], v))) continue;
    const right = pathOrder(graph, given);
    if (!right) return null;
    example ||= `${showPath(names.ids(given))} should read ${showPath(names.ids(right))}`;
    count++;
  }
  const message = `the partition is valid but for the order within ${counted(count, "path")}: ${example}`;
  return { kind: "out-of-order", count, message };
}

/** Whether the paths would do with 1 added to every id, or taken from it. */
export function shiftHint({ graph, names }: NamedGraph, paths: Paths, k: number): Hint | null {
  for (const shift of [1, -1] as const) {
    const vertexOf = (id: VertexId) =>
      /^\d+$/.test(String(id)) ? names.vertex(Number(id) + shift) : -1;
    if (!isValid(graph, Partition.from(graph.size, paths, vertexOf), k)) continue;
    const [from, graphFrom, cure] = shift === 1 ? [0, 1, "added to"] : [1, 0, "taken from"];
    const message = `the partition seems to count from ${from} and the graph from ${graphFrom}: it is valid with 1 ${cure} every id`;
    return { kind: "shifted-ids", shift, message };
  }
  return null;
}

/** The group's vertices in an order that is a path, or null. */
function pathOrder(graph: Graph, group: number[]): number[] | null {
  if (group.length > MAX_REORDERED) return null;
  // The pairs of a set of used vertices and the last of them, which lead nowhere.
  const failed = new Set<number>();
  const extend = (path: number[], used: number): number[] | null => {
    if (path.length === group.length) return path;
    for (const [i, v] of group.entries()) {
      const state = (used | (1 << i)) * MAX_REORDERED + i;
      if (used & (1 << i) || failed.has(state)) continue;
      if (used !== 0 && !graph.adjacent(path[path.length - 1], v)) continue;
      const found = extend([...path, v], used | (1 << i));
      if (found) return found;
      failed.add(state);
    }
    return null;
  };
  return extend([], 0);
}
