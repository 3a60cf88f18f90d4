import { type Adjacency, NONE } from "../graph/adjacency.js";
import { ENDPOINT, MIDPOINT, PAIRED, type Partition, SINGLETON } from "../partition/partition.js";
import type { Tracer } from "../partition/tracer.js";
import { thresholds } from "../util/thresholds.js";

/**
 * Step 1: changes `partition` into one with the fewest singletons, never adding a path. Returns the
 * certificate S, the dead midpoints: exactly `isolated(G - S) - 2|S|` singletons are left.
 * Takes O(nm) at worst, and close to linear time in practice.
 */
export function minimiseSingletons(
  graph: Adjacency,
  partition: Partition,
  tracer?: Tracer,
): number[] {
  const { roles } = partition;
  if (!roles.includes(SINGLETON)) return [];
  const search = new SwapSearch(graph, partition, tracer);
  const onePass = thresholds.passesBeforeSharing * (graph.vertexCount + graph.neighbours.length);

  // A search from one singleton is cheap, and settles it. But many such searches can each cross
  // the same large region, so whenever they have cost a whole pass, all that are left share one.
  let allowance = onePass;
  for (let s = 0; s < roles.length; s++) {
    if (roles[s] !== SINGLETON) continue;
    search.addRoot(s);
    allowance -= search.grow();
    if (allowance > 0) continue;
    for (let t = s + 1; t < roles.length; t++) if (roles[t] === SINGLETON) search.addRoot(t);
    search.grow();
    allowance = onePass;
  }
  return search.deadMidpoints;
}

/**
 * Breadth-first trees over the vertices that could take a singleton's place. The root s reaches x
 * if it can replace it at a midpoint w, and x searches on:
 *
 *     s ... w         s --- w
 *          / \   =>          \
 *         x   z        x      z
 *
 * Invariant: a tree that may grow holds only paths that are as they were when `grow` began, and no
 * vertex is in two trees. So a tree stops when one of its paths changes, and a 3-path that is made
 * during `grow` is closed to all trees: its vertices may still wait in the queue for a tree that
 * has stopped, and would come back to life in a role that they no longer have.
 */
class SwapSearch {
  readonly deadMidpoints: number[] = [];
  readonly #graph: Adjacency;
  readonly #partition: Partition;
  readonly #tracer: Tracer | undefined;
  /** The roots, then the endpoints reached, two for each midpoint entered. Lasts for one `grow`. */
  readonly #queue: Int32Array;
  #queued = 0;
  /** The midpoints entered or made in this `grow`. */
  readonly #entered: Int32Array;
  #enteredCount = 0;
  /** For a midpoint: whether it is one of those, or dead. */
  readonly #closed: Uint8Array;
  /** For an entered midpoint: the vertex that it was entered from. */
  readonly #via: Int32Array;
  /** For a queued vertex or an entered midpoint: the root of its tree. */
  readonly #root: Int32Array;
  /** For a root: whether its tree still describes the partition, and so may grow. */
  readonly #growing: Uint8Array;

  constructor(graph: Adjacency, partition: Partition, tracer: Tracer | undefined) {
    const n = graph.vertexCount;
    this.#graph = graph;
    this.#partition = partition;
    this.#tracer = tracer;
    this.#queue = new Int32Array(n);
    this.#entered = new Int32Array(n);
    this.#closed = new Uint8Array(n);
    this.#via = new Int32Array(n);
    this.#root = new Int32Array(n);
    this.#growing = new Uint8Array(n);
  }

  addRoot(singleton: number): void {
    this.#queue[this.#queued++] = this.#root[singleton] = singleton;
    this.#growing[singleton] = 1;
  }

  /** Grows the trees from the roots until each has removed its singleton or is stuck. Returns the work. */
  grow(): number {
    const { offsets, neighbours } = this.#graph;
    const { roles } = this.#partition;
    let changed = false;
    let work = 0;
    for (let head = 0; head < this.#queued; head++) {
      const x = this.#queue[head];
      if (!this.#growing[this.#root[x]]) continue;
      for (let arc = offsets[x], end = offsets[x + 1]; arc < end; arc++, work++) {
        const v = neighbours[arc];
        if (roles[v] !== MIDPOINT) {
          this.#finishChain(x, v);
          changed = true;
          break;
        }
        if (!this.#closed[v]) this.#enter(v, x);
      }
    }
    for (let i = 0; i < this.#enteredCount; i++) {
      if (changed) this.#closed[this.#entered[i]] = 0;
      else this.deadMidpoints.push(this.#entered[i]);
    }
    this.#queued = this.#enteredCount = 0;
    return work;
  }

  #enter(w: number, from: number): void {
    const u = this.#partition.mate(w);
    const v = this.#partition.third(w);
    this.#close(w, this.#root[from]);
    this.#via[w] = from;
    this.#root[u] = this.#root[v] = this.#root[from];
    this.#queue[this.#queued++] = u;
    this.#queue[this.#queued++] = v;
  }

  #close(w: number, root: number): void {
    if (!this.#closed[w]) this.#entered[this.#enteredCount++] = w;
    this.#closed[w] = 1;
    this.#root[w] = root;
  }

  /** Frees x by the swaps from its root, and attaches it to its neighbour v, no midpoint. */
  #finishChain(x: number, v: number): void {
    const partition = this.#partition;
    this.#tracer?.before([...this.#chainTo(x), v]);
    this.#swapDownTo(x);
    this.#growing[this.#root[x]] = 0;

    // Only now is v's path known: the swaps may have changed it.
    const role = partition.roles[v];
    const mate = partition.mate(v);
    if (role === SINGLETON) {
      partition.setPair(x, v);
      this.#growing[v] = 0;
    } else if (role === PAIRED) {
      partition.setTriple(x, v, mate);
      this.#close(v, this.#root[x]);
    } else {
      partition.setPair(mate, partition.third(v));
      partition.setPair(x, v);
      if (this.#closed[mate]) this.#growing[this.#root[mate]] = 0;
    }
    this.#tracer?.after({
      operation: "fewest-singletons",
      class: role === ENDPOINT ? "endpoint" : role === PAIRED ? "2-path" : "singleton",
    });
  }

  /** Each vertex on the way from the root to x takes the place of the next. */
  #swapDownTo(x: number): void {
    const partition = this.#partition;
    const root = this.#root[x];
    let w = x === root ? NONE : partition.mate(x);
    let stays = partition.third(x);
    while (w !== NONE) {
      const enters = this.#via[w];
      const nextMidpoint = enters === root ? NONE : partition.mate(enters);
      const nextStays = partition.third(enters);
      partition.setTriple(enters, w, stays);
      w = nextMidpoint;
      stays = nextStays;
    }
  }

  #chainTo(x: number): number[] {
    const chain = [x];
    for (let y = x; y !== this.#root[x]; chain.push(y)) y = this.#via[this.#partition.mate(y)];
    return chain.reverse();
  }
}
