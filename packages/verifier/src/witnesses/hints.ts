import type { Graph } from "../trusted/graph.js";
import type { NamedGraph } from "../trusted/names.js";
import type { Paths, VertexId } from "../trusted/document.js";
import { Partition } from "../trusted/partition.js";
import type { Hint } from "../report.js";
import { counted, showPath } from "../text/words.js";
import { isValid } from "../trusted/validity.js";

/** No order is sought for a longer path, as that is the Hamiltonian path problem. */
const MAX_REORDERED = 8;

/** For a partition whose only defects are wrong steps: whether its paths would do in another order. */
export function orderHint({ graph, names }: NamedGraph, partition: Partition): Hint | null {
  const isPath = (path: number[]) => path.every((v, i) => i === 0 || graph.leads(path[i - 1], v));
  let count = 0;
  let example = "";
  let areBackwards = true;
  for (let p = 0; p < partition.count; p++) {
    const given = partition.path(p);
    if (isPath(given)) continue;
    const isBackwards = isPath(given.toReversed());
    const right = isBackwards ? given.toReversed() : pathOrder(graph, given);
    if (!right) return null;
    example ||= `${showPath(names.ids(given))} should read ${showPath(names.ids(right))}`;
    areBackwards &&= isBackwards;
    count++;
  }
  const these = counted(count, "path");
  const slip = areBackwards ? `${these} listed backwards` : `the order within ${these}`;
  const message = `the partition is valid but for ${slip}: ${example}`;
  return { kind: areBackwards ? "backwards" : "out-of-order", count, message };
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
      if (used !== 0 && !graph.leads(path[path.length - 1], v)) continue;
      const found = extend([...path, v], used | (1 << i));
      if (found) return found;
      failed.add(state);
    }
    return null;
  };
  return extend([], 0);
}
