import { type Adjacency, degree, NONE } from "../graph/adjacency.js";
import { PathList } from "../partition/path-list.js";
import type { Problem } from "../run/problem.js";
import type { Run } from "../run/run.js";
import { Worklist } from "../graph/worklist.js";
import { BlossomSearch } from "./blossoms.js";

/** The optimum for k = 2, with its Tutte-Berge certificate. It needs no start and no search. */
export function* matching({ graph }: Problem): Run {
  const { mates, barrier } = yield* maximumMatching(graph);
  const paths = new PathList(graph.vertexCount);
  for (let v = 0; v < graph.vertexCount; v++) {
    if (mates[v] !== NONE && mates[v] < v) continue;
    paths.push(v);
    if (mates[v] !== NONE) paths.push(mates[v]);
    paths.endPath();
  }
  return {
    paths,
    guarantee: "1",
    lowerBound: paths.count,
    certificates: { tutteBerge: { barrier } },
  };
}

/**
 * Each vertex's mate in a maximum matching, or NONE, and a barrier that proves it maximum. A phase
 * takes O(m log n) at worst. There may be n / 2 of them, but a few dozen are usual.
 */
export function* maximumMatching(graph: Adjacency): Run<{ mates: Int32Array; barrier: number[] }> {
  const mates = matchLeavesFirst(graph);
  const search = new BlossomSearch(graph, mates);
  while (search.phase()) yield;
  return { mates, barrier: search.barrier() };
}

/** Karp and Sipser's greedy matching: a leaf's edge is always safe, so on a tree it is maximum. */
function matchLeavesFirst(graph: Adjacency): Int32Array {
  const { vertexCount, offsets, neighbours } = graph;
  const mates = new Int32Array(vertexCount).fill(NONE);
  /** For an unmatched vertex: how many unmatched neighbours it has. */
  const choices = new Int32Array(vertexCount);
  const leaves = new Worklist(vertexCount);
  for (let v = 0; v < vertexCount; v++) if ((choices[v] = degree(graph, v)) === 1) leaves.push(v);

  const withdraw = (v: number): void => {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (--choices[neighbours[arc]] === 1) leaves.push(neighbours[arc]);
    }
  };
  for (let next = 0; next < vertexCount;) {
    const v = leaves.size > 0 ? leaves.pop() : next++;
    if (mates[v] !== NONE) continue;
    let mate = NONE;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const u = neighbours[arc];
      if (mates[u] === NONE && (mate === NONE || choices[u] < choices[mate])) mate = u;
    }
    if (mate === NONE) continue;
    mates[v] = mate;
    mates[mate] = v;
    withdraw(v);
    withdraw(mate);
  }
  return mates;
}
