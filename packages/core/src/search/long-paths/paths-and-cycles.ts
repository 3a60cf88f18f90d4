import { NONE } from "../../graph/adjacency.js";
import type { Links } from "../../partition/links.js";
import type { Budget } from "../../run/budget.js";
import type { Random } from "../../util/random.js";
import { PathTrees } from "./path-trees.js";

/**
 * A simple 2-matching: paths and cycles of any length. A change takes amortised O(log n), and can be
 * rolled back until it is committed.
 */
export class PathsAndCycles {
  /** Read it freely, but change it only through this class. */
  readonly links: Links;
  /** The paths saved so far, where a path or a cycle of s vertices counts as ceil(s / k). */
  saved = 0;
  readonly #k: number;
  /** A cycle is held as a path, without one of its links. */
  readonly #trees: PathTrees;
  /** For a lifted vertex: whether it is on a cycle. 0 for the others. */
  readonly #closed: Uint8Array;
  /** The two vertices of each link that was made or cut since the last commit. */
  readonly #journal: number[] = [];
  /** A vertex of every cycle, and some that are no longer on one. */
  readonly #onCycles: number[] = [];

  /** Starts from paths alone, and changes `links` in place. */
  constructor(links: Links, k: number, budget: Budget) {
    this.links = links;
    this.#k = Math.min(k, links.vertexCount);
    this.#trees = new PathTrees(links, budget);
    this.#closed = new Uint8Array(links.vertexCount);
  }

  /** Cuts the link between u and v if there is one. Otherwise both must be ends, and are linked. */
  flip(u: number, v: number): void {
    this.#journal.push(u, v);
    this.#flip(u, v);
  }

  /** A point to roll back to. */
  get mark(): number {
    return this.#journal.length;
  }

  rollBack(mark: number): void {
    const journal = this.#journal;
    for (let i = journal.length - 2; i >= mark; i -= 2) this.#flip(journal[i], journal[i + 1]);
    journal.length = mark;
  }

  /** Keeps the changes, and visits the vertices that they touched. */
  commit(visit: (v: number) => void): void {
    for (const v of this.#journal) visit(v);
    this.#journal.length = 0;
  }

  /** A vertex of a random cycle, or NONE. */
  drawCycle(random: Random): number {
    const onCycles = this.#onCycles;
    while (onCycles.length > 0) {
      const i = random.below(onCycles.length);
      const v = onCycles[i];
      this.#lift(v);
      if (this.#closed[v]) return v;
      onCycles[i] = onCycles[onCycles.length - 1];
      onCycles.pop();
    }
    return NONE;
  }

  #flip(u: number, v: number): void {
    if (this.links.has(u, v)) this.#unlink(u, v);
    else this.#link(u, v);
  }

  #link(u: number, v: number): void {
    const trees = this.#trees;
    this.links.link(u, v);
    trees.lift(u);
    trees.lift(v);
    if (!trees.isLifted(u)) {
      this.#closed[v] = 1;
      this.#onCycles.push(v);
      return;
    }
    if (trees.position(u) === 0) trees.reverse(u);
    if (trees.position(v) !== 0) trees.reverse(v);
    this.saved += this.#pieces(u) + this.#pieces(v);
    trees.join(u, v);
    this.saved -= this.#pieces(v);
  }

  #unlink(u: number, v: number): void {
    const trees = this.#trees;
    this.links.unlink(u, v);
    this.#lift(u);
    const wasCycle = this.#closed[u];
    this.#closed[u] = 0;
    const position = trees.position(u);
    trees.lift(v);
    if (trees.position(v) === position - 1) trees.reverse(v);
    else if (trees.position(v) !== position + 1) return;
    const before = this.#pieces(v);
    trees.cutBefore(v);
    if (wasCycle) trees.join(trees.liftAt(v, trees.size(v) - 1), trees.liftAt(u, 0));
    else this.saved += before - this.#pieces(u) - this.#pieces(v);
  }

  #lift(v: number): void {
    const top = this.#trees.lift(v);
    const closed = this.#closed[top];
    this.#closed[top] = 0;
    this.#closed[v] = closed;
  }

  #pieces(lifted: number): number {
    return Math.ceil(this.#trees.size(lifted) / this.#k);
  }
}
