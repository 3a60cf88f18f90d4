import { type Adjacency, degree, NONE } from "../graph/adjacency.js";
import { Subgraphs } from "../graph/components.js";
import { greedyPartition } from "../partition/greedy.js";
import { SINGLETON } from "../partition/partition.js";
import { minimiseSingletons } from "../approx/fewest-singletons.js";
import { Worklist } from "../util/worklist.js";
import { Links } from "../partition/links.js";

/**
 * What exact reductions leave of a graph, for any k >= 3. Deleting a set S adds at most |S| paths.
 * Each rule deletes a vertex only where it can join two paths of what falls off, so that
 * `opt(G) = opt(G - S) - |S|`, and what falls off is a forest. S is the whole certificate.
 */
export class Kernel {
  /** What is left. */
  graph: Adjacency;
  /** The set S, in the whole graph. */
  readonly crown: number[] = [];
  /** The number of paths that cover the rest optimally. */
  settledPaths = 0;
  /** For each vertex of `graph`, its index in the whole graph. */
  #vertices: Int32Array;
  /** Those paths, in the whole graph. */
  readonly #settled: Links;

  constructor(whole: Adjacency) {
    this.graph = whole;
    this.#vertices = new Int32Array(whole.vertexCount).map((_, v) => v);
    this.#settled = new Links(whole.vertexCount);
  }

  /** Applies each rule once, in close to linear time, and says whether another round may pay. */
  shrink(k: number): boolean {
    this.#apply(joinHangingTrees(this.graph, k));
    const before = this.graph.vertexCount;
    this.#apply(serveSingletons(this.graph));
    return this.graph.vertexCount < before;
  }

  /** A partition of the kernel from one of the whole graph. Lifted, it has no more paths. */
  restrict(whole: Links): Links {
    const vertices = this.#vertices;
    const index = new Int32Array(whole.vertexCount).fill(NONE);
    vertices.forEach((v, i) => (index[v] = i));
    const links = new Links(vertices.length);
    whole.forEachLink((u, v) => {
      if (index[u] !== NONE && index[v] !== NONE) links.link(index[u], index[v]);
    });
    return links;
  }

  /** A partition of the whole graph from one of the kernel. */
  lift(links: Links): Links {
    const whole = this.#settled.copy();
    links.forEachLink((u, v) => whole.link(this.#vertices[u], this.#vertices[v]));
    return whole;
  }

  #apply({ crown, links, kept }: Reduction): void {
    const vertices = this.#vertices;
    const left = vertices.map((_, v) => v).filter((v) => kept[v]);
    if (left.length === vertices.length) return;
    for (const v of crown) this.crown.push(vertices[v]);
    this.settledPaths += vertices.length - left.length;
    links.forEachLink((u, v) => {
      if (kept[u]) return;
      this.#settled.link(vertices[u], vertices[v]);
      this.settledPaths--;
    });
    this.graph = new Subgraphs(this.graph).on(left);
    this.#vertices = left.map((v) => vertices[v]);
  }
}

interface Reduction {
  readonly crown: number[];
  /** Optimal paths on the vertices that are not kept. None of them leads to a kept vertex. */
  readonly links: Links;
  readonly kept: Uint8Array;
}

/** Step 1's dead midpoints keep their 3-paths, and the singletons stay alone. */
function serveSingletons(graph: Adjacency): Reduction {
  const partition = greedyPartition(graph);
  const crown = minimiseSingletons(graph, partition);
  const links = new Links(graph.vertexCount);
  const kept = partition.roles.map((role) => Number(role !== SINGLETON));
  for (const w of crown) {
    for (const end of [partition.mate(w), partition.third(w)]) {
      links.link(w, end);
      kept[w] = kept[end] = 0;
    }
  }
  return { crown, links, kept };
}

/**
 * Solves the trees that hang from the graph, from their leaves up as `sweepUp` does. A vertex v that
 * can join two of their paths is deleted, which may make more of the graph hang:
 *
 *     a - a' ... v ... b    =>    a - a' - v - b
 *               / \
 *              x   y                     x   y
 */
function joinHangingTrees(graph: Adjacency, k: number): Reduction {
  const { vertexCount, offsets, neighbours } = graph;
  const crown: number[] = [];
  const links = new Links(vertexCount);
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
  return { crown, links, kept };
}
