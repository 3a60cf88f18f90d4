import { simpleBound } from "../bound/floors.js";
import { type Adjacency, BOTH, IN, NONE, OUT } from "../graph/adjacency.js";
import { type Lists, matchBipartite } from "../matching/bipartite.js";
import { Partition } from "../partition/partition.js";
import type { PathList } from "../partition/path-list.js";
import { cutIntoPaths, predecessorsOf, successorsOf } from "../partition/successors.js";
import type { Outcome, Problem } from "../run/problem.js";
import { halfOf } from "./shed-singletons.js";

/** The fewest singletons in a directed graph, which is within k/2 for any k >= 3 (Chen et al.). */
export function fewestDirectedSingletons({ graph, k, initial }: Problem): Outcome {
  const { model, finish } = planSingletons(graph, k);
  return finish(initial ?? model);
}

export interface SingletonPlan {
  /** Paths of at most three vertices, with the fewest singletons. */
  readonly model: PathList;
  /** Gives paths that are listed along their arcs as few, without adding a path. */
  readonly finish: (paths: PathList) => Outcome;
}

export function planSingletons(graph: Adjacency, k: number): SingletonPlan {
  const { model, hallSet } = coverMostVertices(graph);
  const proof = {
    guarantee: halfOf(k),
    lowerBound: simpleBound(graph, Partition.of(model), k),
    certificates: { directedSingletons: { vertices: Array.from(hallSet.sort()) } },
  };
  return { model, finish: (paths) => ({ ...proof, paths: shedSingletons(paths, model) }) };
}

/**
 * A vertex that is no singleton can claim, all for itself, the way into a successor or the way out
 * of a predecessor. Conversely, the claims of a maximum matching merge into paths and cycles.
 */
export function coverMostVertices(graph: Adjacency): { model: PathList; hallSet: Int32Array } {
  const { mates: claims, hallSet } = matchBipartite(listWays(graph), 2 * graph.vertexCount);
  // The Hall set is independent and covers its neighbours. Without their claims, it forms crowns.
  for (const v of hallSet) if (claims[v] !== NONE) claims[claims[v] >> 1] = NONE;
  return { model: cutIntoPaths(mergeClaims(claims), 3), hallSet };
}

/** What each vertex may claim. The way into u is 2u, and the way out of it 2u + 1. */
function listWays({ vertexCount, offsets, neighbours, directions }: Adjacency): Lists {
  const starts = new Int32Array(vertexCount + 1);
  const ways = new Int32Array(2 * neighbours.length);
  let count = 0;
  for (let v = 0; v < vertexCount; v++) {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const senses = directions?.[arc] ?? BOTH;
      if (senses & OUT) ways[count++] = 2 * neighbours[arc];
      if (senses & IN) ways[count++] = 2 * neighbours[arc] + 1;
    }
    starts[v + 1] = count;
  }
  return { offsets: starts, entries: ways.subarray(0, count) };
}

/**
 * Successors that keep every claimant on an arc (Mendelsohn and Dulmage). The tails' claims come
 * first. A head that they leave out takes the tail that it claims, and may leave out another.
 */
function mergeClaims(claims: Int32Array): Int32Array {
  const next = claims.map((way) => (way % 2 === 0 ? way >> 1 : NONE));
  const previous = predecessorsOf(next);
  for (let start = 0; start < claims.length; start++) {
    if (previous[start] !== NONE) continue;
    for (let head = start; head !== NONE && claims[head] % 2 === 1;) {
      const tail = claims[head] >> 1;
      const displaced = next[tail];
      next[tail] = head;
      head = displaced;
    }
  }
  return next;
}

/**
 * Leaves `paths` no singleton that `model` does not have. A singleton x takes an arc of the model.
 * Where that frees another vertex p, an arc that is not the model's has gone, so this takes O(n).
 *
 *       x              x
 *       :       =>     |            x ... v > b > c   =>   x > v   b > c
 *   p > v > b      p   v > b
 */
function shedSingletons(paths: PathList, model: PathList): PathList {
  const [next, modelNext] = [successorsOf(paths), successorsOf(model)];
  const [previous, modelPrevious] = [predecessorsOf(next), predecessorsOf(modelNext)];
  const take = (x: number, v: number, ahead: Int32Array, behind: Int32Array): number => {
    const [p, b] = [behind[v], ahead[v]];
    if (p !== NONE) ahead[p] = NONE;
    else if (b !== NONE && ahead[b] !== NONE) ahead[v] = behind[b] = NONE;
    ahead[x] = v;
    behind[v] = x;
    return p;
  };
  for (let start = 0; start < next.length; start++) {
    for (let x = start; x !== NONE && next[x] === NONE && previous[x] === NONE;) {
      if (modelNext[x] !== NONE) x = take(x, modelNext[x], next, previous);
      else if (modelPrevious[x] !== NONE) x = take(x, modelPrevious[x], previous, next);
      else break;
    }
  }
  return cutIntoPaths(next, Infinity);
}
