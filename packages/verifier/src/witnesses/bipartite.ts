import type { Graph } from "../trusted/graph.js";
import type { Partition } from "../trusted/partition.js";

const NONE = -1;

/**
 * A set X of a directed graph with the largest `|X| - |out(X)|`, or with `bothWays` the largest
 * `|X| - |out(X)| - |in(X)|`. The caller checks it. Each vertex claims the way into a successor u,
 * numbered 2u, or the way out of a predecessor u, numbered 2u + 1. X is what the vertices without
 * a claim reach in a maximum matching (König). Hopcroft and Karp's rounds start from the partition.
 */
export function deficientSet(graph: Graph, partition: Partition | null, bothWays: boolean) {
  const matching = new Matching(graph, bothWays);
  for (let p = 0; partition && p < partition.count; p++) {
    const [first, last] = [partition.start[p], partition.start[p + 1] - 1];
    const { vertices } = partition;
    for (let i = first; i < last; i++) matching.claim(vertices[i], 2 * vertices[i + 1]);
    if (bothWays && first < last) matching.claim(vertices[last], 2 * vertices[last - 1] + 1);
  }
  while (matching.setLevels()) {
    for (let v = 0; v < graph.size; v++) if (!matching.hasClaim[v]) matching.augmentFrom(v);
  }
  return new Uint8Array(graph.size).map((_, v) => Number(matching.level[v] > 0));
}

class Matching {
  readonly hasClaim: Uint8Array;
  /** One more than the claims that must change hands for a vertex to lose its own, or 0. */
  readonly level: Int32Array;
  /** v may claim `ways[start[v]]` up to `ways[start[v + 1] - 1]`. */
  readonly #start: Int32Array;
  readonly #ways: Int32Array;
  /** The vertex that has claimed each way. */
  readonly #owner: Int32Array;
  /** Each vertex's first entry of `ways` that this round has not tried. */
  readonly #next: Int32Array;
  /** The queue of `setLevels`, and the stack of `augmentFrom`. */
  readonly #list: Int32Array;

  constructor(graph: Graph, bothWays: boolean) {
    this.hasClaim = new Uint8Array(graph.size);
    this.level = new Int32Array(graph.size);
    this.#start = new Int32Array(graph.size + 1);
    this.#ways = new Int32Array(2 * graph.edgeCount);
    this.#owner = new Int32Array(2 * graph.size).fill(NONE);
    this.#next = new Int32Array(graph.size + 1);
    this.#list = new Int32Array(graph.size);
    for (let v = 0, count = 0; v < graph.size; v++) {
      for (let arc = graph.start[v]; arc < graph.end[v]; arc++) {
        const u = graph.neighbours[arc];
        if (graph.hasArc(arc)) this.#ways[count++] = 2 * u;
        if (bothWays && graph.leads(u, v)) this.#ways[count++] = 2 * u + 1;
      }
      this.#start[v + 1] = count;
    }
  }

  claim(v: number, way: number): void {
    this.hasClaim[v] = 1;
    this.#owner[way] = v;
  }

  /** Starts a round, breadth first from the vertices without a claim. Returns whether it met a free way. */
  setLevels(): boolean {
    const level = this.level.fill(0);
    this.#next.set(this.#start);
    let length = 0;
    for (let v = 0; v < level.length; v++)
      if (!this.hasClaim[v]) level[(this.#list[length++] = v)] = 1;
    let isOpen = false;
    for (let at = 0; at < length; at++) {
      const v = this.#list[at];
      for (let i = this.#start[v]; i < this.#start[v + 1]; i++) {
        const u = this.#owner[this.#ways[i]];
        if (u === NONE) isOpen = true;
        else if (level[u] === 0) level[(this.#list[length++] = u)] = level[v] + 1;
      }
    }
    return isOpen;
  }

  /** Seeks a free way depth first, a level at a time, and passes the claims along if it finds one. */
  augmentFrom(root: number): void {
    const [stack, next] = [this.#list, this.#next];
    stack[0] = root;
    for (let depth = 0; depth >= 0;) {
      const v = stack[depth];
      if (next[v] === this.#start[v + 1]) {
        depth--;
        continue;
      }
      const u = this.#owner[this.#ways[next[v]++]];
      if (u === NONE) {
        for (; depth >= 0; depth--) this.claim(stack[depth], this.#ways[next[stack[depth]] - 1]);
      } else if (this.level[u] === this.level[v] + 1) {
        stack[++depth] = u;
      }
    }
  }
}
