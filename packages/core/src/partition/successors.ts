// Paths and cycles that follow arcs, as each vertex's successor or NONE.

import { NONE } from "../graph/adjacency.js";
import { PathList } from "./path-list.js";

export function successorsOf({ vertices, starts, count }: PathList): Int32Array {
  const next = new Int32Array(vertices.length).fill(NONE);
  for (let i = 0; i < count; i++) {
    for (let at = starts[i] + 1; at < starts[i + 1]; at++) next[vertices[at - 1]] = vertices[at];
  }
  return next;
}

export function predecessorsOf(next: Int32Array): Int32Array {
  const previous = new Int32Array(next.length).fill(NONE);
  for (let v = 0; v < next.length; v++) if (next[v] !== NONE) previous[next[v]] = v;
  return previous;
}

/** Cuts each path and cycle into the fewest paths of at most k >= 3 vertices, and no singleton. */
export function cutIntoPaths(next: Int32Array, k: number): PathList {
  const list = new PathList(next.length);
  const [entered, listed] = [new Uint8Array(next.length), new Uint8Array(next.length)];
  const cutFrom = (first: number): void => {
    const isPastEnd = (v: number): boolean => v === NONE || v === first;
    for (let v = first, size = 1; ; size++) {
      list.push(v);
      listed[v] = 1;
      v = next[v];
      if (isPastEnd(v)) break;
      if (size < k - 1 || (size < k && (isPastEnd(next[v]) || !isPastEnd(next[next[v]])))) continue;
      list.endPath();
      size = 0;
    }
    list.endPath();
  };
  for (let v = 0; v < next.length; v++) if (next[v] !== NONE) entered[next[v]] = 1;
  for (let v = 0; v < next.length; v++) if (!entered[v]) cutFrom(v);
  for (let v = 0; v < next.length; v++) if (!listed[v]) cutFrom(v);
  return list;
}
