import { Components, type Graph } from "../graph.js";

/**
 * The singletons that each component must have, given any set S of vertices. A vertex that is
 * isolated in G - S is a singleton or next to S on its path, and a vertex of S is next to at most two.
 */
export function forcedSingletons(
  graph: Graph,
  components: Components,
  inS: Uint8Array,
): Int32Array {
  const forced = new Int32Array(components.count);
  for (let v = 0; v < graph.size; v++) {
    let i = graph.start[v];
    while (i < graph.end[v] && inS[graph.neighbours[i]]) i++;
    if (inS[v]) forced[components.of[v]] -= 2;
    else if (i === graph.end[v]) forced[components.of[v]]++;
  }
  return forced.map((count) => Math.max(count, 0));
}

/**
 * The same in a directed graph, given any set X. A vertex of X that is not a singleton has a
 * successor in out(X) or a predecessor in in(X), and no two have the same.
 */
export function forcedDirectedSingletons(
  graph: Graph,
  components: Components,
  inX: Uint8Array,
): Int32Array {
  const forced = new Int32Array(components.count);
  const { heads, tails } = endsOfArcs(graph, inX);
  for (let v = 0; v < graph.size; v++) forced[components.of[v]] += inX[v] - heads[v] - tails[v];
  return forced.map((count) => Math.max(count, 0));
}

/** The paths that a directed graph needs: a vertex of X ends one, or has its own successor in out(X). */
export function hallBound(graph: Graph, inX: Uint8Array): number {
  return endsOfArcs(graph, inX).heads.reduce((sum, isHead, v) => sum + inX[v] - isHead, 0);
}

/** Marks out(X), the heads of the arcs from X, and in(X), the tails of the arcs into X. */
function endsOfArcs(graph: Graph, inX: Uint8Array) {
  const heads = new Uint8Array(graph.size);
  const tails = new Uint8Array(graph.size);
  for (let v = 0; v < graph.size; v++) {
    for (let i = graph.start[v]; i < graph.end[v]; i++) {
      if (!graph.hasArc(i)) continue;
      heads[graph.neighbours[i]] |= inX[v];
      tails[v] |= inX[graph.neighbours[i]];
    }
  }
  return { heads, tails };
}

/**
 * The paths that k = 2 needs, given any set S of vertices. Each component of G - S of odd size has
 * a singleton or a vertex that is matched into S, so there are `odd(G - S) - |S|` singletons or more.
 */
export function tutteBergeBound(graph: Graph, inS: Uint8Array): number {
  const rest = new Components(graph, inS);
  let odd = 0;
  for (let c = 0; c < rest.count; c++) odd += rest.size(c) % 2;
  const sizeOfS = graph.size - rest.start[rest.count];
  return (graph.size + odd - sizeOfS) / 2;
}
