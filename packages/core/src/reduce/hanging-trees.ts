import { degree, NONE } from "../graph/adjacency.js";
import { Links } from "../partition/links.js";
import { Worklist } from "../graph/worklist.js";
import type { Rule } from "./reduce.js";
import type { Remainder } from "./remainder.js";

/** The rule for trees of any size. Its certificate is a crown: what falls off is a forest. */
export function hangingTrees(k: number): Rule {
  return function* (remainder) {
    yield;
    joinHangingTrees(remainder, k);
  };
}

/**
 * Solves the trees that hang from the graph, from their leaves up as `sweepUp` does. A vertex v that
 * can join two of their paths is deleted, which may make more of the graph hang:
 *
 *     a - a' ... v ... b    =>    a - a' - v - b
 *               / \
 *              x   y                     x   y
 */
function joinHangingTrees(remainder: Remainder, k: number): void {
  const { graph } = remainder;
  const { vertexCount, offsets, neighbours } = graph;
  const crown: number[] = [];
  const links = Links.ofSingletons(vertexCount);
  /** Whether a vertex is solved: deleted, or on a hanging tree. */
  const solved = new Uint8Array(vertexCount);
  /** For an unsolved vertex: how many unsolved neighbours it has. */
  const open = new Int32Array(vertexCount).map((_, v) => degree(graph, v));
  /** For a vertex on a hanging tree: the neighbour that it hangs from, or NONE. */
  const parent = new Int32Array(vertexCount).fill(NONE);
  /** The child that ends the shortest path below a vertex, and that path's size or 0. */
  const shortest = new Int32Array(vertexCount);
  const shortestSize = new Int32Array(vertexCount);
  const leaves = new Worklist(vertexCount);
  /** The solved vertices, children first. */
  const order = new Int32Array(vertexCount);
  let solvedCount = 0;

  /** Marks v as solved, and returns one of its unsolved neighbours, or NONE. */
  const withdraw = (v: number): number => {
    let neighbour = NONE;
    solved[v] = 1;
    order[solvedCount++] = v;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (solved[neighbours[arc]]) continue;
      neighbour = neighbours[arc];
      if (--open[neighbour] === 1) leaves.push(neighbour);
    }
    return neighbour;
  };

  for (let v = 0; v < vertexCount; v++) if (open[v] <= 1) leaves.push(v);
  while (leaves.size > 0) {
    const u = leaves.pop();
    if (solved[u]) continue;
    const v = (parent[u] = withdraw(u));
    const size = 1 + shortestSize[u];
    if (size > 1) links.link(u, shortest[u]);
    if (v === NONE || size >= k) continue;
    if (shortestSize[v] > 0 && shortestSize[v] + 1 + size <= k) {
      links.link(v, shortest[v]);
      links.link(v, u);
      crown.push(v);
      withdraw(v);
    } else if (shortestSize[v] === 0 || size < shortestSize[v]) {
      shortest[v] = u;
      shortestSize[v] = size;
    }
  }

  // A tree that still hangs from an unsolved vertex stays in the kernel.
  const kept = solved.map((isSolved) => 1 - isSolved);
  for (let i = solvedCount - 1; i >= 0; i--) {
    if (parent[order[i]] !== NONE) kept[order[i]] = kept[parent[order[i]]];
  }
  for (let v = 0; v < vertexCount; v++) if (!kept[v]) remainder.settle(v);
  links.forEachLink((u, v) => {
    if (!kept[u]) remainder.join(u, v);
  });
  if (crown.length > 0) remainder.record("crown", crown);
}
