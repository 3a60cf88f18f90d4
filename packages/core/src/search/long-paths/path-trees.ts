import { NONE } from "../../graph/adjacency.js";
import { Links } from "../../partition/links.js";
import type { Budget } from "../../run/budget.js";

/** What a step costs, in units of `Budget`. */
const WORK_PER_STEP = 4;

/** A node's fields, side by side in memory. `LEFT ^ 1` is `RIGHT`. */
const LEFT = 0;
const RIGHT = 1;
const PARENT = 2;
const SIZE = 3;

/**
 * Paths of any length that are cut, joined and reversed in amortised O(log n). Each is a splay tree
 * with its vertices in path order. A vertex is **lifted** while it is the root of its tree.
 */
export class PathTrees {
  readonly #nodes: Int32Array;
  /** Whether a node's subtree is to be read backwards. Never set on a root. */
  readonly #mirrored: Uint8Array;
  readonly #budget: Budget;

  constructor(links: Links, budget: Budget) {
    this.#budget = budget;
    const { vertices, starts, count } = links.toPathList();
    this.#nodes = new Int32Array(4 * vertices.length).fill(NONE);
    this.#mirrored = new Uint8Array(vertices.length);
    for (let i = 0; i < count; i++) {
      for (let at = starts[i]; at < starts[i + 1]; at++) {
        this.#setChild(vertices[at], LEFT, at === starts[i] ? NONE : vertices[at - 1]);
      }
    }
  }

  /** Returns the vertex of the same path that was lifted before. */
  lift(v: number): number {
    const nodes = this.#nodes;
    let top = v;
    this.#budget.spend(WORK_PER_STEP);
    for (let parent = nodes[4 * v + PARENT]; parent !== NONE; parent = nodes[4 * v + PARENT]) {
      const above = nodes[4 * parent + PARENT];
      top = above === NONE ? parent : above;
      this.#unmirror(top);
      this.#unmirror(parent);
      this.#unmirror(v);
      if (above !== NONE) {
        const inLine = this.#side(parent, v) === this.#side(above, parent);
        this.#raise(inLine ? parent : v);
      }
      this.#raise(v);
    }
    return top;
  }

  isLifted(v: number): boolean {
    return this.#nodes[4 * v + PARENT] === NONE;
  }

  /** The number of vertices on the path of a lifted vertex. */
  size(lifted: number): number {
    return this.#nodes[4 * lifted + SIZE];
  }

  /** The number of vertices before a lifted vertex. */
  position(lifted: number): number {
    return this.#sizeOf(this.#nodes[4 * lifted + LEFT]);
  }

  /** Lifts and returns the vertex at `position` on the path of a lifted vertex. */
  liftAt(lifted: number, position: number): number {
    let v = lifted;
    for (let before = this.position(v); before !== position; before = this.position(v)) {
      v = this.#nodes[4 * v + (position < before ? LEFT : RIGHT)];
      if (position > before) position -= before + 1;
      this.#unmirror(v);
    }
    this.lift(v);
    return v;
  }

  reverse(lifted: number): void {
    this.#mirrored[lifted] = 1;
    this.#unmirror(lifted);
  }

  /** Cuts off all before a vertex that is lifted and not first. Lifts and returns their last. */
  cutBefore(lifted: number): number {
    const rest = this.#nodes[4 * lifted + LEFT];
    this.#setChild(lifted, LEFT, NONE);
    this.#nodes[4 * rest + PARENT] = NONE;
    this.#unmirror(rest);
    return this.liftAt(rest, this.size(rest) - 1);
  }

  /** Joins a path's last vertex to another's first. Both are lifted, and `first` stays so. */
  join(last: number, first: number): void {
    this.#setChild(first, LEFT, last);
  }

  /** The paths as they stand. Takes O(n), and leaves the trees' shapes alone. */
  toLinks(): Links {
    const nodes = this.#nodes;
    const vertexCount = this.#mirrored.length;
    const links = Links.ofSingletons(vertexCount);
    const waiting = new Int32Array(vertexCount);
    for (let root = 0; root < vertexCount; root++) {
      if (!this.isLifted(root)) continue;
      for (let v = root, depth = 0, previous = NONE; v !== NONE || depth > 0;) {
        for (; v !== NONE; v = nodes[4 * v + LEFT]) {
          this.#unmirror(v);
          waiting[depth++] = v;
        }
        const next = waiting[--depth];
        if (previous !== NONE) links.link(previous, next);
        previous = next;
        v = nodes[4 * next + RIGHT];
      }
    }
    return links;
  }

  #sizeOf(v: number): number {
    return v === NONE ? 0 : this.#nodes[4 * v + SIZE];
  }

  #side(parent: number, child: number): number {
    return this.#nodes[4 * parent + LEFT] === child ? LEFT : RIGHT;
  }

  #setChild(v: number, side: number, child: number): void {
    const nodes = this.#nodes;
    nodes[4 * v + side] = child;
    if (child !== NONE) nodes[4 * child + PARENT] = v;
    nodes[4 * v + SIZE] = 1 + this.#sizeOf(child) + this.#sizeOf(nodes[4 * v + (side ^ 1)]);
  }

  /** Passes the reversal of v's subtree on to its children. */
  #unmirror(v: number): void {
    const mirrored = this.#mirrored;
    if (!mirrored[v]) return;
    const nodes = this.#nodes;
    const left = nodes[4 * v + LEFT];
    const right = nodes[4 * v + RIGHT];
    nodes[4 * v + LEFT] = right;
    nodes[4 * v + RIGHT] = left;
    mirrored[v] = 0;
    if (left !== NONE) mirrored[left] ^= 1;
    if (right !== NONE) mirrored[right] ^= 1;
  }

  /** Puts v in its parent's place, keeping the order. */
  #raise(v: number): void {
    const nodes = this.#nodes;
    const parent = nodes[4 * v + PARENT];
    const above = nodes[4 * parent + PARENT];
    const side = this.#side(parent, v);
    const size = nodes[4 * parent + SIZE];
    const inner = nodes[4 * v + (side ^ 1)];
    nodes[4 * parent + side] = inner;
    nodes[4 * parent + PARENT] = v;
    nodes[4 * parent + SIZE] = size - nodes[4 * v + SIZE] + this.#sizeOf(inner);
    if (inner !== NONE) nodes[4 * inner + PARENT] = parent;
    nodes[4 * v + (side ^ 1)] = parent;
    nodes[4 * v + SIZE] = size;
    nodes[4 * v + PARENT] = above;
    if (above !== NONE) nodes[4 * above + this.#side(above, parent)] = v;
    this.#budget.spend(WORK_PER_STEP);
  }
}
